package recoup.stats;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.linear.ArrayRealVector;

/**
 * Fits the generalised linear model {@code E[y] = logistic(xβ)} by iteratively reweighted least
 * squares. It keeps no rows: each step replays them.
 */
public enum LogitFitter {
  /**
   * For a response from 0 to 1 (Papke and Wooldridge, 1996). The covariance is scaled by Pearson's
   * dispersion.
   */
  FRACTIONAL(1e-12, 50),
  /** For a response of 0 or 1. */
  BINARY(1e-22, 500),
  /**
   * For a response of 0 or 1, with Firth's (1993) penalty, which keeps the estimates finite where
   * the terms separate the two outcomes. No term may be aliased.
   */
  FIRTH(1e-22, 500);

  /** The regression at the last step, and whether the steps had settled by then. */
  public record Result(Regression regression, boolean converged) {}

  private static final int MAX_HALVINGS = 36;

  /** The fit has converged once a step would remove no more deviance than this, per row. */
  private final double tolerance;

  private final int maxSteps;

  LogitFitter(double tolerance, int maxSteps) {
    this.tolerance = tolerance;
    this.maxSteps = maxSteps;
  }

  /** Fits the terms. On every call, {@code rows} must add the same rows to the sums. */
  public Result fit(List<String> terms, Consumer<LogitSums> rows) {
    int size = terms.size();
    LogitSums at = LogitSums.of(rows, new double[size], null);
    for (int step = 1; ; step++) {
      NormalEquations information = at.solve();
      LogitSums working =
          this == FIRTH ? LogitSums.of(rows, at.coefficients(), information.inverse(size)) : at;
      NormalEquations solved = this == FIRTH ? working.solve() : information;
      double[] next = solved.coefficients(0);
      for (int term = 0; term < size; term++) {
        next[term] += solved.isAliased(term) ? 0 : at.coefficients()[term];
      }
      boolean converged = solved.explainedSquares(0) <= tolerance * (double) at.n();
      if (converged || step == maxSteps) {
        long freedom = at.n() - information.rank();
        double dispersion = this == FRACTIONAL ? at.pearson() / (double) freedom : 1;
        return new Result(
            new Regression(
                terms,
                new ArrayRealVector(next),
                information.inverse(size).scalarMultiply(dispersion),
                at.n(),
                freedom,
                at.residualSquares(),
                at.totalSquares()),
            converged);
      }
      at = climb(rows, at, next);
    }
  }

  /** Steps to {@code next}, and halves the step for as long as it lowers the objective. */
  private LogitSums climb(Consumer<LogitSums> rows, LogitSums from, double[] next) {
    double least = objective(from) - 1e-11 * Math.abs(objective(from));
    for (int halving = 0; halving < MAX_HALVINGS; halving++) {
      LogitSums sums = LogitSums.of(rows, next, null);
      if (objective(sums) >= least) {
        return sums;
      }
      for (int term = 0; term < next.length; term++) {
        next[term] = (next[term] + from.coefficients()[term]) / 2;
      }
    }
    return from;
  }

  /** The log likelihood, to which Firth adds half the log determinant of the information. */
  private double objective(LogitSums sums) {
    if (this != FIRTH) {
      return sums.logLikelihood();
    }
    NormalEquations information = sums.solve();
    return information.rank() < sums.coefficients().length
        ? Double.NEGATIVE_INFINITY
        : sums.logLikelihood() + information.logDeterminant() / 2;
  }
}
