package recoup.stats;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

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
    return Math.max(0, sums.get(terms + response, terms + response) - explainedSquares(response));
  }

  /** The sum of squares, about 0, that the terms explain of a response. */
  public double explainedSquares(int response) {
    return dot(factor[terms + response], factor[terms + response], terms);
  }

  /**
   * The first rows and columns of {@code (X'X)^-1}: the coefficients' covariance, in error
   * variances. An aliased term has NaN on the diagonal.
   */
  public RealMatrix inverse(int size) {
    double[][] columns = new double[size][];
    RealMatrix inverse = MatrixUtils.createRealMatrix(size, size);
    for (int term = 0; term < size; term++) {
      columns[term] = inverseFactor(term);
      for (int other = 0; other <= term; other++) {
        double entry = dot(columns[term], columns[other], terms);
        inverse.setEntry(term, other, entry);
        inverse.setEntry(other, term, entry);
      }
      inverse.addToEntry(term, term, isAliased(term) ? Double.NaN : 0);
    }
    return inverse;
  }

  /** A column of the inverse of the Cholesky factor. */
  private double[] inverseFactor(int term) {
    double[] column = new double[terms];
    for (int i = term; i < terms; i++) {
      double rest = (i == term ? 1 : 0) - dot(factor[i], column, i);
      column[i] = isAliased(i) ? 0 : rest / factor[i][i];
    }
    return column;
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
