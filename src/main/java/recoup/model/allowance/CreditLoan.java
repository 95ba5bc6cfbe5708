package recoup.model.allowance;

import com.google.common.base.Preconditions;

/**
 * A loan, with all that its expected loss depends on.
 *
 * @param stage 1 if performing, 2 if its risk has risen significantly, 3 if in default
 */
public record CreditLoan(
    Repayment repayment, int stage, MonthlyChances chances, Severity severity) {
  public static final int DEFAULTED = 3;

  public CreditLoan {
    Preconditions.checkArgument(stage >= 1 && stage <= DEFAULTED, "stage %s", stage);
  }

  /** The stage by IFRS 9's presumptions: 2 from 30 days late, and 3 from 90. */
  public static int stageAt(double daysLate) {
    return daysLate >= 90 ? DEFAULTED : daysLate >= 30 ? 2 : 1;
  }
}
