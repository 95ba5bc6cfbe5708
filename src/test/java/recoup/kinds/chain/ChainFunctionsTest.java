package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.kinds.Models;
import recoup.model.chain.PerformingFit;
import recoup.model.panel.Loan;
import recoup.stats.Regression;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** The chain's worksheet functions against published figures and other programs. */
class ChainFunctionsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/lgd");
  private static final String[] PUBLISHED_RATES = {
    ",2008,2009,2010,2011,2012,2013,2014,2015,2016",
    "Delinquent,0.565123,0.672269,0.662877,0.684667,0.67837,0.629814,0.583589,0.565439,0.488355",
    "3,0.468085,0.385965,0.111111,0.157303,0.183673,0.102564,0.033333,0.111111,0.133333",
    "6,0.285714,0.333333,0.13913,0.150943,0.111111,0.125,0.054054,0.111111,0.076923",
    "9,0.272727,0.333333,0.119403,0.132813,0.08,0.081081,0.078947,0.166667,0",
    "12,0.066667,0.384615,0.113636,0.150376,0.068966,0.058824,0.081081,0.1,0.066667"
  };

  private final Formulas calc = Formulas.calc();

  @Test
  void thePublishedRedefaultRatesGiveThreeMonths() {
    Formulas published = calc.with("RATES", Formulas.cells(PUBLISHED_RATES));
    assertThat(published.number("LGD_PROBATION(RATES)")).isEqualTo(3);
    Grid across = Formulas.cells(PUBLISHED_RATES);
    Grid down =
        Grid.ofRows(
            IntStream.range(0, across.columns())
                .mapToObj(
                    c -> IntStream.range(0, across.rows()).mapToObj(r -> across.get(r, c)).toList())
                .toList());
    assertThat(calc.with("RATES", down).number("LGD_PROBATION(RATES)")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"Delinquent\",0.5,0.5;\"3 months\",0.4,0.5;\"6 months\",0.4,0.4}|6",
        "{\"Delinquent\",0.5;3,0.6;6,0.6;9,0.7;12,0.8}|12",
        "{\"year\",\"delinquent\",3,\"cures_3\";2020,0.5,0.4,10;2021,0.5,0.9,9}|3",
        "RECOUP_SECTION(\"DEMO chain\",\"probation_study\")|3"
      })
  void probationNeedsALowerRateInEveryYearThatCounts(String rates, double months) {
    assertThat(calc.number("LGD_PROBATION(" + rates + ")")).isEqualTo(months);
  }

  @Test
  void ratesWithoutLabelsOrInPercentAreRefused() {
    calc.assertFails("LGD_PROBATION({0.5,0.6;0.4,0.3})", ErrorKind.VALUE, "Delinquent");
    calc.assertFails(
        "LGD_PROBATION({\"Delinquent\",56;3,40})", ErrorKind.NUM, "row 2, column 2", "0.4 for 40%");
  }

  @Test
  void theWorkedGaucTableGivesItsFigureWithPredictionsInRows() {
    int[][] counts = {{181, 7}, {237, 47}, {160, 72}, {98, 94}, {24, 80}};
    double[] classes = {0, 0.05, 0.1, 0.2, 0.3};
    List<Object[]> observed = new ArrayList<>();
    List<Object[]> predicted = new ArrayList<>();
    for (int row = 0; row < counts.length; row++) {
      for (int column = 0; column < 2; column++) {
        observed.addAll(
            Collections.nCopies(counts[row][column], new Object[] {0.9 + 0.1 * column}));
        predicted.addAll(Collections.nCopies(counts[row][column], new Object[] {classes[row]}));
      }
    }
    Formulas table = calc.with("SEEN", Panels.grid(observed)).with("SAID", Panels.grid(predicted));
    double gauc = (Double) table.grid("LGD_VALIDATE(SEEN,SAID)").get(9, 1);
    assertThat(gauc).isCloseTo(0.6522, within(5e-5));
    assertThat(2 * gauc - 1).isCloseTo(0.3044, within(5e-5));
    assertThat(2 * (Double) table.grid("LGD_VALIDATE(SAID,SEEN)").get(9, 1) - 1)
        .isCloseTo(0.5671, within(5e-5));
  }

  /** From SciPy 1.10's spearmanr, ttest_1samp and somersd, and NumPy. */
  @Test
  void validationMatchesScipyWithTies() {
    Grid result =
        calc.grid(
            "LGD_VALIDATE({0.1,0.4,0.4,0,\"\",0.9,0.65,0.2,1},{0.15;0.3;0.5;0.15;\"\";0.6;0.55;0.02;0.8})");
    assertThat(IntStream.range(0, 10).mapToObj(row -> result.get(row, 0)))
        .containsExactly(
            "n",
            "spearman",
            "spearman_t",
            "r2",
            "me",
            "mae",
            "rmse",
            "backtest_t",
            "backtest_p",
            "gauc");
    assertThat(IntStream.range(0, 10).mapToDouble(row -> (Double) result.get(row, 1)).toArray())
        .containsExactly(
            new double[] {
              8,
              0.9156626506,
              5.5800955464,
              0.7680293431,
              0.0725,
              0.1475,
              0.1648484152,
              1.2956244497,
              0.1180950226,
              0.9038461538
            },
            within(1e-9));
  }

  @Test
  void anUndefinedFigureFailsAloneAndUnevenPairsAreRefused() {
    Grid result = calc.any("LGD_VALIDATE({0.1,0.2,0.6},{0.3,0.3,0.3})");
    assertThat(((Failure) result.get(1, 1)).reason()).contains("spearman is undefined");
    assertThat((Double) result.get(5, 1)).isCloseTo(0.2, within(1e-12));
    calc.assertFails("LGD_VALIDATE({0.1,0.2,0.6},{0.3,0.4})", ErrorKind.VALUE, "one size");
    calc.assertFails(
        "LGD_VALIDATE({0.1,\"\",0.6},{0.3,0.4,0.5})",
        ErrorKind.VALUE,
        "observed (column 2) is blank");
    calc.assertFails("LGD_VALIDATE({10,20,60},{0.3,0.4,0.5})", ErrorKind.NUM, "percent");
  }

  /** The fixtures come from SciPy's solver and statsmodels' clustered errors: see make.py. */
  @Test
  void modelThreeAndItsClusteredErrorsMatchScipyAndStatsmodels() {
    Formulas data = calc.with("DATA", FIXTURES.resolve("chargeoffs.csv"));
    ModelTable model = data.model("LGD_CHARGEOFF_FIT(DATA,\"ceiling=TRUE\")");
    Grid expected = TableFiles.load(FIXTURES.resolve("chargeoffs-fit.csv"), Options.NONE);
    double[] p =
        IntStream.rangeClosed(1, 5).mapToDouble(row -> (Double) expected.get(row, 0)).toArray();
    for (int term = 0; term < p.length; term++) {
      List<Object> row = model.section("model_iii").rows().get(term);
      assertThat((Double) row.get(1)).isCloseTo(p[term], withinPercentage(1e-4));
      assertThat((Double) row.get(2))
          .isCloseTo((Double) expected.get(term + 1, 1), withinPercentage(1e-3));
    }
    // Aged 30 today and charged off 12 months ago: 18 at charge-off, with 28 months left.
    double hazard = p[0] * Math.exp(18 * p[1] + 35 * p[2] + 700 * p[3]);
    double left = p[4] * Math.exp(-hazard);
    double lgd =
        1
            - 0.95
                * hazard
                / (hazard + 0.09)
                * (1 - Math.exp(-(hazard + 0.09) * 28 / 12))
                * left
                / (1 - p[4] + left);
    Formulas fitted = calc.with("FITTED", model.toGrid());
    assertThat(fitted.number("LGD_CHARGEOFF(12,35,700,18,FITTED)")).isCloseTo(lgd, within(1e-7));
    assertThat(fitted.number("LGD_LOAN(RECOUP_MODEL(FITTED),\"Charged-off\",12,30,35,700)"))
        .isCloseTo(lgd, within(1e-7));
    fitted.assertFails("LGD_CHARGEOFF(12,35,700,,FITTED)", ErrorKind.VALUE, "loan_age is blank");
    fitted.assertFails(
        "LGD_LOAN(FITTED,\"charged off\",31,30,35,700)", ErrorKind.NUM, "more than loan_age");
  }

  @Test
  void aMixedBookIsPricedByStateAndABadLoanFailsAlone() {
    Grid book =
        calc.any(
            "LGD_LOAN(\"PUBLISHED\",{\"performing\";\"default\";\"charged"
                + " off\";\"\"},{\"\";3;12;\"\"},24,35,700)");
    assertThat((Double) book.get(0, 0)).isCloseTo(0.224168, within(1e-6));
    assertThat(((Failure) book.get(1, 0)).kind()).isEqualTo(ErrorKind.NA);
    assertThat((Double) book.get(2, 0)).isCloseTo(0.394420, within(1e-6));
    assertThat(book.get(3, 0)).isEqualTo("");
  }

  @Test
  void theDemosRulesSayWhatItsTreePredicts() {
    ModelTable demo = Models.demo(ChainKind.INSTANCE).table();
    assertThat(demo.synthetic()).isTrue();
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      Map<String, Integer> loan =
          Map.of(
              "months_since_default",
              random.nextInt(7),
              "loan_age",
              7 + random.nextInt(55),
              "dti",
              10 + random.nextInt(50),
              "fico",
              520 + random.nextInt(300));
      double lgd =
          calc.number(
              "LGD_DEFAULTED(\"DEMO\","
                  + Stream.of("months_since_default", "loan_age", "dti", "fico")
                      .map(input -> loan.get(input).toString())
                      .collect(Collectors.joining(","))
                  + ")");
      assertThat(
              demo.section("model_ii_rules").rows().stream()
                  .filter(row -> holds((String) row.get(1), loan))
                  .map(row -> row.get(2)))
          .containsExactly(lgd);
    }
  }

  private static boolean holds(String rule, Map<String, Integer> loan) {
    ToDoubleFunction<String> value =
        word -> loan.containsKey(word) ? loan.get(word) : Double.parseDouble(word);
    for (String condition : rule.split(" and ")) {
      String[] words = condition.split(" ");
      for (int i = 1; i < words.length; i += 2) {
        double gap = value.applyAsDouble(words[i - 1]) - value.applyAsDouble(words[i + 1]);
        if (!(words[i].equals(">") ? gap > 0 : words[i].equals("<") ? gap < 0 : gap <= 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Ojha and Aggarwal's report, from its sums of squares, coefficients and standard errors. */
  @Test
  void thePublishedRegressionReportFollowsFromItsSumsOfSquares() {
    double[] coefficients = {0.199332076, -0.000381212, 0.001188566, -1.0878e-5};
    double[] variances =
        DoubleStream.of(0.004598804, 1.99522e-5, 3.11629e-5, 6.44552e-6).map(e -> e * e).toArray();
    Regression report =
        new Regression(
            List.of("Intercept", "loan_age", "dti", "fico"),
            MatrixUtils.createRealVector(coefficients),
            MatrixUtils.createRealDiagonalMatrix(variances),
            13_284,
            13_280,
            22.24389148,
            22.24389148 + 3.272158571);
    ModelTable table =
        new ModelTable(
            "chain", false, RegressionSections.of(new PerformingFit(report), Loan.Input.UNSECURED));
    Map.of("R Square", 0.128239, "Adjusted R Square", 0.128042, "Standard Error", 0.040927)
        .forEach(
            (item, value) ->
                assertThat(Panels.number(table, "model_i_statistics", item, "value"))
                    .isCloseTo(value, within(5e-7)));
    assertThat(Panels.column(table, "model_i_anova", "df")).containsExactly("3", "13280", "13283");
    assertThat(Panels.number(table, "model_i_anova", "Regression", "F"))
        .isCloseTo(651.179, within(5e-4));
    Map.of("Intercept", 43.34433, "loan_age", -19.1063, "dti", 38.14038, "fico", -1.68769)
        .forEach(
            (term, t) ->
                assertThat(Panels.number(table, "model_i", term, "t Stat"))
                    .isCloseTo(t, withinPercentage(0.002)));
    Map.of("loan_age", 2.67e-80, "dti", 3.9e-302, "fico", 0.091494)
        .forEach(
            (term, p) ->
                assertThat(Panels.number(table, "model_i", term, "P-value"))
                    .isCloseTo(p, withinPercentage(1.5)));
    // SciPy's t.ppf(0.975, 13280) is 1.9601426.
    assertThat(Panels.number(table, "model_i", "Intercept", "Upper 95%"))
        .isCloseTo(0.199332076 + 1.9601426 * 0.004598804, within(1e-9));
  }
}
