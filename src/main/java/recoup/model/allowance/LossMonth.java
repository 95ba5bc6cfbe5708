package recoup.model.allowance;

/**
 * One month k of a loan's schedule. A loan in default has only month 0.
 *
 * @param exposure B(k−1), what is owed at the month's start
 * @param survival S(k−1), the chance that the loan is open then
 * @param defaults d(k), the chance that an open loan defaults
 * @param prepays p(k), the chance that it prepays if it does not default
 * @param collateral V(k), the vehicle's value; NaN if the LGD does not depend on it
 */
public record LossMonth(
    int month,
    double exposure,
    double survival,
    double defaults,
    double prepays,
    double collateral,
    double lgd,
    double discount) {

  /** The month's expected loss, in today's money. */
  public double loss() {
    return exposure * survival * defaults * lgd * discount;
  }

  public double ltv() {
    return exposure / collateral;
  }

  /** S(k), the chance that the loan has neither defaulted nor prepaid by the month's end. */
  public double open() {
    return survival * (1 - defaults) * (1 - prepays);
  }
}
