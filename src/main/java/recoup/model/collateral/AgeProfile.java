package recoup.model.collateral;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * A group's count and total response (its values, or their logs) at each age. Least squares on
 * these means, weighted by their counts, is least squares on the rows, so the rows need not be
 * kept.
 */
final class AgeProfile {
  /** The rows of one age. */
  static final class Sum {
    long rows;
    double total;
    double squares;
  }

  private static final int MONTHS_LISTED = 360;

  private final NavigableMap<Double, Sum> settled = new TreeMap<>();

  /** The three sums of each whole month wait here, close together, which spares the cache. */
  private double[] waiting = {};

  void add(double age, double response) {
    int month = (int) age;
    if (month != age || month >= MONTHS_LISTED) {
      settle(age, 1, response, response * response);
      return;
    }
    int at = 3 * month;
    if (at >= waiting.length) {
      waiting = Arrays.copyOf(waiting, at + 3);
    }
    waiting[at]++;
    waiting[at + 1] += response;
    waiting[at + 2] += response * response;
  }

  private void settle(double age, long rows, double total, double squares) {
    Sum sum = settled.computeIfAbsent(age, unseen -> new Sum());
    sum.rows += rows;
    sum.total += total;
    sum.squares += squares;
  }

  private NavigableMap<Double, Sum> byAge() {
    for (int month = 0; 3 * month < waiting.length; month++) {
      int at = 3 * month;
      if (waiting[at] > 0) {
        settle(month, (long) waiting[at], waiting[at + 1], waiting[at + 2]);
      }
    }
    waiting = new double[0];
    return settled;
  }

  void merge(AgeProfile other) {
    other.byAge().forEach((age, sum) -> settle(age, sum.rows, sum.total, sum.squares));
  }

  void forEach(BiConsumer<Double, Sum> action) {
    byAge().forEach(action);
  }

  long rows() {
    return byAge().values().stream().mapToLong(sum -> sum.rows).sum();
  }

  int distinctAges() {
    return byAge().size();
  }

  double youngest() {
    return byAge().firstKey();
  }

  double oldest() {
    return byAge().lastKey();
  }

  /** The least-squares polynomial's coefficients, the constant first. */
  double[] polynomial(int degree) {
    double[][] design = new double[byAge().size()][degree + 1];
    double[] response = new double[byAge().size()];
    int row = 0;
    for (Map.Entry<Double, Sum> age : byAge().entrySet()) {
      double weight = Math.sqrt((double) age.getValue().rows);
      Arrays.setAll(design[row], power -> weight * Math.pow(age.getKey(), power));
      response[row++] = age.getValue().total / weight;
    }
    return new QRDecomposition(new Array2DRowRealMatrix(design, false))
        .getSolver()
        .solve(new ArrayRealVector(response, false))
        .toArray();
  }
}
