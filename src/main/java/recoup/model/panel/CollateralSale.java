package recoup.model.panel;

/**
 * The sale of a loan's collateral.
 *
 * @param recorded the month of the row that tells of it
 * @param proceeds net of costs; NaN if unknown, and infinite if known only to have met the debt
 */
public record CollateralSale(int month, int recorded, double proceeds) {}
