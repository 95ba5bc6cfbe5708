package recoup.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;
import org.apache.commons.math3.stat.regression.RegressionResults;

/**
 * Least squares with an intercept and a few terms, by a QR decomposition that is updated row by row
 * (Gentleman's Givens rotations, as in Miller's AS 274). It keeps no rows, and unlike
 * cross-products it does not square the condition number.
 */
public final class LeastSquares {
  /**
   * A solution.
   *
   * @param coefficients the intercept, then one for each term
   * @param residualSquares the sum of squared residuals
   * @param totalSquares the sum of squares about the mean
   */
  public record Fit(
      long n, List<Estimate> coefficients, double residualSquares, double totalSquares) {
    public Fit {
      coefficients = List.copyOf(coefficients);
    }

    /** The value of coefficient {@code index}, where 0 is the intercept. */
    public double coefficient(int index) {
      return coefficients.get(index).value();
    }
  }

  private final MillerUpdatingRegression regression;
  private final int terms;

  /** Starts a regression on {@code terms} terms besides the intercept. */
  public LeastSquares(int terms) {
    this.regression = new MillerUpdatingRegression(terms, true);
    this.terms = terms;
  }

  /** Adds a row: the response, then the terms. */
  public void add(double y, double... x) {
    regression.addObservation(x, y);
  }

  /**
   * The solution, or empty if the rows cannot tell the terms apart or leave no residual freedom.
   */
  public Optional<Fit> solve() {
    if (regression.getN() <= terms + 1) {
      return Optional.empty();
    }
    RegressionResults results = regression.regress();
    List<Estimate> coefficients = new ArrayList<>();
    for (int i = 0; i <= terms; i++) {
      if (!Double.isFinite(results.getParameterEstimate(i))) {
        return Optional.empty();
      }
      coefficients.add(
          Estimate.of(results.getParameterEstimate(i), results.getStdErrorOfEstimate(i)));
    }
    return Optional.of(
        new Fit(
            results.getN(),
            coefficients,
            results.getErrorSumSquares(),
            results.getTotalSumSquares()));
  }
}
