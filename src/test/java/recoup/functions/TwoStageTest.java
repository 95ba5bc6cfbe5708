package recoup.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Quantity;
import recoup.kinds.core.LogSections;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;
import recoup.testing.RealData;

class TwoStageTest {
  private static final String FIT = "LGD_TWOSTAGE_FIT(data)";

  private static Formulas data(String... lines) {
    return calc().with("data", cells(lines));
  }

  private static double[] column(ModelTable model, String header) {
    return model.section("coefficients").entries().stream()
        .mapToDouble(entry -> entry.get(header).number(Quantity.ANY))
        .toArray();
  }

  private static double summary(ModelTable model, String item) {
    return model.section("summary").item(item).number(Quantity.ANY);
  }

  /** Expected values: statsmodels' Logit and OLS on the same rows. */
  @Test
  void realLossesAgreeWithStatsmodels() {
    Formulas real =
        calc().with("data", RealData.file("loans/fannie_NC_liquidated_loans_mtm_ltv.csv"));
    ModelTable model = real.model("LGD_TWOSTAGE_FIT(data,\"ltv=MTM_LTV; lgd=LOSS_GIVEN_DEFAULT\")");
    assertThat(summary(model, "n")).isEqualTo(15_270);
    assertThat(column(model, "estimate"))
        .containsExactly(
            new double[] {0.74898321, 0.31632667, -0.19358563, 0.91765279}, within(1e-8));
    assertThat(column(model, "std_error"))
        .containsExactly(
            new double[] {0.08054771, 0.11122273, 0.00779911, 0.01071117}, within(1e-8));
    assertThat(String.join("\n", LogSections.describe(model)))
        .contains(
            "4 rows dropped: ltv is missing",
            "warning: The LGD falls as LTV rises",
            "divided by 100");
    real.assertFails(FIT, ErrorKind.VALUE, "OLTV and MTM_LTV", "ltv=OLTV");
  }

  /** Expected values: Wagner's figures, within four of their sampling errors. */
  @Test
  void thePublishedSimulationIsReproduced() {
    Grid draws = calc().grid("LGD_SIMULATE(10000,0.8,0.1,0.8,0.1,7)");
    assertThat(draws.line(0)).containsExactly("ltv", "rr");
    DescriptiveStatistics rr =
        new DescriptiveStatistics(
            IntStream.range(1, draws.rows())
                .mapToDouble(row -> (Double) draws.get(row, 1))
                .toArray());
    assertThat(new double[] {rr.getN(), rr.getMean(), rr.getStandardDeviation()})
        .containsExactly(new double[] {10_000, 0.8, 0.1}, within(1e-12));
    ModelTable model = calc().with("data", draws).model(FIT);
    assertThat(summary(model, "mean_actual_lgd")).isCloseTo(0.0641159, within(0.0016));
    assertThat(summary(model, "mean_naive_lgd")).isCloseTo(0.0431487, within(0.00052));
    assertThat(summary(model, "mean_twostage_lgd")).isCloseTo(0.0641020, within(0.0016));
    assertThat(LogSections.describe(model)).noneMatch(line -> line.startsWith("warning"));
    assertThat(calc().number("LGD_TWOSTAGE(\"DEMO\",0.8)")).isCloseTo(0.049867785, within(0.003));
  }

  /** Expected values: the penalised likelihood's maximum, by SciPy's Nelder-Mead. */
  @Test
  void separationUsesFirthsPenaltyAndSaysSo() {
    ModelTable model =
        data("ltv,rr", "0.5,0.8", "0.6,0.8", "0.7,0.8", "0.9,0.8", "1,0.7", "1.2,0.85").model(FIT);
    assertThat(column(model, "estimate"))
        .startsWith(new double[] {-7.0131256, 8.7111651}, within(1e-5));
    assertThat(LogSections.describe(model)).anyMatch(line -> line.contains("Firth"));
  }

