package recoup.model.chain;

import recoup.model.panel.Loan;
import recoup.model.twostage.SecuredLoss;

/** Model I: a performing loan's LGD is linear in loan age (months), DTI, FICO and LTV (a ratio). */
public record PerformingModel(
    double intercept, double perLoanAge, double perDti, double perFico, double perLtv) {
  public static final PerformingModel PUBLISHED =
      new PerformingModel(0.199332076, -0.000381212, 0.001188566, -1.0878e-5, 0);

  /** The LGD, held within [0, 1]. A model without LTV does not read it. */
  public double lgd(Loan loan) {
    return SecuredLoss.withinUnit(
        intercept
            + perLoanAge * loan.age()
            + perDti * loan.dti()
            + perFico * loan.fico()
            + (perLtv == 0 ? 0 : perLtv * loan.ltv()));
  }
}
