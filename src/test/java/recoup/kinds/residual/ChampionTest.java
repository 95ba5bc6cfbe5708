package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.kinds.residual.Fits.handle;
import static recoup.kinds.residual.Fits.number;
import static recoup.kinds.residual.Fits.numbers;
import static recoup.kinds.residual.Fits.term;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Quantity;
import recoup.stats.Logit;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** The independent program is Commons Math's dense QR, on {@link KnownMarket}'s own design. */
class ChampionTest {
  private static final KnownMarket MARKET = new KnownMarket(1500, 0.1);
  private static final ModelTable MODEL = MARKET.fit("min_quality_count=15");
  private static final OLSMultipleLinearRegression QR = new OLSMultipleLinearRegression();
  private static final Supplier<double[]> RESIDUALS = Suppliers.memoize(QR::estimateResiduals);

  @BeforeAll
  static void solveDensely() {
    QR.setNoIntercept(true);
    QR.newSampleData(MARKET.logits, MARKET.design);
  }

  @Test
  void fittedValuesEqualADenseQrSolution() {
    double[] residuals = QR.estimateResiduals();
    double[] fitted = numbers("AUTOCYCLE_PTM", handle(MODEL), Grid.ofRows(MARKET.sales));
    assertThat(fitted).hasSameSizeAs(residuals);
    for (int i = 0; i < fitted.length; i++) {
      assertThat(Logit.logit(fitted[i])).isCloseTo(MARKET.logits[i] - residuals[i], within(1e-8));
    }
  }

  @Test
  void aliasedTermsAreListedAndStandardErrorsEqualTheDenseOnes() {
    List<String> fitted =
        MODEL.section("coefficients").entries().stream()
            .filter(entry -> entry.get("status").text().equals("fitted"))
            .map(entry -> entry.get("term").text())
            .toList();
    assertThat(fitted).containsExactlyInAnyOrderElementsOf(MARKET.terms);
    assertThat(term(MODEL, "age * segment=Car").get("status").text()).isEqualTo("aliased");
    double[] errors = QR.estimateRegressionParametersStandardErrors();
    double[] values = QR.estimateRegressionParameters();
    for (String name : slopes(MARKET)) {
      int at = MARKET.terms.indexOf(name);
      assertThat(number(term(MODEL, name), "standard_error"))
          .isCloseTo(errors[at], withinPercentage(1e-5));
      assertThat(number(term(MODEL, name), "t")).isCloseTo(values[at] / errors[at], within(1e-6));
      // From a table of Student's t: with 1,400 degrees of freedom, 1.9617 leaves 5%.
      assertThat(number(term(MODEL, name), "p") < 0.05)
          .isEqualTo(Math.abs(values[at] / errors[at]) > 1.9617);
    }
    double total = new SecondMoment().evaluate(MARKET.logits);
    assertThat(MODEL.section("summary").item("r2").number(Quantity.ANY))
        .isCloseTo(1 - QR.calculateResidualSumOfSquares() / total, within(1e-10));
  }

  @Test
  void recoversTheTrueEffectsOfALargeMarket() {
    KnownMarket large = new KnownMarket(30_000, 0);
    ModelTable model = large.fit("");
    double[] z =
        slopes(large).stream()
            .mapToDouble(
                name ->
                    (number(term(model, name), "coefficient") - KnownMarket.truth(name))
                        / number(term(model, name), "standard_error"))
            .toArray();
    assertThat(z).hasSizeGreaterThan(50);
    assertThat(Arrays.stream(z).map(Math::abs).max().orElseThrow()).isLessThan(4);
    assertThat(Arrays.stream(z).map(x -> x * x).average().orElseThrow()).isBetween(0.5, 1.6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"champion", "enhanced", "challenger; min_group=1"})
  void rowOrderDoesNotChangeTheForecasts(String method) {
    List<List<Object>> shuffled = new ArrayList<>(MARKET.sales);
    Collections.shuffle(shuffled.subList(1, shuffled.size()), new Random(1));
    String one = handle(MARKET.fit("method=" + method));
    String other =
        handle(Fits.fit(Grid.ofRows(shuffled), "method=" + method, Grid.ofRows(MARKET.macro)));
    Grid cars = Formulas.cells("model,model_year", "M1,2005", "M2,2010", "M7,2002");
    Grid qualities = Grid.row("", 0.1, 0.77);
    assertThat(numbers("AUTOCYCLE_PTM", other, cars, "2014-03", "RECESSION", "", qualities))
        .containsExactly(
            numbers("AUTOCYCLE_PTM", one, cars, "2014-03", "RECESSION", "", qualities),
            within(1e-9));
  }