  /** Hand arithmetic: at each of two LTVs, Firth's chance is (losses + 1/2) / (cases + 1). */
  @ParameterizedTest
  @CsvSource({"0.8, 0.9, 0.25", "0.8, 0.5, 0.75", "1.3, 0.5, 0.75", "1.05, 1.2, 0.25"})
  void oneSaleAtAnotherLtvIsSeparationToo(double ltv, double rr, double chance) {
    Stream<String> tied = IntStream.range(0, 399).mapToObj(i -> i % 2 == 0 ? "1,0.6" : "1,1.2");
    double[] fitted =
        column(
            data(Stream.concat(Stream.of("ltv,rr", ltv + "," + rr), tied).toArray(String[]::new))
                .model(FIT),
            "estimate");
    assertThat(1 / (1 + Math.exp(-fitted[0] - fitted[1]))).isCloseTo(200.5 / 400, within(1e-8));
    assertThat(1 / (1 + Math.exp(-fitted[0] - fitted[1] * ltv))).isCloseTo(chance, within(1e-8));
  }

  /** Hand arithmetic: one loss in two, recovering 0.6 of 0.8, is an LGD of 0.125. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ltv,rr|0.8,0.6|0.8,0.9",
        "LTV (%),Recovery Rate|80,60%|80,90%",
        "ltv,lgd|0.8,0.25|0.8,0",
        "ltv,rr,lgd|0.8,0.1,0.25|0.8,0.1,-0.1",
        "ead,value,proceeds|160,200,120|80,100,90",
        "ltv,value,proceeds|0.8,200,120|0.8,100,90",
        "state,ead,value,proceeds|Average,160,200,120|Rough,80,100,90|North Total,240,300,100"
      })
  void everyLayoutGivesTheSameModel(String table) {
    assertThat(data(table.split("\\|")).number("LGD_TWOSTAGE(" + FIT + ",0.8)"))
        .isCloseTo(0.125, within(1e-12));
  }

  @Test
  void theLossWinsOverTheRecoveryUnlessItIsDeclined() {
    assertThat(
            data("ltv,rr,lgd", "0.8,0.6,1", "0.8,0.9,1")
                .number("LGD_TWOSTAGE(LGD_TWOSTAGE_FIT(data,\"lgd=none\"),0.8)"))
        .isCloseTo(0.125, within(1e-12));
    assertThat(LogSections.describe(data("ltv,rr,lgd", "0.8,0.1,0.25", "0.8,0.1,0").model(FIT)))
        .anyMatch(line -> line.contains("lgd was used"));
  }

  @Test
  void withNoLossesOrOnlyLossesTheChanceIsExact() {
    assertThat(
            data("ltv,rr", "0.5,0.9", "0.6,0.9", "0.7,0.8").number("LGD_TWOSTAGE(" + FIT + ",3)"))
        .isZero();
    assertThat(data("ltv,rr", "1,0.5", "1.2,0.5", "2,0.5").number("LGD_TWOSTAGE(" + FIT + ",2)"))
        .isCloseTo(0.75, within(1e-12));
    assertThat(calc().number("LGD_TWOSTAGE({0,0,-1,0},0)")).isZero();
  }

  @Test
  void proceedsBelowZeroAreTheWorstLosses() {
    assertThat(
            summary(
                data("ead,value,proceeds", "80,100,-20", "80,100,90").model(FIT),
                "mean_actual_lgd"))
        .isEqualTo(0.625);
  }

  @Test
  void aThresholdSetsTinyLossesAside() {
    Formulas tiny = data("ltv,lgd", "0.8,0.25", "0.8,0.00001");
    assertThat(summary(tiny.model(FIT), "losses")).isEqualTo(2);
    assertThat(tiny.number("LGD_TWOSTAGE(LGD_TWOSTAGE_FIT(data,\"loss_threshold=0.001\"),0.8)"))
        .isCloseTo(0.125, within(1e-12));
  }

  @Test
  void lossesInPercentAreRefusedEvenWhenMostAreZero() {
    data("ltv,lgd", "0.7,0", "0.8,0", "0.6,0", "0.9,45", "1,30")
        .assertFails(FIT, ErrorKind.NUM, "looks like percent");
  }
}
