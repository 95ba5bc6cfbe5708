package recoup.kinds.collateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.kinds.Models;
import recoup.kinds.Scores;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LogSections;
import recoup.sample.SyntheticAppraisals;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;
import recoup.testing.Untidy;

/**
 * The index's warnings, cautions, shapes and ages. Values are hand arithmetic unless a test says.
 */
class IndexCautionsTest {
  private static final String HEADER = "make,model,age_months,value";

  /** Forty cars of 12 to 129 months, on the line 30,000 - 200 t. */
  private static final IntFunction<String> CITY =
      i -> "Acme,City," + (12 + 3 * i) + "," + (27_600 - 600 * i);

  private final Formulas oldCars = calc().with("data", Untidy.file("old-cars-in-the-tail.csv"));

  @Test
  void warnsOfItsOwnRowsInTheTail() {
    assertThat(warnings(oldCars.model("VE_FIT(data)")))
        .anyMatch(
            text ->
                text.contains("12 of the 49 rows lie in the tail")
                    && text.contains("shape=exponential"));
  }

  /** NumPy's polyfit of log value on age. */
  @Test
  void anExponentialIndexKeepsItsRatePastTheData() {
    Formulas fitted = calc().with("m", oldCars.grid("VE_FIT(data,\"shape=exponential\")"));
    Grid curve = fitted.grid("VE_CURVE(m,\"Acme\",\"Tourer\")");

    assertThat(curve.line(0))
        .startsWith("exponential")
        .endsWith(660.0, 49.0, "make-model", "its own rate");
    assertThat((Double) curve.get(0, 1)).isCloseTo(-0.003688436036808676, within(1e-14));
    assertThat(fitted.number("VE_INDEXVALUE(m,360,,,\"Acme\",\"Tourer\")"))
        .isCloseTo(6891.330592717729, within(1e-7));
    assertThat(fitted.number("VE_INDEXVALUE(RECOUP_MODEL(m),900)"))
        .isCloseTo(940.3611512115657, within(1e-7));
    assertThat(fitted.number("VE_INDEXVALUE(m,900,10000,800)"))
        .isCloseTo(10_000 * Math.exp(-0.3688436036808676), within(1e-7));
    assertThat(calc().number("VE_INDEXVALUE({\"exponential\",-0.01,20000},100)"))
        .isCloseTo(20_000 / Math.E, within(1e-9));
    oldCars.assertFails(
        "VE_FIT(data,\"shape=cubic\")", ErrorKind.VALUE, "quadratic or exponential");
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadratic", "exponential"})
  void aRisingModelTakesItsMakesCurveWithAWarning(String shape) {
    Grid data = table(HEADER, CITY, i -> "Acme,Classic," + (12 + 3 * i) + "," + (15_000 + 10 * i));
    ModelTable model = fit(data, "shape=" + shape);

    assertThat(warnings(model))
        .anyMatch(text -> text.contains("does not fall with age for Acme Classic"));
    assertThat(score(model, HEADER, "Acme,Classic,60,1")).contains("make");
  }

  @Test
  void aDoubtfulOriginalValueCautionsItsOwnRow() {
    ModelTable model = CollateralKind.INSTANCE.demo();
    String header = "make,model,age_months,original_value";
    assertThat(score(model, header, "Honda,Civic,60,20000").toString())
        .contains("counts as the value when new");
    assertThat(score(model, header, "Honda,Civic,60,")).endsWith("");
    assertThat(score(model, header + ",original_age_months", "Honda,Civic,60,20,12"))
        .endsWith("original_value is so small that it may be in thousands");
  }

  @Test
  void warnsOfRowsValuedFarUnderTheirPrice() {
    Grid data = table(HEADER, CITY, i -> i < 2 ? "Exotic,GT,60,150000" : CITY.apply(i));
    assertThat(warnings(fit(data, "")))
        .anyMatch(text -> text.contains("values 2 of the 80 rows at under a quarter"));
  }

  @Test
  void warnsWhenAgeExplainsNextToNothingOrRowsAreFew() {
    IntFunction<String> scattered =
        i -> "Acme,City," + 3 * (i / 2) + "," + (20_000 + 9000 * (i % 2) - i);
    assertThat(warnings(fit(table(HEADER, scattered), "shape=exponential")))
        .singleElement()
        .asString()
        .contains("explains");
    assertThat(
            warnings(
                fit(cells(HEADER, CITY.apply(0), CITY.apply(9), CITY.apply(30)), "min_count=3")))
        .singleElement()
        .asString()
        .contains("3 rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadratic", "exponential"})
  void goodFitsAreQuiet(String shape) {
    assertThat(warnings(CollateralKind.INSTANCE.demo())).isEmpty();
    assertThat(warnings(fit(new SyntheticAppraisals(4000, 7), "shape=" + shape))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quadratic   | Acme,City,60,,        | ^$
          quadratic   | Acme,City,60,20000,24 | ^$
          quadratic   | Acme,,60,,            | ^$
          quadratic   | Acme,City,6,,         | age_months 6 is outside the range fitted, 12 to 129
          quadratic   | Acme,City,60,20000,0  | original_age_months 0 is outside .*12 to 129
          quadratic   | Acme,City,150,,       | age_months 150 .*129; .*tail past 129 months.*exponential.*
          exponential | Acme,City,150,,       | age_months 150 is outside the range fitted, 12 to 129
          quadratic   | Acme,Van,60,,         | model Van was not in the data.*
          quadratic   | Rare,One,60,,         | make Rare has no curve of its own.*
          quadratic   | ,City,60,,            | the make is missing.*
          """)
  void cautionsARowThatTheDataSupportWeakly(String shape, String row, String caution) {
    ModelTable model =
        fit(table(HEADER, CITY, i -> i == 0 ? "Rare,One,60,18000" : ""), "shape=" + shape);
    List<Object> scored =
        score(model, "make,model,age_months,original_value,original_age_months", row);
    assertThat((String) scored.get(scored.size() - 1)).matches(caution);
  }

  /** Registered in month i % 12 + 1 of 2014 + i / 5, and valued in June 2023 at 30,000 - 200 t. */
  @ParameterizedTest
  @CsvSource({
    "year,%02d/%d",
    "Erstzulassung,%02d.%d",
    "first registration,%2$d-%1$02d-15",
    "model_year,%2$d-%1$02d"
  })
  void countsAgesFromRegistration(String header, String format) {
    Grid data =
        table(
            "make,date,value," + header,
            i -> {
              int month = i % 12 + 1;
              int year = 2014 + i / 5;
              int age = 12 * (2023 - year) + 6 - month;
              return "Acme,2023-06-01,"
                  + (30_000 - 200 * age)
                  + ","
                  + String.format(Locale.ROOT, format, month, year);
            });
    ModelTable model = fit(data, "");

    List<Object> same = score(model, "make,date,registration_date", "Acme,2023-06,2018-06");
    assertThat((Double) same.get(3)).isCloseTo(18_000, within(1e-6));
    assertThat(same).endsWith("", "");
    assertThat(score(model, "make,date,model_year", "Acme,2023-06,2018"))
        .last()
        .asString()
        .contains("the age is from model_year");
    assertThat(score(model, "make,date,registration_date", "Acme,2023-06,2024-01").toString())
        .contains("is after date");
  }

  @SafeVarargs
  private static Grid table(String header, IntFunction<String>... groups) {
    List<String> lines = new ArrayList<>(List.of(header));
    for (IntFunction<String> group : groups) {
      IntStream.range(0, 40).mapToObj(group).forEach(lines::add);
    }
    return Grid.of(lines.stream().map(line -> line.split(",", -1)).toArray(Object[][]::new));
  }

  private static ModelTable fit(CellSource data, String options) {
    return CollateralKind.INSTANCE.fit(FitRequest.of(data, Options.parse(options)));
  }

  private static List<Object> score(ModelTable model, String header, String row) {
    return List.of(
        Grid.copyOf(new Scores(Models.of(model), cells(header, row), Options.NONE, false)).line(1));
  }

  private static List<String> warnings(ModelTable model) {
    return LogSections.describe(model).stream().filter(line -> line.startsWith("warning")).toList();
  }
}
