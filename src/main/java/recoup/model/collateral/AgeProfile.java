package recoup.model.collateral;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.jspecify.annotations.Nullable;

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

  private final TreeMap<Double, Sum> byAge = new TreeMap<>();

  /** A short cut to the sums of whole months, for ages up to 30 years. */
  private final @Nullable Sum[] byMonth = new Sum[360];

  void add(double age, double response) {
    add(age, 1, response, response * response);
  }

  private void add(double age, long rows, double total, double squares) {
    int month = (int) age;
    boolean listed = month == age && month < byMonth.length;
    Sum sum = listed ? byMonth[month] : null;
    if (sum == null) {
      sum = byAge.computeIfAbsent(age + 0.0, unseen -> new Sum()); // + 0.0 folds -0.0 into 0
      if (listed) {
        byMonth[month] = sum;
      }
    }
    sum.rows += rows;
    sum.total += total;
    sum.squares += squares;
  }

  void merge(AgeProfile other) {
    other.byAge.forEach((age, sum) -> add(age, sum.rows, sum.total, sum.squares));
  }

  void forEach(BiConsumer<Double, Sum> action) {
    byAge.forEach(action);
  }

  long rows() {
    return byAge.values().stream().mapToLong(sum -> sum.rows).sum();
  }

  int distinctAges() {
    return byAge.size();
  }

  double youngest() {
    return byAge.firstKey();
  }

  double oldest() {
    return byAge.lastKey();
  }

  /** The least-squares polynomial's coefficients, the constant first. */
  double[] polynomial(int degree) {
    double[][] design = new double[byAge.size()][degree + 1];
    double[] response = new double[byAge.size()];
    int row = 0;
    for (Map.Entry<Double, Sum> age : byAge.entrySet()) {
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
