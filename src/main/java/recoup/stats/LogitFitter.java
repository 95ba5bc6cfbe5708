package recoup.stats;

import java.util.List;
import java.util.function.Consumer;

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
    double[] at = new double[size];
    LogitSums sums = LogitSums.of(rows, at, null);
    for (int step = 1; ; step++) {
      NormalEquations newton =
          (this == FIRTH ? LogitSums.of(rows, at, sums.solve().inverse(size)) : sums).solve();
      double[] next = newton.coefficients(0);
      for (int term = 0; term < size; term++) {
        next[term] += newton.isAliased(term) ? 0 : at[term];
      }
      boolean converged = newton.explainedSquares(0) <= tolerance * (double) sums.n();
      if (converged || step == maxSteps) {
        return new Result(sums.regression(terms, next, this == FRACTIONAL), converged);
      }
      // The step is halved for as long as it lowers the objective by more than rounding.
      double before = sums.objective(this == FIRTH);
      double least = before - 1e-11 * Math.abs(before);
      sums = LogitSums.of(rows, next, null);
      for (int i = 0; i < MAX_HALVINGS && !(sums.objective(this == FIRTH) >= least); i++) {
        for (int term = 0; term < size; term++) {
          next[term] = (next[term] + at[term]) / 2;
        }
        sums = LogitSums.of(rows, next, null);
      }
      at = next;
    }
  }
}
