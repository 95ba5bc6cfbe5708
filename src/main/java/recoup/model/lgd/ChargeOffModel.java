package recoup.model.lgd;

/**
 * Model III: after charge-off the balance is collected at the annual hazard {@code λ =
 * λ0·exp(β1·loan age + β2·DTI + β3·FICO)}, with loan age in months and DTI in points.
 */
public record ChargeOffModel(double baseHazard, double perLoanAge, double perDti, double perFico) {
  public static final ChargeOffModel PUBLISHED = new ChargeOffModel(0.49, 0, -0.0179, 0.00094);

  /** {@code 1 - (1 - c)·λ/(λ + r)·(1 - exp(-(λ + r)·h))}, with {@code h} years left to collect. */
  public double lgd(
      double monthsSinceChargeOff, double loanAge, double dti, double fico, RecoveryTerms terms) {
    double hazard = baseHazard * Math.exp(perLoanAge * loanAge + perDti * dti + perFico * fico);
    double yearsLeft = Math.max(0, terms.maxMonths() - monthsSinceChargeOff) / 12;
    double decay = hazard + terms.rate();
    return 1 + (1 - terms.cost()) * hazard / decay * Math.expm1(-decay * yearsLeft);
  }
}
