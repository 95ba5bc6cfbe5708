package recoup.model.validation;

import com.google.common.collect.ImmutableList;
import java.util.List;
import recoup.stats.ErrorMeasures;

/**
 * How forecast amounts agree with actual ones. An error is observed minus predicted, in their unit.
 */
public final class AmountValidation {
  /** The figures' names, in order. */
  public static final ImmutableList<String> NAMES =
      ImmutableList.of("n", "r2", "me", "mae", "rmse", "mape");

  private AmountValidation() {}

  /** The figures for one pair or more. One that the pairs leave undefined is not finite. */
  public static List<Double> figures(double[] observed, double[] predicted) {
    ErrorMeasures errors = new ErrorMeasures();
    double shares = 0;
    for (int i = 0; i < observed.length; i++) {
      errors.add(observed[i], predicted[i]);
      shares += Math.abs((observed[i] - predicted[i]) / observed[i]);
    }
    return List.of(
        (double) observed.length,
        errors.r2().orElse(Double.NaN),
        errors.meanError().orElseThrow(),
        errors.meanAbsoluteError().orElseThrow(),
        errors.rootMeanSquaredError().orElseThrow(),
        shares / observed.length);
  }
}
