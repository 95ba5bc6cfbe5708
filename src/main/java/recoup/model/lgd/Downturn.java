package recoup.model.lgd;

import recoup.base.Failure;
import recoup.stats.StandardNormal;

/** The LGD that goes with a stressed default rate (Frye and Jacobs, 2012). */
public final class Downturn {
  private Downturn() {}

  /**
   * {@code Φ(Φ⁻¹(stressed) − (Φ⁻¹(pd) − Φ⁻¹(pd·lgd)) / √(1 − correlation)) / stressed}, of
   * fractions.
   */
  public static double lgd(double stressedPd, double pd, double lgd, double correlation) {
    requireInside("stressed_pd", stressedPd);
    requireInside("pd", pd);
    if (correlation == 1) {
      throw Failure.num("correlation is 1; give a fraction below 1.");
    }
    if (lgd == 0) {
      return 0;
    }
    double shift =
        (StandardNormal.quantile(pd) - StandardNormal.quantile(pd * lgd))
            / Math.sqrt(1 - correlation);
    return Math.min(
        1, StandardNormal.below(StandardNormal.quantile(stressedPd) - shift) / stressedPd);
  }

  private static void requireInside(String name, double rate) {
    if (rate == 0 || rate == 1) {
      throw Failure.num("%s is %s; give a fraction above 0 and below 1.", name, rate);
    }
  }
}
