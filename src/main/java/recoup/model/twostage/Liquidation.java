package recoup.model.twostage;

import recoup.base.Quantity;

/**
 * A defaulted loan whose collateral was sold.
 *
 * @param recoveryRate proceeds over collateral value
 * @param lgd the realised loss over exposure
 */
public record Liquidation(double ltv, double recoveryRate, double lgd) {
  public Liquidation {
    Quantity.POSITIVE.check("ltv", ltv);
    Quantity.ANY.check("rr", recoveryRate);
  }

  /** A sale known by its recovery rate. */
  public static Liquidation ofRecovery(double ltv, double recoveryRate) {
    return new Liquidation(ltv, recoveryRate, Math.max(0, 1 - recoveryRate / ltv));
  }

  /** A sale known by its loss: {@code RR = (1 - LGD)·LTV}. */
  public static Liquidation ofLoss(double ltv, double lgd) {
    return new Liquidation(ltv, (1 - lgd) * ltv, Math.max(0, lgd));
  }
}
