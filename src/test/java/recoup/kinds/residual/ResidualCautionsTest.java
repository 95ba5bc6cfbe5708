package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Formulas.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.kinds.Models;
import recoup.kinds.Scores;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;
import recoup.testing.RealData;

/** A fit warns of what it cannot support, and so do its forecasts. Good fits stay quiet. */
class ResidualCautionsTest {
  private static final String CAMRY = "make=Toyota; model=Camry; model_year=2013; ";
  private static final String LEXUS = "2013 Lexus RX 350";
  private static final Grid SAMPLE = Grid.load(new SyntheticSales(30_000, 1));
  private static final Grid MACRO = Grid.load(new SyntheticMacro(120, 1));

  /** The last note of a forecast's explanation. */
  private static String note(Object... arguments) {
    Grid table = Fits.call("AUTOCYCLE_EXPLAIN", arguments);
    return table.get(table.rows() - 1, table.columns() - 1).toString();
  }

  private static Grid auctions() {
    return TableFiles.load(RealData.file("vehicles/carvana_with_msrp.csv"), Options.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"champion", "challenger", "enhanced"})
  void theWholeSampleBringsNoWarningAndAnOrdinaryCarNoCaution(String method) {
    ModelTable model = Fits.fit(SAMPLE, "method=" + method, MACRO);
    assertThat(Fits.log(model)).doesNotContain("warning");
    assertThat(note(Fits.handle(model), CAMRY + "mileage=50000", "2017-01"))
        .isEqualTo("ptm times msrp");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1997 Honda Civic                       | 2020-01 |                  | age (months) 288 is outside the range fitted
          model=Honda Civic; year=2016; mileage=100 | 2016-01 | | mileage 100 is outside the range fitted
          model=Honda Civic; year=2014; mileage=150000 | 2015-01 |            | miles a year 75000 is outside the range fitted
          model=Honda Civic; year=2014; msrp=900000 | 2016-01 |               | msrp 900000 is outside the range fitted
          2016 Honda Civic                       | 2021-01 |                  | 61 months past the last sale fitted, 2015-12
          model=Acme One; year=2014; msrp=20000; segment=Midsize SUV | 2016-01 | | never saw a 2014 Acme One
          2014 Honda Civic                       | 2017-12 | RECESSION+OIL+CREDIT | the economy's unemployment
          2015 Honda Civic                       | 2016-06 | MARKET +100%     | is above the MSRP
          """)
  void aQuestionOutsideTheDataCarriesACaution(
      String car, String date, @Nullable String scenario, String caution) {
    String stress = scenario == null ? "" : scenario;
    assertThat(note("DEMO", car, date, stress)).contains("Caution: ", caution);
    assertThat(note("DEMO", car, date, stress, "", "", "money")).contains(caution);
  }

  /** The demo's sales end in 2015-12. Their gas growth reaches 0.41, and OIL takes it to 0.51. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          40000 | date=2016-06                                  | ^$
          40000 | date=2018-06; as_of=2016-01                   | ^$
          40000 | date=2017-01; as_of=2016-01; scenario=OIL     | ^$
                | date=2016-06                                  | there is no mileage, .*
          40000 | date=2018-06                                  | there is no as_of, .*
          40000 | date=2016-06; scenario=RECESSION 2017-01      | .* the value is the baseline's
          """)
  void aScoreInASheetSaysWhatWasAssumedAndIsQuietOtherwise(
      @Nullable Double mileage, String options, String caution) {
    Grid cars =
        Grid.ofRows(
            List.of(
                List.of("make", "model", "year", "mileage"),
                List.of("Honda", "Civic", 2013, mileage == null ? "" : mileage)));
    Grid scored = Fits.call("RECOUP_SCORE", "DEMO autocycle", cars, options);
    assertThat(scored.get(1, 1)).isInstanceOf(Double.class);
    assertThat(Cells.text(scored.get(1, 3))).matches(caution);
  }

  @Test
  void aColumnOfScenariosIsNotPassedOverInSilence() {
    Grid cars =
        Grid.of(
            new Object[][] {
              {"make", "model", "model_year", "Scenario"}, {"Jeep", "Wrangler", 2014.0, "OIL"}
            });
    assertThat(Fits.call("RECOUP_SCORE", "DEMO autocycle", cars, "date=2017-01").stream())
        .anyMatch(cell -> cell.toString().contains("the column scenario is not read"));
  }

