package recoup.model.twostage;

import recoup.model.validation.LgdSupport;
import recoup.stats.Estimate;

/**
 * A two-stage model with the evidence for it.
 *
 * @param meanActual the mean LGD of the cases
 * @param meanNaive the mean of {@code max(0, 1 - mean RR / LTV)}
 * @param meanTwoStage the mean of the model's LGD
 * @param r2 of the model's LGD against the cases'; NaN if theirs do not vary
 */
public record TwoStageFit(
    Stage probability,
    Stage recovery,
    int cases,
    int losses,
    double meanRecoveryRate,
    double meanActual,
    double meanNaive,
    double meanTwoStage,
    double r2,
    LgdSupport support) {
  /** One stage's line in LTV, and how it was found. */
  public record Stage(Estimate alpha, Estimate beta, String method) {}

  public TwoStageModel model() {
    return modelOf(probability, recovery);
  }

  static TwoStageModel modelOf(Stage probability, Stage recovery) {
    return new TwoStageModel(
        probability.alpha.value(),
        probability.beta.value(),
        recovery.alpha.value(),
        recovery.beta.value());
  }
}
