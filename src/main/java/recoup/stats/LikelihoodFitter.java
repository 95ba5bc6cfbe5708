package recoup.stats;

import java.util.function.Consumer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import recoup.base.Failure;

/**
 * Newton's method for a likelihood that depends on each row through its index {@code xβ} and one
 * further parameter θ, such as a Tobit model's spread. It keeps no rows: each step replays them.
 */
public final class LikelihoodFitter {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 40;

  /** The fit has converged once a step would remove no more deviance than this, per row. */
  private static final double TOLERANCE = 1e-18;

  /**
   * One row's log likelihood, with its derivatives by the index and by θ, and its information: the
   * second derivatives with their signs changed.
   */
  public record Contribution(
      double logLikelihood,
      double byIndex,
      double byFurther,
      double indexInformation,
      double crossInformation,
      double furtherInformation) {}

  /** A row's contribution at an index and a θ. */
  @FunctionalInterface
  public interface RowLikelihood {
    Contribution at(double index, double further);
  }

  /** Takes one row, which it does not keep. */
  @FunctionalInterface
  public interface Sink {
    void add(SparseRow row, double weight, RowLikelihood likelihood);
  }

  /** β and then θ, with the inverse of the information. An aliased term has NaN on its diagonal. */
  public record Maximum(RealVector parameters, RealMatrix covariance, boolean converged) {}

  private final double[] at;

  /** The information, and in its last row the gradient. */
  private final CrossProducts sums;

  private double logLikelihood;
  private long n;

  private LikelihoodFitter(double[] at, Consumer<Sink> rows) {
    this.at = at;
    this.sums = new CrossProducts(at.length + 1);
    rows.accept(this::add);
  }

  /** Climbs from {@code start}, which is β and then θ. The information must never be negative. */
  public static Maximum maximise(double[] start, Consumer<Sink> rows) {
    LikelihoodFitter now = new LikelihoodFitter(start, rows);
    for (int steps = 1; ; steps++) {
      NormalEquations newton = new NormalEquations(now.sums, start.length);
      boolean converged = newton.explainedSquares(0) <= TOLERANCE * (double) now.n;
      if (converged || steps == MAX_STEPS) {
        return new Maximum(new ArrayRealVector(now.at), newton.inverse(start.length), converged);
      }
      now = now.moved(newton.coefficients(0), rows);
    }
  }

  /** The inverse of the information at these parameters. */
  public static RealMatrix covariance(RealVector parameters, Consumer<Sink> rows) {
    int size = parameters.getDimension();
    return new NormalEquations(new LikelihoodFitter(parameters.toArray(), rows).sums, size)
        .inverse(size);
  }

  /** The step is halved for as long as it lowers the likelihood by more than rounding. */
  private LikelihoodFitter moved(double[] step, Consumer<Sink> rows) {
    double least = logLikelihood - 1e-11 * (Math.abs(logLikelihood) + (double) n);
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      double[] next = at.clone();
      for (int i = 0; i < next.length; i++) {
        next[i] += Math.scalb(step[i], -halvings);
      }
      LikelihoodFitter there = new LikelihoodFitter(next, rows);
      if (there.logLikelihood >= least) {
        return there;
      }
    }
    throw Failure.num("The fit found no maximum of its likelihood; check for extreme values.");
  }

  private void add(SparseRow row, double weight, RowLikelihood likelihood) {
    int last = at.length - 1;
    Contribution own = likelihood.at(row.dot(at), at[last]);
    sums.add(row, weight * own.indexInformation());
    double[] further = sums.row(last);
    double[] gradient = sums.row(last + 1);
    for (int i = 0; i < row.size(); i++) {
      further[row.column(i)] += weight * own.crossInformation() * row.value(i);
      gradient[row.column(i)] += weight * own.byIndex() * row.value(i);
    }
    further[last] += weight * own.furtherInformation();
    gradient[last] += weight * own.byFurther();
    logLikelihood += weight * own.logLikelihood();
    n++;
  }
}
