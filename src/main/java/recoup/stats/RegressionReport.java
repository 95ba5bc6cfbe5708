package recoup.stats;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;

/** What Excel's regression tool reports of a fit. A figure that is undefined is not finite. */
public record RegressionReport(LeastSquares.Fit fit) {
  public int regressionFreedom() {
    return fit.coefficients().size() - 1;
  }

  public long residualFreedom() {
    return fit.n() - fit.coefficients().size();
  }

  public double regressionSquares() {
    return Math.max(0, fit.totalSquares() - fit.residualSquares());
  }

  public double regressionMeanSquare() {
    return regressionSquares() / regressionFreedom();
  }

  public double residualMeanSquare() {
    return fit.residualSquares() / residualFreedom();
  }

  public double rSquare() {
    return regressionSquares() / fit.totalSquares();
  }

  public double adjustedRSquare() {
    return 1 - (1 - rSquare()) * (fit.n() - 1.0) / residualFreedom();
  }

  public double standardError() {
    return Math.sqrt(residualMeanSquare());
  }

  public double f() {
    return regressionMeanSquare() / residualMeanSquare();
  }

  public double significanceF() {
    return upperTail(f(), regressionFreedom());
  }

  public double t(Estimate coefficient) {
    return coefficient.value() / coefficient.standardError().orElse(Double.NaN);
  }

  /** The two-sided p-value. */
  public double p(Estimate coefficient) {
    return upperTail(t(coefficient) * t(coefficient), 1);
  }

  /** Half the width of the 95% confidence interval. */
  public double margin(Estimate coefficient) {
    return new TDistribution(null, (double) residualFreedom(), 1e-13)
            .inverseCumulativeProbability(0.975)
        * coefficient.standardError().orElse(Double.NaN);
  }

  /** Taken directly, since 1 minus the distribution function is 0 below 1e-16. */
  private double upperTail(double f, int freedom) {
    double residual = (double) residualFreedom();
    return Double.isFinite(f)
        ? Beta.regularizedBeta(residual / (residual + freedom * f), residual / 2, freedom / 2.0)
        : Double.NaN;
  }
}
