package recoup.model.validation;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import recoup.stats.ErrorMeasures;

/**
 * How predicted LGDs agree with observed ones. An error is observed minus predicted. A figure that
 * the pairs leave undefined is not finite. The back-test's p-value is one-sided: it is small if the
 * predictions are too low.
 */
public record LgdValidation(List<Double> figures) {
  /** The figures' names, in the order of {@link #figures}. */
  public static final ImmutableList<String> NAMES =
      ImmutableList.of(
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

  /** The ECB's classes start at these LGDs, apart from the first. */
  private static final double[] CLASS_BOUNDS = {
    0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1
  };

  /** Spreads below this are rounding errors, such as 0.4 - 0.3 against 0.2 - 0.1. */
  private static final double ROUNDING = 1e-12;

  /** Compares one pair or more. */
  public static LgdValidation of(double[] observed, double[] predicted) {
    int n = observed.length;
    ErrorMeasures accuracy = new ErrorMeasures();
    double[] errors = new double[n];
    for (int i = 0; i < n; i++) {
      accuracy.add(observed[i], predicted[i]);
      errors[i] = observed[i] - predicted[i];
    }
    double me = accuracy.meanError().orElseThrow();
    double t = varies(errors) ? Math.sqrt(n / StatUtils.variance(errors)) * me : Double.NaN;
    double spearman =
        varies(observed) && varies(predicted)
            ? new SpearmansCorrelation().correlation(observed, predicted)
            : Double.NaN;
    double unexplained = 1 - spearman * spearman;
    return new LgdValidation(
        List.of(
            (double) n,
            spearman,
            unexplained > ROUNDING ? spearman * Math.sqrt((n - 2) / unexplained) : Double.NaN,
            accuracy.r2().orElse(Double.NaN),
            me,
            accuracy.meanAbsoluteError().orElseThrow(),
            accuracy.rootMeanSquaredError().orElseThrow(),
            t,
            Double.isNaN(t) ? t : new TDistribution(null, n - 1).cumulativeProbability(-t),
            (somersD(observed, predicted) + 1) / 2));
  }

  /** {@code (P - Q) / (n² - Σ row totals²)}, with the predicted classes in rows. */
  private static double somersD(double[] observed, double[] predicted) {
    int classes = CLASS_BOUNDS.length + 1;
    double[][] counts = new double[classes][classes];
    for (int i = 0; i < observed.length; i++) {
      counts[classOf(predicted[i])][classOf(observed[i])]++;
    }
    double lead = 0;
    double pairs = 0;
    for (int row = 0; row < classes; row++) {
      for (int later = row + 1; later < classes; later++) {
        for (int column = 0; column < classes; column++) {
          for (int other = 0; other < classes; other++) {
            double both = counts[row][column] * counts[later][other];
            lead += both * Integer.signum(other - column);
            pairs += both;
          }
        }
      }
    }
    return lead / pairs;
  }

  private static int classOf(double lgd) {
    int found = 0;
    while (found < CLASS_BOUNDS.length && lgd >= CLASS_BOUNDS[found] - ROUNDING) {
      found++;
    }
    return found;
  }

  private static boolean varies(double[] values) {
    return StatUtils.max(values) - StatUtils.min(values) > ROUNDING;
  }
}
