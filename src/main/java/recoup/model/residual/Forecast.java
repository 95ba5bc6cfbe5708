package recoup.model.residual;

import java.util.Optional;
import java.util.OptionalDouble;
import recoup.model.economy.Economy;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Usage;
import recoup.stats.Logit;

/**
 * One vehicle in one month.
 *
 * @param age in months
 * @param mpy miles per year over its life
 */
public record Forecast(
    Identity vehicle,
    int month,
    Economy economy,
    Optional<Usage> usage,
    int age,
    double mpy,
    Pricer.Valuation valuation) {
  /** An amount under this share of the MSRP is taken to be in thousands, or a placeholder. */
  public static final double LEAST_PTM = 0.002;

  /** Price-to-MSRP, strictly between 0 and 1, at a percentile of quality or at none. */
  public double ptm(OptionalDouble quality) {
    double ptm = Logit.logistic(valuation.logit(quality));
    return Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), ptm));
  }

  /** Price-to-MSRP times MSRP. */
  public double value(OptionalDouble quality) {
    return ptm(quality) * vehicle.msrp();
  }
}
