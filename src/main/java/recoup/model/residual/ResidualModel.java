package recoup.model.residual;

import java.util.List;
import java.util.Optional;
import recoup.model.economy.Economy;
import recoup.model.economy.MarketRisk;
import recoup.model.economy.Outlook;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;

/** A fitted residual value model, by any method. */
public interface ResidualModel {
  Method method();

  /** Whether it was fitted on made-up sales. */
  boolean synthetic();

  Outlook outlook();

  MarketRisk marketRisk();

  /** Whether a table's column for this feature is read. */
  boolean reads(Feature feature);

  /** The columns that it reads as they are written. */
  default List<Trait> traits() {
    return List.of();
  }

  /** The segments that a market table may name. */
  List<String> segments();

  /** Whether a scenario moves any of the model's own macro terms from the baseline in a month. */
  boolean feels(Economy economy, int month);

  /** The method's own answer, before market changes and the used-car index move it. */
  Valuation value(Vehicle vehicle, int month, Economy economy, Optional<Usage> usage);

  /** A vehicle in a month of one of this model's economies. */
  default Forecast forecast(Vehicle vehicle, int month, Economy economy, Optional<Usage> usage) {
    if (!economy.market().isEmpty()) {
      economy.market().requireAmong(segments());
    }
    Valuation valuation = value(vehicle, month, economy, usage);
    return new Forecast(
        vehicle,
        month,
        economy,
        valuation,
        economy.factor(month, valuation.segment()),
        marketRisk());
  }

  /** Whether a scenario has an effect in a month. A market change does not hide a missed stress. */
  default boolean isReached(Economy economy, int month) {
    return feels(economy, month)
        || economy.indexRatio(month) != 1
        || (!economy.hasShocks() && economy.market().moves(month));
  }
}
