package recoup.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Nonlinear least squares for a few parameters, by Levenberg and Marquardt's method with Moré's
 * scaling. Unlike the optimiser in Commons Math it holds no Jacobian, so its memory does not grow
 * with the rows.
 *
 * @param minimum the parameters that fit best
 */
public record NonlinearLeastSquares(
    Problem problem, RealVector minimum, double residualSquares, RealMatrix inverseCurvature) {
  /** A curve and the rows that it is fitted to. */
  public interface Problem {
    int rows();

    /** Observed minus fitted. It fills {@code gradient} with the fitted value's derivatives. */
    double residual(int row, double[] parameters, double[] gradient);
  }

  /** {@code J'J}, {@code J'r} and {@code r'r} at one point. */
  private record Sums(RealMatrix curvature, RealVector slope, double squares) {}

  private static final int MAX_TRIALS = 500;
  private static final double MAX_DAMPING = 1e16;
  private static final double SINGULAR = 1e-13;

  /** A step must achieve this share of the fall that it promised. */
  private static final double LEAST_GAIN = 0.25;

  /** No step is longer than this many times a parameter's size, or it could land on a plateau. */
  private static final double LONGEST_STEP = 3;

  /** The minimum; empty if the parameters run away, or the rows cannot tell them apart. */
  public static Optional<NonlinearLeastSquares> solve(Problem problem, double... start) {
    RealVector at = new ArrayRealVector(start);
    Sums sums = sums(problem, at);
    double[] scale = new double[start.length];
    double damping = 1;
    for (int trial = 0; trial < MAX_TRIALS && damping < MAX_DAMPING; trial++) {
      Optional<RealMatrix> inverse = inverse(sums.curvature);
      double distance =
          inverse.isPresent() ? relativeSize(inverse.get().operate(sums.slope), at) : 1;
      boolean moved = false;
      if (distance > 1e-11) {
        RealMatrix damped = sums.curvature.copy();
        for (int j = 0; j < scale.length; j++) {
          scale[j] = Math.max(scale[j], damped.getEntry(j, j));
          damped.addToEntry(j, j, damping * scale[j]);
        }
        Optional<RealMatrix> dampedInverse = inverse(damped);
        if (dampedInverse.isPresent()) {
          RealVector step = dampedInverse.get().operate(sums.slope);
          double promised =
              step.dotProduct(sums.slope.mapMultiply(2).subtract(sums.curvature.operate(step)));
          Sums next = sums(problem, at.add(step));
          moved =
              relativeSize(step, at) <= LONGEST_STEP
                  && sums.squares - next.squares > LEAST_GAIN * Math.abs(promised);
          if (moved) {
            at = at.add(step);
            sums = next;
          }
        }
      }
      // This near the minimum, rounding hides any further fall in the sum of squares.
      if (!moved && distance < 1e-5) {
        RealMatrix last = inverse.orElseThrow();
        return Optional.of(
            new NonlinearLeastSquares(
                problem, at.add(last.operate(sums.slope)), sums.squares, last));
      }
      damping = moved ? damping / 5 : Math.max(1e-6, damping * 4);
    }
    return Optional.empty();
  }

  public double[] parameters() {
    return minimum.toArray();
  }

  /**
   * The covariance for independent errors of one size: {@code s²·(J'J)⁻¹}. NIST certifies this one,
   * so it tests the curvature that the sandwich uses.
   */
  RealMatrix covariance() {
    return inverseCurvature.scalarMultiply(
        residualSquares / (problem.rows() - minimum.getDimension()));
  }

  /**
   * Liang and Zeger's sandwich, times {@code G/(G - 1)·(n - 1)/(n - k)} for G clusters. It is NaN
   * unless there are more clusters than parameters.
   *
   * @param cluster each row's cluster; the rows of one must be adjacent
   */
  public RealMatrix clusteredCovariance(IntUnaryOperator cluster) {
    int n = problem.rows();
    int k = minimum.getDimension();
    double[] at = parameters();
    double[] gradient = new double[k];
    double[] score = new double[k];
    double[][] meat = new double[k][k];
    int clusters = 0;
    for (int row = 0; row < n; row++) {
      double residual = problem.residual(row, at, gradient);
      for (int j = 0; j < k; j++) {
        score[j] += residual * gradient[j];
      }
      if (row == n - 1 || cluster.applyAsInt(row) != cluster.applyAsInt(row + 1)) {
        addOuterProduct(meat, score);
        Arrays.fill(score, 0);
        clusters++;
      }
    }
    double correction =
        clusters > k ? clusters / (clusters - 1.0) * (n - 1.0) / (n - k) : Double.NaN;
    return inverseCurvature
        .multiply(MatrixUtils.createRealMatrix(meat))
        .multiply(inverseCurvature)
        .scalarMultiply(correction);
  }

  private static Sums sums(Problem problem, RealVector parameters) {
    double[] at = parameters.toArray();
    double[] gradient = new double[at.length];
    double[] slope = new double[at.length];
    double[][] curvature = new double[at.length][at.length];
    double squares = 0;
    for (int row = 0; row < problem.rows(); row++) {
      double residual = problem.residual(row, at, gradient);
      squares += residual * residual;
      for (int j = 0; j < at.length; j++) {
        slope[j] += residual * gradient[j];
      }
      addOuterProduct(curvature, gradient);
    }
    return new Sums(MatrixUtils.createRealMatrix(curvature), new ArrayRealVector(slope), squares);
  }

  private static void addOuterProduct(double[][] sum, double[] x) {
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        sum[i][j] += x[i] * x[j];
      }
    }
  }

  /** Inverts with the diagonal scaled to 1, so that the parameters' units do not matter. */
  private static Optional<RealMatrix> inverse(RealMatrix matrix) {
    double[] scales = new double[matrix.getRowDimension()];
    Arrays.setAll(scales, j -> 1 / Math.sqrt(matrix.getEntry(j, j)));
    if (!Arrays.stream(scales).allMatch(x -> Double.isFinite(x) && x > 0)) {
      return Optional.empty();
    }
    RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
    try {
      RealMatrix inverse =
          new CholeskyDecomposition(scale.multiply(matrix).multiply(scale), 1e-9, SINGULAR)
              .getSolver()
              .getInverse();
      return Optional.of(scale.multiply(inverse).multiply(scale));
    } catch (NonPositiveDefiniteMatrixException singular) {
      return Optional.empty();
    }
  }

  private static double relativeSize(RealVector step, RealVector at) {
    return step.ebeDivide(at.map(x -> Math.abs(x) + 0.1)).getLInfNorm();
  }
}
