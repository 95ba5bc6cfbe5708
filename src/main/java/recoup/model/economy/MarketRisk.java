package recoup.model.economy;

import recoup.stats.Polyline;

/**
 * How far the whole market may have moved from a forecast, some months after a model's last sale.
 *
 * @param monthlyStep the standard deviation of a month's move in the model's own market level, in
 *     logs; 0 if it has none
 */
public record MarketRisk(int lastSale, double monthlyStep) {
  /** Months, and the root mean square change in the log of the BLS used-car CPI, 1990 to 2026. */
  private static final Polyline HISTORY =
      Polyline.through(
          0, 0, 1, 0.012, 3, 0.030, 6, 0.046, 12, 0.074, 18, 0.095, 24, 0.113, 36, 0.139, 48, 0.155,
          60, 0.165, 84, 0.169);

  /** The months since the last sale, and 0 up to it. */
  public int horizon(int month) {
    return Math.max(0, month - lastSale);
  }

  /** κ(H), in logs: the larger of the index's past moves over H months and {@code step·√H}. */
  public double deviation(int month) {
    return Math.max(HISTORY.at(horizon(month)), monthlyStep * Math.sqrt(horizon(month)));
  }
}
