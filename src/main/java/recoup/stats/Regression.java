package recoup.stats;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The result of any regression. Its vector and matrix are shared, and must not be changed.
 *
 * @param covariance NaN on the diagonal for a term without a standard error, such as an aliased one
 * @param freedom the residual degrees of freedom
 * @param totalSquares the response's sum of squares about its mean
 */
public record Regression(
    List<String> terms,
    RealVector coefficients,
    RealMatrix covariance,
    long n,
    long freedom,
    double residualSquares,
    double totalSquares) {
  public Regression {
    terms = List.copyOf(terms);
  }

  /** Each term's estimate, in order. */
  public List<Estimate> estimates() {
    return IntStream.range(0, terms.size()).mapToObj(this::estimate).toList();
  }

  /** A term's estimate. One that the fit left out is fixed at 0. */
  public Estimate estimate(String term) {
    return terms.contains(term) ? estimate(terms.indexOf(term)) : Estimate.fixed(0);
  }

  private Estimate estimate(int term) {
    return Estimate.of(coefficients.getEntry(term), Math.sqrt(covariance.getEntry(term, term)));
  }

  /** The estimate of a weighted sum of the coefficients. */
  public Estimate combination(RealVector weights) {
    double variance = weights.dotProduct(covariance.operate(weights));
    return Estimate.of(weights.dotProduct(coefficients), Math.sqrt(variance));
  }

  /** Empty if the response does not vary. */
  public OptionalDouble r2() {
    return ErrorMeasures.r2(residualSquares, totalSquares);
  }
}
