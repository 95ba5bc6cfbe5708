package recoup.model.hedonic.fit;

import recoup.model.hedonic.HedonicModel;

/**
 * A fitted model, and how well it forecasts each of its own sales when that sale is left out.
 *
 * @param r2 of the log of price
 * @param rmse in the log of price
 * @param medianError the median of the errors' sizes, as a share of the price
 */
public record HedonicFit(
    HedonicModel model, long sales, double r2, double rmse, double medianError) {}
