package recoup.stats;

import java.util.stream.IntStream;

/**
 * Least squares from cross-products, by Cholesky's factorisation without pivoting. A column that
 * the columns before it explain is aliased: it is passed over, and its coefficient is 0. Commons
 * Math's factorisations refuse such a matrix, or choose the order themselves.
 */
public final class NormalEquations {
  /** The share of a column's sum of squares below which what is left of it is rounding error. */
  private static final double ALIASED = 1e-9;

  private final CrossProducts sums;
  private final int terms;
  private final double[][] factor;

  /** Factorises sums whose first {@code terms} columns are the terms, and the rest responses. */
  public NormalEquations(CrossProducts sums, int terms) {
    this.sums = sums;
    this.terms = terms;
    this.factor = new double[sums.columns()][];
    for (int i = 0; i < factor.length; i++) {
      double[] row = new double[Math.min(i + 1, terms)];
      int before = Math.min(i, terms);
      for (int j = 0; j < before; j++) {
        double pivot = factor[j][j];
        row[j] = pivot == 0 ? 0 : (sums.get(i, j) - dot(row, factor[j], j)) / pivot;
      }
      if (i < terms) {
        double left = sums.get(i, i) - dot(row, row, i);
        row[i] = left > ALIASED * Math.abs(sums.get(i, i)) ? Math.sqrt(left) : 0;
      }
      factor[i] = row;
    }
  }

  public boolean isAliased(int term) {
    return factor[term][term] == 0;
  }

  /** How many terms are not aliased. */
  public int rank() {
    return (int) IntStream.range(0, terms).filter(term -> !isAliased(term)).count();
  }

  /** The coefficients for a response, counted from 0. */
  public double[] coefficients(int response) {
    double[] solved = factor[terms + response].clone();
    for (int i = terms - 1; i >= 0; i--) {
      solved[i] = isAliased(i) ? 0 : solved[i] / factor[i][i];
      for (int j = 0; j < i; j++) {
        solved[j] -= solved[i] * factor[i][j];
      }
    }
    return solved;
  }

  /** The sum of squares that the terms leave of a response. */
  public double residualSquares(int response) {
    int column = terms + response;
    return Math.max(0, sums.get(column, column) - dot(factor[column], factor[column], terms));
  }

  /** The diagonal of {@code (X'X)^-1}: each coefficient's variance, in error variances. */
  public double[] unitVariances() {
    double[] variances = new double[terms];
    for (int term = 0; term < terms; term++) {
      double[] column = new double[terms];
      for (int i = term; i < terms; i++) {
        double rest = (i == term ? 1 : 0) - dot(factor[i], column, i);
        column[i] = isAliased(i) ? 0 : rest / factor[i][i];
      }
      variances[term] = dot(column, column, terms);
    }
    return variances;
  }

  /** {@code ln det(X'X)}, over the terms that are not aliased. */
  public double logDeterminant() {
    return IntStream.range(0, terms)
        .filter(term -> !isAliased(term))
        .mapToDouble(term -> 2 * Math.log(factor[term][term]))
        .sum();
  }

  /** Four running sums, so that the processor need not wait for each addition in turn. */
  private static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }
}
