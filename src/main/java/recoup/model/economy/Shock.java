package recoup.model.economy;

import static recoup.model.economy.MacroSeries.DEBT_SERVICE;
import static recoup.model.economy.MacroSeries.GAS;
import static recoup.model.economy.MacroSeries.INCOME;
import static recoup.model.economy.MacroSeries.INVENTORY_SALES;
import static recoup.model.economy.MacroSeries.NEW_SALES;
import static recoup.model.economy.MacroSeries.REGISTRATIONS;
import static recoup.model.economy.MacroSeries.UNEMPLOYMENT;
import static recoup.model.economy.MacroSeries.USED_INDEX;
import static recoup.stats.Polyline.through;

import com.google.common.collect.ImmutableMap;
import java.util.Set;
import recoup.stats.Polyline;

/** The named stresses, as departures from the baseline. The paths are ours. */
public enum Shock {
  RECESSION,
  OIL,
  CREDIT;

  // Pairs of months since the start and the departure: points for the two rates, else percent.
  private static final ImmutableMap<MacroSeries, Polyline> RECESSION_PATHS =
      ImmutableMap.of(
          UNEMPLOYMENT, through(0, 0, 24, 5, 30, 5, 96, 0),
          GAS, through(0, 0, 12, -25, 24, -25, 72, 0),
          USED_INDEX, through(0, 0, 12, -10, 24, -10, 60, 0),
          INVENTORY_SALES, through(0, 0, 9, 25, 30, 0),
          INCOME, through(0, 0, 18, -6, 30, -6, 96, 0),
          NEW_SALES, through(0, 0, 15, -25, 24, -25, 72, 0),
          REGISTRATIONS, through(0, 0, 15, -25, 24, -25, 72, 0));
  private static final ImmutableMap<MacroSeries, Polyline> OIL_PATHS =
      ImmutableMap.of(
          GAS, through(0, 0, 6, 50, 12, 65, 24, -10, 48, -10, 96, 0),
          UNEMPLOYMENT, through(6, 0, 30, 2.5, 72, 0),
          USED_INDEX, through(6, 0, 24, -3, 60, 0),
          INCOME, through(0, 0, 18, -2, 72, 0),
          NEW_SALES, through(0, 0, 18, -10, 60, 0),
          REGISTRATIONS, through(0, 0, 18, -10, 60, 0));
  private static final ImmutableMap<MacroSeries, Polyline> CREDIT_PATHS =
      ImmutableMap.of(DEBT_SERVICE, through(0, 0, 12, 2, 48, 2, 96, 0));

  /** A level under the shock, whose first month is 1. */
  double apply(MacroSeries series, double level, int monthsIn) {
    Polyline path = paths().get(series);
    double departure = path == null ? 0 : path.at(monthsIn);
    return series.isRate() ? level + departure : level * (1 + departure / 100);
  }

  /** The series that it moves. */
  Set<MacroSeries> series() {
    return paths().keySet();
  }

  /** A model needs at least one of these series for the shock to mean what its name says. */
  Set<MacroSeries> feltThrough() {
    return this == OIL ? Set.of(GAS) : series();
  }

  private ImmutableMap<MacroSeries, Polyline> paths() {
    return switch (this) {
      case RECESSION -> RECESSION_PATHS;
      case OIL -> OIL_PATHS;
      case CREDIT -> CREDIT_PATHS;
    };
  }
}
