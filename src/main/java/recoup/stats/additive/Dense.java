package recoup.stats.additive;

import java.util.Arrays;
import recoup.stats.SparseRow;

/** Symmetric matrices as arrays of rows, of which the lower triangle is read. */
final class Dense {
  private Dense() {}

  /** A lower triangle of zeros. */
  static double[][] triangle(int n) {
    double[][] lower = new double[n][];
    Arrays.setAll(lower, i -> new double[i + 1]);
    return lower;
  }

  /** Sets the first {@code n} rows of the lower triangle to 0. */
  static void clear(double[][] lower, int n) {
    for (int i = 0; i < n; i++) {
      Arrays.fill(lower[i], 0, i + 1, 0);
    }
  }

  /** Adds to the entry of a pair, in whichever order they come. */
  static void add(double[][] lower, int i, int j, double value) {
    lower[Math.max(i, j)][Math.min(i, j)] += value;
  }

  /** Adds {@code weight · x x'} to a lower triangle, and {@code weight · x · response}. */
  static void addProducts(
      double[][] square, double[] right, SparseRow x, double weight, double response) {
    x.addProductsTo(square, weight);
    for (int i = 0; i < x.size(); i++) {
      right[x.column(i)] += weight * x.value(i) * response;
    }
  }

  /**
   * Subtracts from {@code target[0, length)} the rows that the entries [from, to) of {@code
   * weights} name, each times its weight. Most of a fit's arithmetic is here. Java turns the inner
   * loop into vector instructions with four rows at a time, but not with eight.
   */
  static void subtractRows(
      double[] target, int length, SparseRow weights, int from, int to, double[][] rows) {
    int last = to - 1;
    for (int k = from; k < to; k += 4) {
      double[] p = rows[weights.column(k)];
      double[] q = rows[weights.column(Math.min(k + 1, last))];
      double[] r = rows[weights.column(Math.min(k + 2, last))];
      double[] s = rows[weights.column(Math.min(k + 3, last))];
      double a = weights.value(k);
      double b = k + 1 < to ? weights.value(k + 1) : 0;
      double c = k + 2 < to ? weights.value(k + 2) : 0;
      double d = k + 3 < to ? weights.value(k + 3) : 0;
      for (int j = 0; j < length; j++) {
        target[j] -= (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
      }
    }
  }

  /** A copy of the first {@code n} rows of the lower triangle. */
  static double[][] corner(double[][] lower, int n) {
    double[][] copy = new double[n][];
    for (int i = 0; i < n; i++) {
      copy[i] = Arrays.copyOf(lower[i], i + 1);
    }
    return copy;
  }

  /** {@code x' M x}. Two rows are summed at a time, since each addition waits for the last. */
  static double quadratic(double[][] lower, SparseRow x) {
    int odd = x.size() % 2;
    double total = odd == 1 ? lower[x.column(0)][x.column(0)] * x.value(0) * x.value(0) : 0;
    for (int i = odd; i < x.size(); i += 2) {
      double[] p = lower[x.column(i)];
      double[] q = lower[x.column(i + 1)];
      double a = p[x.column(i)] * x.value(i) / 2;
      double b = q[x.column(i + 1)] * x.value(i + 1) / 2;
      for (int j = 0; j < i; j++) {
        int column = x.column(j);
        double value = x.value(j);
        a += p[column] * value;
        b += q[column] * value;
      }
      b += q[x.column(i)] * x.value(i);
      total += 2 * a * x.value(i);
      total += 2 * b * x.value(i + 1);
    }
    return total;
  }
}