  @Test
  void qualityIsAPercentileOfTheGroupsResidualsAndThinGroupsBorrow() {
    String model = handle(MODEL);
    for (int year = 2001; year <= 2007; year++) {
      double[] own = residuals("M3", year);
      double[] serving = own.length >= 15 ? own : residuals("M3", 0);
      String car = "model=M3; model_year=" + year;
      double shift =
          Logit.logit(Fits.ptm(model, car, "2012-06", "", "", 0.8))
              - Logit.logit(Fits.ptm(model, car, "2012-06"));
      double expected =
          new Percentile().withEstimationType(Percentile.EstimationType.R_7).evaluate(serving, 80)
              - mean(serving);
      assertThat(shift).isCloseTo(expected, within(1e-8));
    }
    assertThat(
            Fits.explained(
                    "quality",
                    model,
                    "model=New; model_year=2005; segment=Van",
                    "2012-06",
                    "",
                    "",
                    0.8)
                .get(2))
        .isEqualTo(0.8);
    assertThat(
            Fits.call(
                "AUTOCYCLE_EXPLAIN",
                model,
                "model=New; model_year=2005; segment=Van",
                "2012-06",
                "",
                "",
                0.8)
                .stream())
        .anyMatch(cell -> cell.toString().contains("residuals of the segment's"));
  }

  @Test
  void aFutureModelYearFollowsTheAutoregressionOfTheResiduals() {
    double phi =
        IntStream.range(0, 12)
            .mapToDouble(m -> persistence(yearly("M" + m)))
            .average()
            .orElseThrow();
    double[] series = yearly("M3");
    assertThat(
            (Double)
                Fits.explained("vintage", handle(MODEL), "model=M3; model_year=2009", "2012-06")
                    .get(3))
        .isCloseTo(mean(series) + phi * phi * (series[6] - mean(series)), within(1e-8));
  }

  /** The terms whose coefficients do not depend on where the variables are measured from. */
  private static List<String> slopes(KnownMarket market) {
    return market.terms.stream()
        .filter(
            name -> !name.matches("intercept|age|(region|body|sale_type|fuel|drive|segment)=.*"))
        .toList();
  }

  private static double[] yearly(String model) {
    return IntStream.rangeClosed(2001, 2007)
        .mapToDouble(year -> mean(residuals(model, year)))
        .toArray();
  }

  private static double persistence(double[] series) {
    double[] d = Arrays.stream(series).map(x -> x - mean(series)).toArray();
    return IntStream.range(1, d.length).mapToDouble(i -> d[i] * d[i - 1]).sum()
        / IntStream.range(1, d.length).mapToDouble(i -> d[i - 1] * d[i - 1]).sum();
  }

  /** Those of one model year, or with 0 of all. */
  private static double[] residuals(String model, double year) {
    return IntStream.range(0, MARKET.logits.length)
        .filter(i -> MARKET.sales.get(i + 1).get(5).equals(model))
        .filter(i -> year == 0 || MARKET.sales.get(i + 1).get(3).equals(year))
        .mapToDouble(i -> RESIDUALS.get()[i])
        .toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
