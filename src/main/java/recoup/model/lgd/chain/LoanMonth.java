package recoup.model.lgd.chain;

/**
 * One row of a panel. A number that is missing is NaN.
 *
 * @param month as {@link Months} counts
 * @param collections NaN only if the panel has no such column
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
    double value) {}
