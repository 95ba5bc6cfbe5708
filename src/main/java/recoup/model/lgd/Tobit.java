package recoup.model.lgd;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import recoup.base.FitLog;
import recoup.model.drivers.DriverChecks;
import recoup.model.drivers.LinearDesign;
import recoup.model.drivers.LinearPredictor;
import recoup.stats.LikelihoodFitter;
import recoup.stats.LikelihoodFitter.Contribution;
import recoup.stats.SparseRow;
import recoup.stats.StandardNormal;

/**
 * The normal regression censored at 0 and 1. It is fitted in Olsen's (1978) parameters, β/σ and
 * 1/σ, in which the log likelihood is concave.
 */
final class Tobit {
  static final String SIGMA = "sigma of the errors";

  /** Below this Φ underflows, and its asymptote serves. */
  private static final double FAR_TAIL = -35;

  private Tobit() {}

  /** The mean of a normal number that is held to [0, 1]. */
  static double mean(double centre, double sigma) {
    double mean = sigma * (excess(centre / sigma) - excess((centre - 1) / sigma));
    return Math.max(0, Math.min(1, mean));
  }

  /** {@code E[max(0, z + Z)]} for a standard normal Z. */
  private static double excess(double z) {
    return z * StandardNormal.below(z) + StandardNormal.density(z);
  }

  static LinearPredictor fit(Losses losses, LinearDesign design, FitLog log) {
    int last = design.terms().size();
    double[] start = new double[last + 1];
    start[last] = 2;
    SparseRow entries = design.newRow();
    LikelihoodFitter.Maximum found =
        LikelihoodFitter.maximise(
            start,
            sink -> {
              for (int row = 0; row < losses.size(); row++) {
                double lgd = losses.lgd(row);
                sink.add(
                    design.encode(row, entries), losses.weight(row), (at, h) -> of(lgd, at, h));
              }
            });
    DriverChecks.settled(found.converged(), "The Tobit model", log);

    // Back to β and σ. At the maximum, the delta method gives their inverse information exactly.
    double sigma = 1 / found.parameters().getEntry(last);
    RealVector parameters = found.parameters().mapMultiply(sigma);
    parameters.setEntry(last, sigma);
    RealMatrix olsen = found.covariance();
    RealMatrix variances = MatrixUtils.createRealMatrix(last + 1, last + 1);
    for (int i = 0; i <= last; i++) {
      double byPrecision = -sigma * parameters.getEntry(i);
      double byOwn = i < last ? sigma : 0;
      variances.setEntry(
          i,
          i,
          byOwn * byOwn * olsen.getEntry(i, i)
              + 2 * byOwn * byPrecision * olsen.getEntry(i, last)
              + byPrecision * byPrecision * olsen.getEntry(last, last));
    }
    return design.predictor(parameters, variances, List.of(SIGMA), log);
  }

  private static Contribution of(double lgd, double index, double precision) {
    double error = precision * lgd - index;
    if (lgd > 0 && lgd < 1) {
      return new Contribution(
          Math.log(precision) - error * error / 2,
          error,
          1 / precision - error * lgd,
          1,
          -lgd,
          1 / (precision * precision) + lgd * lgd);
    }
    double sign = lgd == 0 ? 1 : -1;
    double z = sign * error;
    double chance = StandardNormal.below(z);
    double mills = z < FAR_TAIL ? -z - 1 / z : StandardNormal.density(z) / chance;
    double logChance =
        z < FAR_TAIL ? -z * z / 2 - Math.log(mills * Math.sqrt(2 * Math.PI)) : Math.log(chance);
    double bend = mills * (mills + z);
    return new Contribution(
        logChance, -sign * mills, sign * mills * lgd, bend, -bend * lgd, bend * lgd);
  }
}
