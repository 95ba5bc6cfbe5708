package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.base.ErrorKind.NA;
import static recoup.base.ErrorKind.NUM;
import static recoup.base.ErrorKind.VALUE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.model.vehicle.Feature;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.stats.Logit;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** Drop rules, levels, catalogues and macro tables. Expected values are by hand. */
class PreparationTest {
  private static final Grid SALES = Grid.load(new SyntheticSales(1500, 2));
  private static final Grid MACRO = Grid.load(new SyntheticMacro(120, 2));

  /** Sales whose logit is exactly {@code 1 - 0.04·age + 0.0002·age² - MPY/20000}: lowest at 100. */
  private static List<List<Object>> exactSales(int oldestYear) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of("Sale Date", "Selling Price", "MSRP", "Year", "Odometer", "Make", "Model", "Body"));
    for (int year = oldestYear; year <= 2012; year++) {
      for (int month = 1; month <= 12; month++) {
        int age = 12 * (2014 - year) + month - 1;
        double mpy = 9000 + 700 * (month * 5 % 7);
        rows.add(
            List.of(
                201_300 + month,
                20_000 * exact(age, mpy),
                20_000,
                year,
                mpy * age / 12,
                "Acme",
                "One",
                "Sedan"));
      }
    }
    return rows;
  }

  private static double exact(double age, double mpy) {
    return Logit.logistic(1 - 0.04 * age + 0.0002 * age * age - mpy / 20_000);
  }

  @Test
  void everyDroppedRowIsCountedByReason() {
    List<List<Object>> rows = exactSales(2008);
    for (Object[] bad :
        new Object[][] {
          {0, "soon"}, {1, ""}, {1, 24_001}, {1, 24_000}, {1, 20_000}, {2, 0}, {3, 1996}, {4, -1}
        }) {
      rows.add(new ArrayList<>(rows.get(1)));
      rows.get(rows.size() - 1).set((Integer) bad[0], bad[1]);
    }
    assertThat(Fits.log(Fits.fit(Grid.ofRows(rows), "")))
        .contains(
            "68 rows read",
            "60 rows used",
            "1 row dropped: sale_date is not a date",
            "1 row dropped: price is missing",
            "1 row dropped: price is over 1.2 times MSRP",
            "2 rows left out: price from 1 to 1.2",
            "1 row dropped: msrp is out of range",
            "1 row left out: model year before",
            "1 row dropped: mileage is out of range",
            "month-of-year terms are left out");
    assertThat(Fits.call("AUTOCYCLE_VALIDATE", Grid.ofRows(rows), "2013-10").get(1, 3))
        .as("50 and the two above MSRP")
        .isEqualTo(52.0);
  }

  @Test
  void ageingNeverRaisesAForecastPastTheTurningPoint() {
    for (int oldestYear : new int[] {2002, 2008}) {
      String model = Fits.handle(Fits.fit(Grid.ofRows(exactSales(oldestYear)), ""));
      assertThat(Fits.ptm(model, "2010 Acme One", "2016-07"))
          .isCloseTo(exact(90, 11_526), within(1e-9));
      assertThat(Fits.ptm(model, "2010 Acme One", "2024-01"))
          .isCloseTo(exact(100, 11_526), within(1e-9));
      String parked = "make=Acme; model=One; model_year=2010; mileage=50000; as_of=2014-01";
      assertThat(Fits.ptm(model, parked, "2030-01", "", "PARKED"))
          .isLessThanOrEqualTo(Fits.ptm(model, parked, "2018-01", "", "PARKED") + 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EXTERIOR, Charcoal, gray",
    "EXTERIOR, Silver Blue Metallic, blue",
    "EXTERIOR, purple, other",
    "INTERIOR, Tan, beige",
    "INTERIOR, silver, gray",
    "REGION, ca, West",
    "REGION, New York, Northeast",
    "REGION, Ontario, other",
    "LITERS, 2.4L, 2.5",
    "LITERS, 2.2, 2",
    "DOORS, 4D, 4",
    "CYLINDERS, V6, 6",
    "DRIVE, four-wheel drive, 4WD",
    "BODY, NOT AVAIL, unknown"
  })
  void featuresFold(Feature feature, String text, String level) {
    assertThat(feature.fold(text)).isEqualTo(level);
    assertThat(feature.fold(level)).isEqualTo(level);
  }

  @Test
  void rareLevelsPoolAndBlanksAreUnknown() {
    List<List<Object>> rows = exactSales(2008);
    Formulas calc = Formulas.calc().with("M", Fits.fit(Grid.ofRows(rows), "").toGrid());
    calc.assertFails(
        "AUTOCYCLE_PTM(M,\"model=Acme One; model_year=2010; body=Boat\",\"2014-01\")",
        NA,
        "\"Boat\"",
        "never seen",
        "Sedan");
    List<String> bodies = List.of("", "", "NULL", "Coupe", "Van", "SEDAN");
    for (int i = 0; i < bodies.size(); i++) {
      rows.set(i + 1, new ArrayList<>(rows.get(i + 1)));
      rows.get(i + 1).set(7, bodies.get(i));
    }
    ModelTable model = Fits.fit(Grid.ofRows(rows), "min_level_count=3");
    assertThat(model.section("levels").rows())
        .containsExactly(
            List.of("body", "Sedan", 55.0),
            List.of("body", "unknown", 3.0),
            List.of("body", "other", 2.0));
    assertThat(
            Fits.explained(
                    "body",
                    Fits.handle(model),
                    "model=Acme One; model_year=2010; body=Boat",
                    "2014-01")
                .get(2))
        .isEqualTo("other");
  }

  @Test
  void aCatalogueSuppliesTheNearestYearWithinThree() {
    Grid catalogue =
        Formulas.cells(
            "Year,Make,Model,MSRP,Fuel",
            "2012,ACME,one,18000,gas",
            "2012,Acme,One,19000,diesel",
            "2012,Acme,One,26000,gas",
            "2008,Acme,One,2000,gas");
    ModelTable model =
        Formulas.calc()
            .with("S", Grid.ofRows(exactSales(2007)))
            .with("listed", catalogue)
            .model("AUTOCYCLE_FIT(S,,\"msrp=none\",listed)");
    assertThat(model.section("matches").rows())
        .containsExactly(
            List.of("exact", 12.0), List.of("nearest", 36.0), List.of("unmatched", 24.0));
    assertThat(model.section("catalogue").rows().get(0))
        .containsExactly("Acme", "One", 2009.0, "", 12.0, 19_000.0, "Sedan", "gas");
    assertThat(Fits.log(model))
        .contains("warning: 24 of 72 sales", "1 row left out: msrp is under");
  }

  @Test
  void aMacroTableWithAGapOrTooShortIsRefused() {
    List<List<Object>> macro = Fits.rows(MACRO);
    macro.subList(50, 53).forEach(row -> row.set(4, "."));
    fit(macro).assertFails("AUTOCYCLE_FIT(S,X)", VALUE, "has a gap", "gas is missing in 2010-02");
    fit(Fits.rows(new SyntheticMacro(119, 2)))
        .assertFails(
            "AUTOCYCLE_FIT(S,X)",
            VALUE,
            "too short for its lags",
            "new_sales starts in 2006-02",
            "from 2006-01");
    Formulas shorter = fit(Fits.rows(MACRO).subList(0, 118));
    shorter.assertFails("AUTOCYCLE_FIT(S,X)", VALUE, "too short", "ends in 2015-09");
    shorter.assertFails(
        "AUTOCYCLE_VALIDATE(S,\"2014-12\",X)", VALUE, "too short", "ends in 2015-09");
    shorter.assertFails("AUTOCYCLE_VALIDATE(S,\"2015-12\")", NUM, "give an earlier cut-off");
    macro.get(50).set(0, "2010-03-15");
    fit(macro).assertFails("AUTOCYCLE_FIT(S,X)", VALUE, "second value", "2010-03");
  }

  @Test
  void aShortHistoryHasNoMacroTerms() {
    ModelTable model = Fits.fit(SALES, "until=2011-11", MACRO);
    assertThat(Fits.log(model)).contains("warning: The macro terms are left out");
    Formulas calc = Formulas.calc().with("M", model.toGrid());
    calc.assertFails(
        "AUTOCYCLE_PTM(M,\"2008 Honda Civic\",\"2013-01\",\"CREDIT\")",
        VALUE,
        "no macro terms",
        "48 distinct sale months, and there are 47");
    assertThat(calc.number("AUTOCYCLE_PTM(M,\"2008 Honda Civic\",\"2013-01\",\"BASELINE\")"))
        .isBetween(0.2, 0.6);
    for (String options : List.of("until=2011-12", "until=2011-11; macro_terms=TRUE")) {
      assertThat(Fits.fit(SALES, options, MACRO).section("summary").item("macro_terms").flag(false))
          .isTrue();
    }
  }

  @Test
  void aStressNeedsItsSeriesAndRatesMayBeFractions() {
    List<List<Object>> rates = new ArrayList<>();
    Fits.rows(MACRO)
        .forEach(
            row ->
                rates.add(
                    List.of(
                        row.get(0),
                        row.get(2) instanceof Double x ? (Object) (x / 100) : "UNRATE")));
    ModelTable model = Fits.fit(SALES, "", Grid.ofRows(rates));
    assertThat(Fits.log(model)).contains("keeps it in percent", "gas_growth");
    assertThat(Fits.number(model.section("macro").entry("201512"), "unemployment"))
        .isCloseTo((Double) MACRO.get(120, 2), within(1e-12));
    Formulas.calc()
        .with("M", model.toGrid())
        .assertFails(
            "AUTOCYCLE_PTM(M,\"2008 Honda Civic\",\"2017-01\",\"OIL\")",
            VALUE,
            "OIL works through gas");
  }

  @Test
  void anAlteredModelIsRefused() {
    List<List<Object>> rows = Fits.rows(Fits.fit(Grid.ofRows(exactSales(2008)), "").toGrid());
    rows.stream()
        .filter(row -> row.get(1).equals("age_squared"))
        .forEach(row -> row.set(1, "age_cubed"));
    Formulas.calc()
        .with("M", Grid.ofRows(rows))
        .assertFails(
            "AUTOCYCLE_PTM(M,\"2010 Acme One\",\"2014-01\")",
            VALUE,
            "lacks the term \"age_squared\"");
  }

  private static Formulas fit(List<List<Object>> macro) {
    return Formulas.calc().with("S", SALES).with("X", Grid.ofRows(macro));
  }
}
