package recoup.model.lgd;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.drivers.DriverChecks;
import recoup.model.drivers.LinearDesign;
import recoup.model.drivers.LinearPredictor;
import recoup.stats.LikelihoodFitter;
import recoup.stats.LikelihoodFitter.Contribution;
import recoup.stats.Logit;
import recoup.stats.SparseRow;

/** Beta regression with a logit for the mean μ and one precision φ, by Fisher's scoring. */
final class BetaRegression {
  private static final String PRECISION = "log of the precision";

  private final Losses losses;
  private final LinearDesign design;

  /** The share of the way to a half by which each loss is moved. */
  private final double squeeze;

  private BetaRegression(Losses losses, LinearDesign design, double squeeze) {
    this.losses = losses;
    this.design = design;
    this.squeeze = squeeze;
  }

  static LinearPredictor fit(Losses losses, LinearDesign design, FitLog log) {
    long atEnds =
        IntStream.range(0, losses.size())
            .mapToDouble(losses::lgd)
            .filter(y -> y == 0 || y == 1)
            .count();
    if (atEnds > 0) {
      log.note(
          "A beta distribution has no 0 or 1, which the loss is in %s, so every loss became"
              + " (lgd * (n - 1) + 0.5) / n.",
          Words.count(atEnds, "row"));
    }
    BetaRegression beta = new BetaRegression(losses, design, atEnds > 0 ? 1.0 / losses.size() : 0);
    LikelihoodFitter.Maximum found =
        LikelihoodFitter.maximise(
            new double[design.terms().size() + 1], sink -> beta.replay(sink, false));
    DriverChecks.settled(found.converged(), "The beta model", log);
    RealMatrix covariance =
        LikelihoodFitter.covariance(found.parameters(), sink -> beta.replay(sink, true));
    return design.predictor(found.parameters(), covariance, List.of(PRECISION), log);
  }

  private void replay(LikelihoodFitter.Sink sink, boolean observed) {
    SparseRow entries = design.newRow();
    for (int row = 0; row < losses.size(); row++) {
      double y = losses.lgd(row) * (1 - squeeze) + squeeze / 2;
      sink.add(
          design.encode(row, entries),
          losses.weight(row),
          (index, logPrecision) -> of(y, index, Math.exp(logPrecision), observed));
    }
  }

  /** With the observed information, or else the expected, which is never negative. */
  private static Contribution of(double y, double index, double phi, boolean observed) {
    double mu = Logit.logistic(index);
    double a = mu * phi;
    double b = Logit.logistic(-index) * phi;
    if (!(a > 0 && b > 0 && Double.isFinite(phi))) {
      return new Contribution(Double.NEGATIVE_INFINITY, 0, 0, 0, 0, 0);
    }
    double slope = a * b / phi; // of a, by the index
    double all = Gamma.digamma(phi);
    double byA = all - Gamma.digamma(a) + Math.log(y);
    double byB = all - Gamma.digamma(b) + Math.log1p(-y);
    double byIndex = slope * (byA - byB);
    double byPrecision = a * byA + b * byB;
    double bendA = Gamma.trigamma(a);
    double bendB = Gamma.trigamma(b);
    double own = observed ? 1 : 0;
    return new Contribution(
        Gamma.logGamma(phi)
            - Gamma.logGamma(a)
            - Gamma.logGamma(b)
            + (a - 1) * Math.log(y)
            + (b - 1) * Math.log1p(-y),
        byIndex,
        byPrecision,
        slope * slope * (bendA + bendB) - own * byIndex * (1 - 2 * mu),
        slope * (a * bendA - b * bendB) - own * byIndex,
        a * a * bendA + b * b * bendB - phi * phi * Gamma.trigamma(phi) - own * byPrecision);
  }
}
