package recoup.model.hedonic;

import java.util.List;
import java.util.Optional;
import recoup.base.FittedRanges;
import recoup.model.economy.Economy;
import recoup.model.economy.MarketRisk;
import recoup.model.economy.Outlook;
import recoup.model.residual.Method;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.Valuation;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.stats.Polyline;

/**
 * A model of the log of price, for sales with any columns and with or without an MSRP.
 *
 * @param band by percentile, the errors of sales that the fit had not seen, in units of their
 *     expected size and from their median
 * @param ranges what the sales covered, for the cautions
 * @param firstSale the month of the first sale
 */
public record HedonicModel(
    boolean synthetic,
    PriceEquation equation,
    TraitCoder coder,
    HedonicCatalogue catalogue,
    Noise noise,
    Polyline band,
    FittedRanges ranges,
    int firstSale,
    Outlook outlook,
    MarketRisk marketRisk)
    implements ResidualModel {

  /** The name of the range of a vehicle's MSRP over its make-model's median. */
  public static final String MSRP_RATIO = "msrp over its model's median";

  @Override
  public Method method() {
    return Method.HEDONIC;
  }

  @Override
  public List<Trait> traits() {
    return coder.traits();
  }

  /** It reads its {@link #traits} as they are written, and so no folded feature. */
  @Override
  public boolean reads(Feature feature) {
    return false;
  }

  @Override
  public List<String> segments() {
    return coder.levels(Trait.SEGMENT).stream().filter(level -> !level.isEmpty()).toList();
  }

  @Override
  public boolean feels(Economy economy, int month) {
    return !economy.isBaseline()
        && List.of(Slots.UNEMPLOYMENT, Slots.GAS_GROWTH).stream()
            .anyMatch(
                slot ->
                    equation.number(slot).isPresent()
                        && market().departure(slot, economy, month) != 0);
  }

  @Override
  public Valuation value(Vehicle vehicle, int month, Economy economy, Optional<Usage> usage) {
    return new HedonicValuation(this, new DescribedVehicle(this, vehicle, month, economy, usage));
  }

  MarketDrivers market() {
    return new MarketDrivers(outlook.baseline(), marketRisk.lastSale());
  }
}
