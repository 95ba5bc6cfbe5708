package recoup.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;
import org.apache.commons.math3.stat.regression.RegressionResults;

/**
 * Least squares with an intercept and a few terms, by a QR decomposition that is updated row by row
 * (Gentleman's Givens rotations, as in Miller's AS 274). It keeps no rows, and unlike
 * cross-products it does not square the condition number.
 */
public final class LeastSquares {
  public static final String INTERCEPT = "Intercept";

  private final MillerUpdatingRegression regression;
  private final List<String> terms;

  /** Starts a regression on the intercept and these terms. */
  public LeastSquares(List<String> terms) {
    this.regression = new MillerUpdatingRegression(terms.size(), true);
    this.terms = Stream.concat(Stream.of(INTERCEPT), terms.stream()).toList();
  }

  /** Adds a row: the response, then the terms. */
  public void add(double y, double... x) {
    regression.addObservation(x, y);
  }

  /**
   * The solution, or empty if the rows cannot tell the terms apart or leave no residual freedom.
   */
  public Optional<Regression> solve() {
    int size = terms.size();
    if (regression.getN() <= size) {
      return Optional.empty();
    }
    RegressionResults results = regression.regress();
    if (!Arrays.stream(results.getParameterEstimates()).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    RealMatrix covariance = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        covariance.setEntry(i, j, results.getCovarianceOfParameters(i, j));
      }
      // An exact fit has no standard errors, rather than errors of 0.
      covariance.setEntry(i, i, Math.pow(results.getStdErrorOfEstimate(i), 2));
    }
    return Optional.of(
        new Regression(
            terms,
            new ArrayRealVector(results.getParameterEstimates()),
            covariance,
            results.getN(),
            results.getN() - size,
            results.getErrorSumSquares(),
            results.getTotalSumSquares()));
  }
}
