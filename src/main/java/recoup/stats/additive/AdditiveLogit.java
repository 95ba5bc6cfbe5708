package recoup.stats.additive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import recoup.stats.Logit;
import recoup.stats.SparseRow;

/**
 * Fits {@code E[y] = logistic(Σ terms)} by penalised, iteratively reweighted least squares, and
 * each term's variance along with it. It keeps no rows: each step replays them.
 */
public enum AdditiveLogit {
  /** For a response of 0 or 1. */
  BINARY,
  /** For a response from 0 to 1. The likelihood is scaled by Pearson's dispersion. */
  FRACTIONAL;

  private static final int VARIANCE_ROUNDS = 13;
  private static final int MOST_ROUNDS = 70;

  /** The fit has converged once a step gains less than this in log likelihood. */
  private static final double SETTLED = 1e-10;

  /** A step is shortened until the logits move by no more than this, in root mean square. */
  private static final double LONGEST_STEP = 2;

  /**
   * The variances wait for a step this short. Until then the rows' weights are far from their final
   * ones, above all where the event is rare.
   */
  private static final double SHORT_STEP = 0.25;

  /** Takes one row, which it does not keep. A weight counts as so many rows. */
  @FunctionalInterface
  public interface RowSink {
    void add(Covariates row, double response, double weight);
  }

  /** Gives the same rows on every call. */
  @FunctionalInterface
  public interface Replay {
    void into(RowSink sink);
  }

  /** The terms in the order given, and whether the steps had settled. */
  public record Outcome(List<FittedTerm> terms, double dispersion, boolean converged) {}

  /** Fits the terms, of which one should be {@link AdditiveTerm#constant}. */
  public Outcome fit(List<AdditiveTerm> terms, Replay rows) {
    ColumnSet columns =
        new ColumnSet(terms, see -> rows.into((row, response, weight) -> see.accept(row)));
    int p = columns.size();
    Places places = Places.inOrder(p);
    Elimination elimination = new Elimination(p, 0, 1);
    double[] beta = new double[p];
    Variances variances = Variances.GUESSED;
    double freedom = 0;
    int updates = 0;
    for (int round = 1; ; round++) {
      Pass pass = new Pass(columns, beta, round == 1);
      rows.into(pass);
      double dispersion =
          this == BINARY || round == 1
              ? 1
              : Math.max(1e-6, pass.pearson / Math.max(1, pass.weights - freedom));
      double[][] information = pass.information(dispersion);
      double[][] penalised = pass.information(dispersion);
      columns.penalise(penalised, places, variances);
      elimination.eliminate(penalised, pass.right);
      double[][] covariance = new double[p][p];
      elimination.complete(covariance);
      double[] next = elimination.solution(new double[0]);
      double[] step = new double[p];
      for (int i = 0; i < p; i++) {
        next[i] /= dispersion;
        step[i] = next[i] - beta[i];
      }
      double gain = quadratic(information, step);
      double length = Math.sqrt(gain * dispersion / pass.curvature);
      double share = round == 1 ? 1 : Math.min(1, LONGEST_STEP / length);
      for (int i = 0; i < p; i++) {
        beta[i] += share * step[i];
      }
      Variances.Evidence evidence = new Variances.Evidence();
      columns.weigh(beta, covariance, places, variances, evidence);
      freedom = terms.stream().mapToDouble(term -> evidence.freedom(term.name())).sum();
      boolean converged = updates == VARIANCE_ROUNDS && gain < SETTLED;
      if (converged || round == MOST_ROUNDS) {
        Map<String, Map<Long, Shape>> shapes = new HashMap<>();
        columns.shapes(beta, shapes);
        return new Outcome(
            ColumnSet.fitted(terms, shapes, variances, evidence), dispersion, converged);
      }
      if (round > 2 && length < SHORT_STEP && updates < VARIANCE_ROUNDS) {
        updates++;
        variances = variances.updated(evidence);
      }
    }
  }

  private static double quadratic(double[][] lower, double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j <= i; j++) {
        sum += (i == j ? 1 : 2) * lower[i][j] * x[i] * x[j];
      }
    }
    return sum;
  }

  /** The weighted products of the columns and the working response. */
  private static final class Pass implements RowSink {
    private final ColumnSet columns;
    private final double[] beta;
    private final boolean first;
    private final SparseRow entries;
    private final double[][] square;
    private final double[] right;
    private double weights;
    private double curvature;
    private double pearson;

    Pass(ColumnSet columns, double[] beta, boolean first) {
      this.columns = columns;
      this.beta = beta;
      this.first = first;
      this.entries = new SparseRow(beta.length);
      this.square = Dense.triangle(beta.length);
      this.right = new double[beta.length];
    }

    @Override
    public void add(Covariates row, double response, double weight) {
      entries.clear();
      columns.encode(row, 0, entries);
      // As is usual, the first pass starts from each response, drawn halfway toward a half.
      double logit = first ? Logit.logit((response + 0.5) / 2) : entries.dot(beta);
      double expected = Logit.logistic(logit);
      double variance = Math.max(expected * (1 - expected), 1e-10);
      double error = response - expected;
      Dense.addProducts(square, right, entries, weight * variance, logit + error / variance);
      weights += weight;
      curvature += weight * variance;
      pearson += weight * error * error / variance;
    }

    double[][] information(double dispersion) {
      double[][] lower = new double[square.length][];
      for (int i = 0; i < lower.length; i++) {
        lower[i] = new double[i + 1];
        for (int j = 0; j <= i; j++) {
          lower[i][j] = square[i][j] / dispersion;
        }
      }
      return lower;
    }
  }
}
