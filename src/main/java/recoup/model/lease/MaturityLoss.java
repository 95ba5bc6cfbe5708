package recoup.model.lease;

import static recoup.model.lease.LeaseRisk.REACH;

/**
 * The loss on the leases that mature in one month, averaged over quality, against the market's move
 * M. Cars are binned by the move under which they come back, so its size does not grow with the
 * book's. Not thread-safe.
 */
final class MaturityLoss {
  private static final int BINS_A_DEVIATION = 8;
  private static final int NODES_A_BIN = 16;
  private static final int NODES_A_DEVIATION = BINS_A_DEVIATION * NODES_A_BIN;

  /** The last bin, of the cars that come back in any market. */
  private static final int ALWAYS = (int) (2 * REACH * BINS_A_DEVIATION);

  /** Of M; above 0. */
  final double deviation;

  // Discounted sums over each bin's cars. The prices are those of an unmoved market.
  private final double[] residuals = new double[ALWAYS + 1];
  private final double[] costs = new double[ALWAYS + 1];
  private final double[] prices = new double[ALWAYS + 1];

  /** Losses at evenly spaced moves, which straight lines join. */
  static final class Tabulated {
    private final double[] losses = new double[ALWAYS * NODES_A_BIN + 1];

    /** The loss when the market has moved by {@code z} deviations. */
    double at(double z) {
      double place = (z + REACH) * NODES_A_DEVIATION;
      int node = (int) place;
      if (place < 0 || node >= losses.length - 1) {
        return losses[place < 0 ? 0 : losses.length - 1];
      }
      return losses[node] + (place - node) * (losses[node + 1] - losses[node]);
    }
  }

  MaturityLoss(double deviation) {
    this.deviation = deviation;
  }

  void add(LeaseRisk lease) {
    double binsALog = BINS_A_DEVIATION / deviation;
    lease.forEachSlice(
        (share, price, threshold) -> {
          double place = threshold * binsALog + REACH * BINS_A_DEVIATION;
          if (place >= 0) {
            int bin = (int) Math.min(place, ALWAYS);
            double weight = share * lease.discount;
            residuals[bin] += weight * lease.end.residual();
            costs[bin] += weight * lease.rules.saleCost();
            prices[bin] += weight * price;
          }
        });
  }

  /** The bins above a move all come back. The move's own bin counts as one car at its mean. */
  Tabulated tabulate() {
    Tabulated table = new Tabulated();
    double owed = residuals[ALWAYS] + costs[ALWAYS];
    double fetched = prices[ALWAYS];
    double market = Math.exp(REACH * deviation);
    double step = Math.exp(-deviation / NODES_A_DEVIATION);
    int node = table.losses.length - 1;
    table.losses[node] = owed - market * fetched;
    for (int bin = ALWAYS - 1; bin >= 0; bin--) {
      for (int i = 0; i < NODES_A_BIN; i++) {
        market *= step;
        double gap = residuals[bin] - market * prices[bin];
        table.losses[--node] = owed - market * fetched + (gap > 0 ? gap + costs[bin] : 0);
      }
      owed += residuals[bin] + costs[bin];
      fetched += prices[bin];
    }
    return table;
  }
}
