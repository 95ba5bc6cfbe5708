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
    for (int i = 0; i < x.size(); i++) {
      double weighted = weight * x.value(i);
      double[] row = square[x.column(i)];
      right[x.column(i)] += weighted * response;
      for (int j = 0; j <= i; j++) {
        row[x.column(j)] += weighted * x.value(j);
      }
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

  /** {@code x' M x}. */
  static double quadratic(double[][] lower, SparseRow x) {
    double total = 0;
    for (int i = 0; i < x.size(); i++) {
      double[] row = lower[x.column(i)];
      double sum = row[x.column(i)] * x.value(i) / 2;
      for (int j = 0; j < i; j++) {
        sum += row[x.column(j)] * x.value(j);
      }
      total += 2 * sum * x.value(i);
    }
    return total;
  }
}
