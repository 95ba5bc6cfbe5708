package recoup.kinds.residual;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.ReturnOption;
import recoup.model.vehicle.Vehicle;
import recoup.table.grid.Field;

/**
 * Makes a forecast from the fields of one cell, and sees that the baseline never passes for a
 * stress. Not thread-safe.
 */
public final class Forecaster {
  private final ResidualModel model;
  private final Supplier<Set<Integer>> months;
  private final Map<Scenario, Boolean> reached = new HashMap<>();

  private Forecaster(ResidualModel model, Supplier<Set<Integer>> months) {
    this.model = model;
    this.months = months;
  }

  /** For a function's cells, which fail if a stress misses all of the call's months. */
  public static Forecaster forCall(ResidualModel model, Supplier<Set<Integer>> months) {
    return new Forecaster(model, months);
  }

  /** The forecast at the date, or at the vehicle's sale if the date is blank. */
  public Forecast forecast(Vehicle vehicle, Field date, Economy economy, Field usage) {
    int month = ForecastInputs.month(date, vehicle);
    Forecast forecast = model.forecast(vehicle, month, economy, ForecastInputs.usage(usage));
    if (!economy.isBaseline() && !model.isReached(economy, month) && !reachesAny(economy)) {
      requireReach(model, economy, month);
    }
    return forecast;
  }

  /** A lease's expected loss, and its probability of return. */
  public static List<?> returnOption(Forecast forecast, Field residual) {
    ReturnOption option = ReturnOption.of(forecast, residual.number(Quantity.POSITIVE));
    return List.of(option.expectedLoss(), option.probability());
  }

  /**
   * Refuses a stress that misses a month and has no start, as the user may not know the model's.
   */
  public static void requireReach(ResidualModel model, Economy economy, int month) {
    if (economy.isUndatedStress() && !model.isReached(economy, month)) {
      String name = economy.scenario().label();
      throw Failure.num(
          "%s starts in %s, after the model's history, so in %s it %s and the forecast would be the"
              + " baseline's; give its start, as in \"%s %s\".",
          name,
          Months.text(economy.start()),
          Months.text(month),
          month < economy.start() ? "has not begun" : "has no effect",
          name,
          Months.text(month - 12));
    }
  }

  private boolean reachesAny(Economy economy) {
    return reached.computeIfAbsent(
        economy.scenario(),
        any -> months.get().stream().anyMatch(month -> reaches(economy, month)));
  }

  private boolean reaches(Economy economy, int month) {
    try {
      return model.isReached(economy, month);
    } catch (Failure outsideTheEconomy) {
      return false;
    }
  }
}