  @Test
  void aStressThatTheHistoryCannotPinDownIsFlaggedAtTheFitAndBesideTheForecast() {
    // NumPy puts the recession's error at 6.6 times a month's noise from 2012 on, and 1.3 on all.
    List<List<Object>> sales = Fits.rows(SAMPLE);
    int[] strays = {1}; // one old sale does not make a longer history
    sales
        .subList(1, sales.size())
        .removeIf(row -> row.get(0).toString().compareTo("2012") < 0 && strays[0]-- <= 0);
    ModelTable model = Fits.fit(Grid.ofRows(sales), "", MACRO);
    assertThat(Fits.log(model))
        .contains("warning: The 49 months of sales cannot pin down a stress like RECESSION");
    String handle = Fits.handle(model);
    assertThat(note(handle, LEXUS, "2018-01", "RECESSION")).contains("cannot pin down");
    assertThat(note(handle, LEXUS, "2018-01", Fits.call("AUTOCYCLE_SCENARIO", handle, "RECESSION")))
        .contains("cannot pin down");
    assertThat(note(handle, LEXUS, "2018-01", "MARKET -15%")).doesNotContain("cannot pin down");
    assertThat(note("DEMO", LEXUS, "2018-01", "RECESSION")).doesNotContain("cannot pin down");
  }

  @Test
  void aPlaceholderOdometerIsDroppedFromAFitAndRefusedInAForecast() {
    List<List<Object>> rows = Fits.rows(auctions());
    rows.get(1).set(4, 999_999);
    ModelTable with = Fits.fit(Grid.ofRows(rows), "");
    rows.remove(1);
    assertThat(Fits.log(with)).contains("1 row dropped: mileage is 500,000 miles or more");
    assertThat(with.section("coefficients"))
        .isEqualTo(Fits.fit(Grid.ofRows(rows), "").section("coefficients"));
    calc()
        .assertFails(
            "AUTOCYCLE_VALUE(\"DEMO\",\"" + CAMRY + "mileage=999999\",\"2017-01\")",
            ErrorKind.NUM,
            "placeholder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"champion", "challenger"})
  void everyRealVehicleWhoseValueRisesWithMileageIsFlagged(String method) {
    ModelTable model = Fits.fit(auctions(), "method=" + method);
    String warning =
        Fits.log(model)
            .lines()
            .filter(line -> line.contains("rises with mileage"))
            .findFirst()
            .orElseThrow();
    String handle = Fits.handle(model);
    int rising = 0;
    for (Section.Entry entry : model.section("catalogue").entries()) {
      String car =
          "make="
              + entry.get("make").text()
              + "; model="
              + entry.get("model").text()
              + "; year="
              + entry.get("model_year").text()
              + "; mileage=";
      double[] values =
          Fits.numbers("AUTOCYCLE_VALUE", handle, Grid.row(car + 30_000, car + 150_000), "2010-12");
      if (values[1] > values[0]) {
        rising++;
        assertThat(warning).contains(entry.get("segment").text());
        assertThat(note(handle, car + 70_000, "2010-12")).contains("rises with mileage");
      }
    }
    assertThat(rising).isGreaterThanOrEqualTo(15);
  }

  @Test
  void theEnhancedModelCautionsUnderATenthOfARealHoldOutAndNamesEffectsThatCancel() {
    List<List<Object>> rows = Fits.rows(auctions());
    ModelTable table = Fits.fit(Grid.ofRows(rows), "method=enhanced; until=2010-06");
    assertThat(Fits.log(table)).contains("large effects of body=4dr SUV", "segment=MEDIUM SUV");
    rows.subList(1, rows.size()).removeIf(row -> row.get(0).toString().compareTo("2010-07") < 0);
    List<List<Object>> scored =
        Fits.rows(new Scores(Models.of(table), Grid.ofRows(rows), Options.NONE, false));
    assertThat(scored).hasSize(1 + 1543);
    int caution = scored.get(0).indexOf("caution");
    assertThat(scored.stream().skip(1).filter(row -> !row.get(caution).equals("")).count())
        .isBetween(1L, 154L);
  }

  /** Sales of one month whose price-to-MSRP comes from their number and their age in years. */
  private static String logOf(int sales, DoubleBinaryOperator ptm) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("sale_date", "price", "msrp", "model_year", "mileage"));
    for (int sale = 0; sale < sales; sale++) {
      int years = 1 + sale % 7;
      rows.add(
          List.of(
              "2015-01",
              30_000 * ptm.applyAsDouble(sale, years),
              30_000,
              2016 - years,
              years * (9000 + 1000 * (sale % 5)) + sale));
    }
    return Fits.log(Fits.fit(Grid.ofRows(rows), ""));
  }

  @Test
  void aFitAsksItselfTheObviousQuestions() {
    DoubleBinaryOperator sound = (sale, years) -> 0.8 - 0.08 * years - 0.01 * (sale % 5);
    assertThat(logOf(350, sound)).doesNotContain("warning");
    assertThat(logOf(35, sound)).contains("only 35 rows for 4 terms");
    assertThat(logOf(350, (sale, years) -> 0.3 + 0.2 * (sale % 2)))
        .contains("explains next to nothing");
    assertThat(logOf(350, (sale, years) -> sale % 10 == 0 ? 0.9 : 0.1 / years))
        .contains("of its own sales at under a quarter");
    assertThat(logOf(350, (sale, years) -> 0.6 - 0.015 * Math.pow(years - 3, 2)))
        .contains("does not fall with age");
  }
}
