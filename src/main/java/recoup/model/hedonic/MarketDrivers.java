package recoup.model.hedonic;

import recoup.model.economy.Economy;
import recoup.model.economy.MacroSeries;
import recoup.stats.additive.Covariates;

/**
 * The two series by which a segment may differ from the market: unemployment, and the growth of the
 * price of gas over a year. Past the last sale the baseline holds them, as it holds the market, so
 * only a scenario's departure from the baseline counts.
 */
public record MarketDrivers(Economy baseline, int lastSale) {
  /** Sets them at the baseline. A series that the history lacks is blank. */
  public void set(Covariates row, int month) {
    set(row, month, baseline);
  }

  void set(Covariates row, int month, Economy economy) {
    for (int slot = Slots.UNEMPLOYMENT; slot <= Slots.GAS_GROWTH; slot++) {
      double held = value(slot, baseline, Math.min(month, lastSale));
      row.setNumber(slot, economy == baseline ? held : held + departure(slot, economy, month));
    }
  }

  /** How far a scenario takes a driver from the baseline; 0 if either lacks it. */
  double departure(int slot, Economy economy, int month) {
    double departure = value(slot, economy, month) - value(slot, baseline, month);
    return Double.isNaN(departure) ? 0 : departure;
  }

  private static double value(int slot, Economy economy, int month) {
    return slot == Slots.UNEMPLOYMENT
        ? level(economy, MacroSeries.UNEMPLOYMENT, month)
        : level(economy, MacroSeries.GAS, month) / level(economy, MacroSeries.GAS, month - 12) - 1;
  }

  private static double level(Economy economy, MacroSeries series, int month) {
    return economy.find(series, month).orElse(Double.NaN);
  }
}
