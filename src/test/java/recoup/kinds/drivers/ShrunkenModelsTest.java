package recoup.kinds.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.kinds.drivers.CreditFits.fit;
import static recoup.kinds.drivers.CreditFits.fixture;
import static recoup.kinds.drivers.CreditFits.numbers;
import static recoup.kinds.drivers.CreditFits.remarks;
import static recoup.kinds.drivers.CreditFits.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.kinds.core.FitRequest;
import recoup.kinds.pd.PdKind;
import recoup.model.drivers.DriverValues;
import recoup.model.pd.LoanHazards;
import recoup.model.pd.PdModel;
import recoup.sample.SyntheticOutcomes;
import recoup.stats.ErrorMeasures;
import recoup.stats.Logit;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;
import recoup.testing.Formulas;

/** The default terms against the known rules that made their data. */
class ShrunkenModelsTest {
  @Test
  void theTrueHazardsAreRecoveredWithLoansStillOpen() {
    ModelTable table =
        PdKind.INSTANCE.fit(FitRequest.of(new SyntheticOutcomes(25_000, 2), Options.NONE));
    assertThat(remarks(table)).contains("uneventful months").doesNotContain("warning");
    PdModel model = PdKind.INSTANCE.read(table);
    for (double fico : new double[] {600, 680, 740}) {
      for (double ltv : new double[] {0.8, 1.2}) {
        DriverValues loan = new DriverValues(3, List.of()).with(0, fico).with(1, ltv).with(2, 0.08);
        LoanHazards hazards = model.hazards(loan, 0);
        // The chance of default rises by half up to 18 months, and then falls by two fifths.
        for (int age : new int[] {6, 18, 36, 54}) {
          assertThat(hazards.defaults(age))
              .as("default at %s, %s, %s", fico, ltv, age)
              .isCloseTo(SyntheticOutcomes.defaults(age, fico, ltv), withinPercentage(20));
          assertThat(hazards.prepays(age))
              .as("prepayment at %s, %s, %s", fico, ltv, age)
              .isCloseTo(SyntheticOutcomes.prepays(age, fico, 0.08), withinPercentage(10));
        }
      }
    }
  }

  private static double trueLgd(double ltv, double size, boolean truck) {
    double bend = 3 * Math.max(0, ltv - 1);
    return Logit.logistic(-1 + bend + (truck ? 2 : 0.5) * (ltv - 1) + 0.8 * size * (ltv - 1));
  }

  @Test
  void anLgdFindsABendAPairAndALevelsOwnSlope() {
    Random random = new Random(3);
    List<List<?>> rows = new ArrayList<>(List.of(List.of("ltv", "size", "body", "lgd")));
    List<Double> truth = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      double ltv = random.nextDouble(0.4, 1.6);
      double size = random.nextDouble(-1.5, 1.5);
      boolean truck = random.nextBoolean();
      double mean = trueLgd(ltv, size, truck);
      double noise = random.nextDouble(-0.3, 0.3) * Math.min(mean, 1 - mean);
      rows.add(List.of(ltv, size, truck ? "Truck" : "Car", mean + noise));
      truth.add(mean);
    }
    Grid data = Grid.ofRows(rows);
    ModelTable model = fit("LGD_FIT", data, "drivers=ALL");
    double[] fitted = numbers(score(model, data, ""), "lgd");
    ErrorMeasures errors = new ErrorMeasures();
    IntStream.range(0, fitted.length).forEach(i -> errors.add(truth.get(i), fitted[i]));
    assertThat(errors.rootMeanSquaredError().orElseThrow()).isLessThan(0.008);
    assertThat(remarks(model)).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fractional", "twostage"})
  void aSavedLgdScoresAsItsFitDid(String method) {
    Grid losses = fixture("losses.csv");
    ModelTable model = fit("LGD_FIT", losses, "drivers=ALL; method=" + method);
    Section summary = model.section("summary");
    assertThat(StatUtils.mean(numbers(score(model, losses, ""), "lgd")))
        .isCloseTo((Double) summary.item("mean_fitted_lgd").cell(), within(1e-12))
        .isCloseTo((Double) summary.item("mean_actual_lgd").cell(), within(0.005));
  }

  @Test
  void aFittedIndexRecoversTheChancesOfAKnownSpec() {
    Random random = new Random(4);
    List<List<?>> rows = new ArrayList<>(List.of(List.of("arrears", "income", "noise", "outcome")));
    List<Double> truth = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      double arrears = random.nextDouble();
      double income = random.nextDouble();
      double first = 1 - Logit.logistic(9 * (arrears - 0.7));
      double second = 1 - Logit.logistic(5 * (0.4 - income));
      double index = 1 - Math.sqrt(0.7 * first * first + 0.3 * second * second);
      truth.add(Logit.logistic(-3 + 5 * index));
      rows.add(List.of(arrears, income, random.nextDouble(), random.nextDouble() < truth.get(i)));
    }
    Grid data = Grid.ofRows(rows);
    ModelTable model = fit("RISKINDEX_FIT", data, "metrics=ALL");
    Grid scores = score(model, data, "");
    double[] fitted = numbers(scores, "pd");
    ErrorMeasures errors = new ErrorMeasures();
    IntStream.range(0, fitted.length).forEach(i -> errors.add(truth.get(i), fitted[i]));
    assertThat(errors.rootMeanSquaredError().orElseThrow()).isLessThan(0.015);

    // The model and its spec section are each a spec.
    Formulas calc =
        Formulas.calc()
            .with("fitted", model.toGrid())
            .with("loans", CreditFits.rows(data, row -> row == 0));
    assertThat(calc.number("RISKINDEX_CUSTOM(fitted,loans)"))
        .isEqualTo(calc.number("RISKINDEX_CUSTOM(RECOUP_SECTION(fitted,\"spec\"),loans)"))
        .isEqualTo(numbers(scores, "risk_index")[0]);
  }
}
