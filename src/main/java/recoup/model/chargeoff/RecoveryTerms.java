package recoup.model.chargeoff;

import recoup.base.Quantity;

/**
 * The terms on which recoveries are valued.
 *
 * @param cost the share of each recovery that collecting it costs
 * @param rate the annual discount rate, continuously compounded
 * @param maxMonths how long after charge-off recoveries go on
 */
public record RecoveryTerms(double cost, double rate, double maxMonths) {
  public static final RecoveryTerms PUBLISHED = new RecoveryTerms(0.05, 0.09, 40);

  public RecoveryTerms {
    Quantity.FRACTION.check("cost", cost);
    Quantity.FRACTION.check("rate", rate);
    Quantity.POSITIVE.check("max_months", maxMonths);
  }
}
