package recoup.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;

/** The means and spreads of a fit's inputs, and which of them the rows can tell apart. */
public final class InputSpread {
  private final double[] means;
  private final CrossProducts centred;
  private final int rows;

  /** Measures one column or more, of equal length. */
  public InputSpread(double[][] columns) {
    means = Arrays.stream(columns).mapToDouble(new Mean()::evaluate).toArray();
    rows = columns.length == 0 ? 0 : columns[0].length;
    centred = new CrossProducts(columns.length);
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j <= i; j++) {
        for (int row = 0; row < rows; row++) {
          centred.row(i)[j] += (columns[i][row] - means[i]) * (columns[j][row] - means[j]);
        }
      }
    }
  }

  public double mean(int input) {
    return means[input];
  }

  public double deviation(int input) {
    return Math.sqrt(centred.get(input, input) / rows);
  }

  /** Whether the input is more than one value and its rounding errors. */
  public boolean varies(int input) {
    return deviation(input) > 1e-10 * Math.max(1, Math.abs(means[input]));
  }

  /** The inputs that vary, and are no linear function of those before them. */
  public List<Integer> independent() {
    CrossProducts sums = centred.copy();
    IntStream.range(0, means.length).filter(input -> !varies(input)).forEach(sums::clear);
    NormalEquations solved = new NormalEquations(sums, means.length);
    return IntStream.range(0, means.length).filter(i -> !solved.isAliased(i)).boxed().toList();
  }
}
