package recoup.model.residual;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.economy.Economy;
import recoup.model.economy.MarketRisk;
import recoup.model.vehicle.Vehicle;
import recoup.stats.StandardNormal;

/**
 * One vehicle in one month under one scenario, by any method. A quality is a percentile from 0 to
 * 1, and an empty one asks for the central forecast.
 *
 * @param factor what market changes and the used-car index multiply the valuation by
 */
public record Forecast(
    Vehicle vehicle,
    int month,
    Economy economy,
    Valuation valuation,
    double factor,
    MarketRisk marketRisk) {
  /** An amount under this share of the MSRP is taken to be in thousands, or a placeholder. */
  public static final double LEAST_PTM = 0.002;

  /** A date more than this many months after the last sale brings a caution. */
  private static final int FAR_MONTHS = 60;

  /** The price, in money. */
  public double value(OptionalDouble quality) {
    return factor * valuation.value(quality);
  }

  /** The price as a share of MSRP. */
  public double ptm(OptionalDouble quality) {
    return factor * valuation.ptm(quality);
  }

  /** The list price, given or from the catalogue. */
  public OptionalDouble msrp() {
    return valuation.msrp();
  }

  /** The price at every quality. */
  public PriceCurve byQuality() {
    return valuation.byQuality().times(factor);
  }

  /** κ(H): the standard deviation, in logs, of the market's move by this month. */
  public double marketDeviation() {
    return marketRisk.deviation(month);
  }

  /**
   * The price that a sale falls under with probability {@code p}: {@code median·exp(±√(d² +
   * (Φ⁻¹(p)·risk·κ)²))}, where {@code d} is the distance in logs from the median to quality p.
   */
  public double quantile(double p, double risk) {
    PriceCurve prices = byQuality();
    double median = prices.at(0.5);
    double z = StandardNormal.quantile(p);
    double own = Math.log(prices.at(p) / median);
    return median * Math.exp(Math.signum(z) * Math.hypot(own, z * risk * marketDeviation()));
  }

  /** Short phrases that say why the data support the number only weakly. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>(valuation.cautions());
    int horizon = marketRisk.horizon(month);
    if (horizon > FAR_MONTHS) {
      cautions.add(
          Words.format(
              "date %s is %s months past the last sale fitted, %s",
              Months.text(month), horizon, Months.text(marketRisk.lastSale())));
    }
    if (msrp().isPresent() && ptm(OptionalDouble.empty()) > 1) {
      cautions.add(
          Words.format(
              "the forecast, %,.0f, is above the MSRP, %,.0f",
              value(OptionalDouble.empty()), msrp().getAsDouble()));
    }
    if (economy.market().omits(valuation.segment())) {
      cautions.add("the market table has no change for the segment " + valuation.segment());
    }
    return cautions;
  }

  /** The typical car first. The last step ends at {@link #value}. */
  public List<Valuation.Step> steps(OptionalDouble quality) {
    List<Valuation.Step> steps = new ArrayList<>(valuation.steps(quality));
    if (factor != 1) {
      steps.add(new Valuation.Step("scenario", value(quality), economy.scenario().label()));
    }
    return steps;
  }
}
