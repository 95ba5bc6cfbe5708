package recoup.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.Mean;

/** The means and spreads of a fit's inputs, and which of them the rows can tell apart. */
public final class InputSpread {
  /** An input adds nothing if the others leave less than this share of its variance. */
  private static final double COLLINEAR = 1e-9;

  private final double[] means;
  private final double[][] covariance;

  /** Measures one column or more, of equal length. */
  public InputSpread(double[][] columns) {
    means = Arrays.stream(columns).mapToDouble(new Mean()::evaluate).toArray();
    covariance = new double[columns.length][columns.length];
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int row = 0; row < columns[i].length; row++) {
          sum += (columns[i][row] - means[i]) * (columns[j][row] - means[j]);
        }
        covariance[i][j] = sum / columns[i].length;
        covariance[j][i] = covariance[i][j];
      }
    }
  }

  public double mean(int input) {
    return means[input];
  }

  public double deviation(int input) {
    return Math.sqrt(covariance[input][input]);
  }

  /** Whether the input is more than one value and its rounding errors. */
  public boolean varies(int input) {
    return deviation(input) > 1e-10 * Math.max(1, Math.abs(means[input]));
  }

  /** The inputs that vary, and are no linear function of those before them. */
  public List<Integer> independent() {
    double[][] left = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    List<Integer> kept = new ArrayList<>();
    for (int pivot = 0; pivot < means.length; pivot++) {
      if (varies(pivot) && left[pivot][pivot] > COLLINEAR * covariance[pivot][pivot]) {
        kept.add(pivot);
        for (int i = pivot + 1; i < means.length; i++) {
          for (int j = pivot + 1; j < means.length; j++) {
            left[i][j] -= left[i][pivot] * left[pivot][j] / left[pivot][pivot];
          }
        }
      }
    }
    return List.copyOf(kept);
  }
}
