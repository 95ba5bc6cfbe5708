package recoup.model.panel;

import recoup.base.Months;

/**
 * One row of a panel. A number that is missing is NaN.
 *
 * @param month as {@link Months} counts
 * @param collections NaN if the panel has no such column, or the cell is unreadable
 * @param value the collateral's
 */
public record LoanMonth(
    int month,
    double age,
    double dti,
    double fico,
    double balance,
    double daysLate,
    double collections,
    double value) {
  /** Arrears count 30 days to a month. */
  public static final int DAYS_A_MONTH = 30;

  /** Fifty years. Longer arrears cannot be meant, and readers take them as missing. */
  public static final int MAX_DAYS_LATE = 18_000;
}
