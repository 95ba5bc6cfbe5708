package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.residual.Fits.ptm;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.table.cell.Dates;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** No unit is guessed. Expected values are by hand: a mile is 1.609344 km. */
class SaleUnitsTest {
  private static final String JEEP = "make=Jeep; model=Wrangler; model_year=2014; as_of=2016-01; ";
  private static final Grid SALES = Grid.load(new SyntheticSales(1500, 2));
  private static final Grid MACRO = Grid.load(new SyntheticMacro(120, 2));

  private static Grid changed(Grid table, String header, UnaryOperator<Object> change) {
    List<List<Object>> rows = Fits.rows(table);
    int column = rows.get(0).indexOf(header);
    rows.stream().skip(1).forEach(row -> row.set(column, change.apply(row.get(column))));
    return Grid.ofRows(rows);
  }

  private static Grid scaled(Grid table, String header, double factor) {
    return changed(table, header, cell -> (Double) cell * factor);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mileage=40233.6 km",
        "mileage=40,233.6KM",
        "mileage=25k",
        "miles=25,000 miles",
        "mileage=40.2336k km",
        "Odometer (km)=40233.6",
        "km=40233.6",
        "km=25000 mi",
        "km=40.2336k",
        "mileage (000s)=25"
      })
  void aMileageMayCarryItsUnit(String mileage) {
    double expected = ptm("DEMO", JEEP + "mileage=25000", "2018-01");
    assertThat(ptm("DEMO", JEEP + mileage, "2018-01")).isCloseTo(expected, within(1e-12));
    String[] pair = mileage.split("=", -1);
    Object text = Fits.call("AUTOCYCLE_VEHICLE", pair[0], pair[1]).get(0, 0);
    assertThat(ptm("DEMO", JEEP + text, "2018-01")).isCloseTo(expected, within(1e-12));
  }

  @Test
  void aTableOfVehiclesMayNameItsUnits() {
    Formulas calc =
        calc()
            .with(
                "cars",
                cells(
                    "model,year,as_of,Odometer (km),MSRP ($000)",
                    "Jeep Wrangler,2014,2016-01,40233.6,24"));
    assertThat(calc.number("AUTOCYCLE_VALUE(\"DEMO\",cars,\"2018-01\")"))
        .isCloseTo(
            24_000 * ptm("DEMO", JEEP + "mileage=25000; msrp=24000", "2018-01"), within(1e-6));
    assertThat(ptm("DEMO", JEEP + "msrp ($000)=24", "2018-01"))
        .isEqualTo(ptm("DEMO", JEEP + "msrp=24000", "2018-01"));
  }

  @Test
  void aTableThatTakesNoOptionsIsNotToldToUseOne() {
    calc()
        .with("cars", cells("make,model,mileage", "Jeep,Wrangler,40000"))
        .assertFails(
            "AUTOCYCLE_PTM(\"DEMO\",cars,\"2018-01\")",
            ErrorKind.VALUE,
            "no column for model_year or vin; rename one (the headers");
  }

  @Test
  void theExplanationShowsAConversion() {
    List<Object> row = Fits.explained("mileage", "DEMO", JEEP + "mileage=16093.44 km", "2018-01");
    assertThat((Double) row.get(2)).isCloseTo(10_000, within(1e-9));
    assertThat(row.get(4)).isEqualTo("given as 16093.44 km, and converted to miles");
    assertThat(Fits.explained("usage", "DEMO", JEEP, "2018-01", "", "16093.44 km").get(2))
        .isEqualTo("10000 miles a year");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mileage=36                 | NUM   | rather than thousands
          mileage=0                  | NUM   | leave it out
          mileage=58.000 km          | VALUE | thousands mark
          mileage=58.000             | VALUE | thousands mark
          mileage=900 furlongs       | VALUE | give a number
          mileage=1e300              | NUM   | at most
          mileage (leagues)=36       | VALUE | has no "mileage (leagues)"
          msrp=22.4                  | NUM   | neither in thousands
          age=3                      | VALUE | has no "age"
          region=CA, mileage=36000   | VALUE | semicolons
          """)
  void aVehicleInDoubtfulUnitsIsRefused(String pair, ErrorKind kind, String phrase) {
    calc().assertFails("AUTOCYCLE_PTM(\"DEMO\",\"" + JEEP + pair + "\",\"2018-01\")", kind, phrase);
  }

  @Test
  void aNewVehicleMayHaveFewMiles() {
    assertThat(
            Fits.explained(
                    "mpy",
                    "DEMO",
                    JEEP.replace("2014", "2016") + "mileage=12",
                    "2017-01",
                    "",
                    11_988)
                .get(2))
        .as("12,000 miles at 24 months")
        .isEqualTo(6000.0);
  }

  @Test
  void anOdometerUnderAnUnknownHeaderIsNotPassedOver() {
    Formulas calc =
        calc().with("cars", cells("model,year,Current Mileage", "Jeep Wrangler,2014,90000"));
    calc.assertFails(
        "AUTOCYCLE_PTM(\"DEMO\",cars,\"2018-01\")", ErrorKind.VALUE, "Current Mileage");
    calc.assertFails(
        "AUTOCYCLE_VEHICLE(INDEX(cars,1,0),INDEX(cars,2,0))", ErrorKind.VALUE, "Current Mileage");
    assertThat(
            ptm(
                "DEMO",
                cells("model,year,Mileage Allowance", "Jeep Wrangler,2014,9000"),
                "2018-01"))
        .isEqualTo(ptm("DEMO", "2014 Jeep Wrangler", "2018-01"));
  }

  @ParameterizedTest
  @CsvSource({"200000, 110", "22395, 12000000"})
  void aResidualInAnotherUnitThanTheMsrpIsRefused(int msrp, int residual) {
    calc()
        .assertFails(
            "LEASE_RESIDUALRISK(\"DEMO\",\""
                + JEEP
                + "msrp="
                + msrp
                + "\",\"2019-01\","
                + residual
                + ")",
            ErrorKind.NUM,
            "in the MSRP's unit");
  }

  @ParameterizedTest
  @CsvSource({
    "mileage, as if in thousands",
    "price, under 0.2% of MSRP",
    "msrp, over 1.2 times MSRP"
  })
  void salesWithOneColumnInThousandsAreRefused(String header, String phrase) {
    assertThatThrownBy(() -> Fits.fit(scaled(SALES, header, 0.001), ""))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(phrase);
  }

  @Test
  void salesMayNameTheirUnits() {
    List<List<Object>> rows = Fits.rows(scaled(scaled(SALES, "price", 0.001), "mileage", 1.609344));
    Collections.replaceAll(rows.get(0), "price", "Price ($000)");
    Collections.replaceAll(rows.get(0), "mileage", "Odometer (km)");
    ModelTable converted = Fits.fit(Grid.ofRows(rows), "");
    assertThat(ptm(converted.toGrid(), JEEP, "2016-06"))
        .isCloseTo(ptm(Fits.fit(SALES, "").toGrid(), JEEP, "2016-06"), within(1e-7));
    assertThat(converted.section("notes").toString())
        .contains("Price ($000) is in thousands", "Odometer (km) is in kilometres");
  }

  @Test
  void aMacroTablesSerialNumbersFollowTheDateSystem() {
    UnaryOperator<Object> from1904 =
        cell -> Dates.serial(Field.of("date", cell).month().atDay(1)) - 1462;
    assertThat(
            Fits.fit(
                    changed(SALES, "sale_date", from1904),
                    "date_system=1904",
                    changed(MACRO, "date", from1904))
                .section("coefficients"))
        .isEqualTo(Fits.fit(SALES, "", MACRO).section("coefficients"));
  }

  @Test
  void aModelWhollyInThousandsRefusesAnMsrpThatIsNot() {
    Grid thousands = scaled(scaled(SALES, "price", 0.001), "msrp", 0.001);
    calc()
        .with("M", Fits.fit(thousands, "method=enhanced").toGrid())
        .assertFails(
            "AUTOCYCLE_PTM(M,\"" + JEEP + "msrp=22395\",\"2018-01\")",
            ErrorKind.NUM,
            "msrp is 22395");
  }

  @Test
  void aHistoryOfCountsIsNoRate() {
    assertThatThrownBy(() -> Fits.fit(SALES, "", scaled(MACRO, "unemployment", 1500)))
        .hasMessageContaining("the rate in percent");
  }

  @ParameterizedTest
  @CsvSource({
    "unemployment, 0.07, 0.08, units of the model's history",
    "unemployment, 7, 0.08, one unit throughout",
    "gas, 50, 65, not growth",
    "gas, -5, -10, not its growth",
    "income, 3.1, 1.4, not growth",
    "income, 2.5, 2.4, not growth",
    "income_growth, -0.034, -0.075, as if in fractions",
    "income_growth, 14000, 14100, head levels as income"
  })
  void aScenarioInOtherUnitsIsRefused(String series, String first, String second, String phrase) {
    calc()
        .with("stress", cells("date," + series, "2016-01," + first, "2016-02," + second))
        .assertFails(
            "AUTOCYCLE_PTM(\"DEMO\",\"2014 Jeep Wrangler\",\"2016-06\",stress)",
            ErrorKind.NUM,
            phrase);
  }

  @ParameterizedTest
  @ValueSource(strings = {"M/d/yyyy", "dd/MM/yyyy"})
  void theFirstsOfMonthsSettleTheirOwnOrder(String pattern) {
    DateTimeFormatter form = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
    Grid saved =
        changed(MACRO, "date", cell -> Field.of("date", cell).month().atDay(1).format(form));
    assertThat(Fits.fit(SALES, "", saved)).isEqualTo(Fits.fit(SALES, "", MACRO));
  }

  @Test
  void aFitsNotationServesAMacroTableOnlyWhereItsCellsDoNot() {
    DateTimeFormatter form = DateTimeFormatter.ofPattern("M/d/yyyy", Locale.ROOT);
    Grid unclear =
        changed(MACRO, "date", cell -> Field.of("date", cell).month().atDay(5).format(form));
    assertThatThrownBy(() -> Fits.fit(SALES, "", unclear)).hasMessageContaining("date_order=mdy");
    assertThat(Fits.fit(SALES, "date_order=mdy", unclear)).isEqualTo(Fits.fit(SALES, "", MACRO));
    Grid pointed =
        changed(
            MACRO, "inventory_sales", cell -> String.format(Locale.ROOT, "%.3f", (Double) cell));
    assertThat(Fits.fit(SALES, "decimal=comma", pointed)).isEqualTo(Fits.fit(SALES, "", MACRO));
  }
}
