package recoup.model.chargeoff;

import recoup.model.panel.Loan;

/**
 * Model III: after charge-off the balance is collected at the annual hazard {@code λ =
 * λ0·exp(β1·loan age + β2·DTI + β3·FICO)}, with the loan's age at charge-off in months.
 *
 * @param ceiling the share {@code π} of the charged-off balance that can be collected at all
 */
public record ChargeOffModel(
    double baseHazard, double perLoanAge, double perDti, double perFico, double ceiling) {
  public static final ChargeOffModel PUBLISHED = new ChargeOffModel(0.49, 0, -0.0179, 0.00094, 1);

  /** The loss as a share of today's balance, with collection to the end of the recovery period. */
  public double lgd(double monthsSinceChargeOff, Loan loan, RecoveryTerms terms) {
    double monthsLeft = Math.max(0, terms.maxMonths() - monthsSinceChargeOff);
    return lgdOver(monthsLeft, monthsSinceChargeOff, hazard(loan), terms);
  }

  /** The loss to expect of a case over the months for which it was observed. */
  public double lgdSoFar(RecoveryCase watched, RecoveryTerms terms) {
    double hazard = hazard(watched.loan());
    return lgdOver(watched.monthsObserved(), watched.monthsSinceChargeOff(), hazard, terms);
  }

  /** Whether the hazard depends on the input. */
  public boolean uses(Loan.Input input) {
    return switch (input) {
      case LOAN_AGE -> perLoanAge != 0;
      case DTI -> perDti != 0;
      case FICO -> perFico != 0;
      case LTV -> false;
    };
  }

  /** The annual hazard. An input whose coefficient is 0 may be NaN, for missing. */
  private double hazard(Loan loan) {
    return baseHazard
        * Math.exp(
            term(perLoanAge, loan.age()) + term(perDti, loan.dti()) + term(perFico, loan.fico()));
  }

  /** The loss if collection goes on for {@code months} more. */
  private double lgdOver(
      double months, double monthsSinceChargeOff, double hazard, RecoveryTerms terms) {
    return 1
        - collectable(ceiling, hazard, monthsSinceChargeOff / 12)
            * recovered(hazard, months / 12, terms);
  }

  /** {@code (1 - c)·λ/(λ + r)·(1 - exp(-(λ + r)·h))}, for {@code h} years of collecting. */
  static double recovered(double hazard, double years, RecoveryTerms terms) {
    double decay = hazard + terms.rate();
    return -(1 - terms.cost()) * hazard / decay * Math.expm1(-decay * years);
  }

  /**
   * The share of today's balance that can be collected: {@code π·e^(-λt) / (1 - π + π·e^(-λt))}.
   */
  static double collectable(double ceiling, double hazard, double yearsSince) {
    if (ceiling == 1) {
      return 1;
    }
    double left = ceiling * Math.exp(-hazard * yearsSince);
    return left / (1 - ceiling + left);
  }

  private static double term(double coefficient, double input) {
    return coefficient == 0 ? 0 : coefficient * input;
  }
}
