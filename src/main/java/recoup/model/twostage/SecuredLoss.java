package recoup.model.twostage;

import recoup.stats.StandardNormal;

/**
 * The loss on a secured loan whose lender keeps no more than it is owed. LTV is exposure over
 * collateral value, and RR is sale proceeds over collateral value.
 */
public final class SecuredLoss {
  private SecuredLoss() {}

  /** {@code max(0, 1 - RR / LTV)}; nothing owed is nothing lost. */
  public static double naive(double ltv, double recoveryRate) {
    return ltv == 0 ? 0 : withinUnit(1 - recoveryRate / ltv);
  }

  /** The mean loss for a normal RR: {@code ((LTV - m)·Φ(z) + s·φ(z)) / LTV, z = (LTV - m) / s}. */
  public static double normal(double ltv, double mean, double sd) {
    if (ltv == 0 || sd == 0) {
      return naive(ltv, mean);
    }
    double z = (ltv - mean) / sd;
    return withinUnit(
        ((ltv - mean) * StandardNormal.below(z) + sd * StandardNormal.density(z)) / ltv);
  }

  /** An LGD held within [0, 1]. */
  public static double withinUnit(double lgd) {
    return Math.max(0, Math.min(1, lgd));
  }
}
