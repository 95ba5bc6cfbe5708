package recoup.stats.additive;

import java.util.Arrays;
import recoup.stats.SparseRow;

/**
 * Matrices as arrays of rows. All the work is done by adding multiples of whole rows, which Java
 * turns into vector instructions, and which can pass over the many zeros of a design of levels.
 */
final class Dense {
  /** So many rows are taken at a time, to stay in the processor's cache. */
  private static final int BAND = 48;

  /** The share of a diagonal entry below which what is left of it is rounding error. */
  private static final double ROUNDING = 1e-13;

  private Dense() {}

  /** {@code target[from, to) += sign · Σ weights[k] · rows[k]}, over {@code k} in [first, last). */
  static void addRows(
      double[] target,
      int from,
      int to,
      double sign,
      double[] weights,
      double[][] rows,
      int first,
      int last) {
    int a = 0;
    int b = 0;
    int c = 0;
    int found = 0;
    for (int k = first; k < last; k++) {
      if (weights[k] == 0) {
        continue;
      }
      if (++found == 4) {
        addFour(
            target,
            from,
            to,
            sign * weights[a],
            rows[a],
            sign * weights[b],
            rows[b],
            sign * weights[c],
            rows[c],
            sign * weights[k],
            rows[k]);
        found = 0;
      }
      a = b;
      b = c;
      c = k;
    }
    for (; found > 0; found--) {
      addOne(target, from, to, sign * weights[c], rows[c]);
      c = b;
      b = a;
    }
  }

  private static void addOne(double[] target, int from, int to, double weight, double[] row) {
    for (int j = from; j < to; j++) {
      target[j] += weight * row[j];
    }
  }

  private static void addFour(
      double[] target,
      int from,
      int to,
      double a,
      double[] p,
      double b,
      double[] q,
      double c,
      double[] r,
      double d,
      double[] s) {
    for (int j = from; j < to; j++) {
      target[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
    }
  }

  /** {@code left · right}, which has {@code width} columns. */
  static double[][] product(double[][] left, double[][] right, int width) {
    double[][] product = new double[left.length][width];
    for (int i = 0; i < left.length; i++) {
      addRows(product[i], 0, width, 1, left[i], right, 0, right.length);
    }
    return product;
  }

  static double[][] transposed(double[][] matrix, int width) {
    double[][] turned = new double[width][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < width; j++) {
        turned[j][i] = matrix[i][j];
      }
    }
    return turned;
  }

  /** The matrix times a vector, over the vector's length. */
  static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        product[i] += matrix[i][j] * vector[j];
      }
    }
    return product;
  }

  /** A lower triangle of zeros. */
  static double[][] triangle(int n) {
    double[][] lower = new double[n][];
    Arrays.setAll(lower, i -> new double[i + 1]);
    return lower;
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

  /** The whole inverse of the first {@code n} rows and columns of a positive lower triangle. */
  static double[][] inverse(double[][] lower, int n) {
    double[][] upper = cholesky(lower, n);
    double[][] weights = new double[BAND][n];
    double[][] half = new double[n][n]; // the inverse of U', which is a lower triangle
    for (int top = 0; top < n; top += BAND) {
      int end = Math.min(n, top + BAND);
      columns(upper, top, end, 0, end, weights);
      for (int k = 0; k <= top; k += BAND) {
        for (int i = top; i < end; i++) {
          int last = Math.min(i, k + BAND);
          addRows(half[i], 0, last, -1, weights[i - top], half, k, last);
          if (k == top) {
            half[i][i] = 1;
            scale(half[i], 0, i + 1, 1 / upper[i][i]);
          }
        }
      }
    }
    double[][] inverse = upper;
    for (int top = 0; top < n; top += BAND) {
      int end = Math.min(n, top + BAND);
      columns(half, top, end, top, n, weights);
      for (int i = top; i < end; i++) {
        Arrays.fill(inverse[i], 0);
      }
      for (int k = top; k < n; k += BAND) {
        for (int i = top; i < end; i++) {
          addRows(inverse[i], 0, i + 1, 1, weights[i - top], half, k, Math.min(n, k + BAND));
        }
      }
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        inverse[j][i] = inverse[i][j];
      }
    }
    return inverse;
  }

  /** The upper triangle U for which U'U is the matrix. */
  private static double[][] cholesky(double[][] lower, int n) {
    double[][] upper = new double[n][n];
    double[][] weights = new double[BAND][n];
    for (int top = 0; top < n; top += BAND) {
      int end = Math.min(n, top + BAND);
      for (int j = top; j < n; j++) {
        for (int i = top; i < Math.min(end, j + 1); i++) {
          upper[i][j] = lower[j][i];
        }
      }
      columns(upper, top, end, 0, top, weights);
      for (int k = 0; k < top; k += BAND) {
        for (int i = top; i < end; i++) {
          addRows(upper[i], i, n, -1, weights[i - top], upper, k, k + BAND);
        }
      }
      for (int i = top; i < end; i++) {
        columns(upper, i, i + 1, top, i, weights);
        addRows(upper[i], i, n, -1, weights[0], upper, top, i);
        upper[i][i] = Math.max(upper[i][i], ROUNDING * lower[i][i]);
        scale(upper[i], i, n, 1 / Math.sqrt(upper[i][i]));
      }
    }
    return upper;
  }

  /** Copies the columns [left, right) of the rows [first, last) into the rows of {@code into}. */
  private static void columns(
      double[][] matrix, int left, int right, int first, int last, double[][] into) {
    for (int k = first; k < last; k++) {
      for (int j = left; j < right; j++) {
        into[j - left][k] = matrix[k][j];
      }
    }
  }

  private static void scale(double[] row, int from, int to, double factor) {
    for (int j = from; j < to; j++) {
      row[j] *= factor;
    }
  }
}
