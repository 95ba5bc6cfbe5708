package recoup.model.panel;

/**
 * The sale of a loan's collateral.
 *
 * @param recorded the month of the row that reports it
 * @param proceeds net of costs; NaN if unknown, and infinite if known only to have covered the debt
 */
public record CollateralSale(int month, int recorded, double proceeds) {}
