package recoup.model.lease;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import recoup.stats.StandardNormal;

/**
 * Seeded paths of the market's move M through a book's maturities, with independent normal steps.
 *
 * <p>The paths are stratified. A book's loss follows one weighted sum of the months' moves closely,
 * so that sum is set to evenly spaced quantiles of its distribution, and only the rest of each path
 * is random. Leases that all mature in one month then have no sampling error at all.
 */
public final class MarketPaths {
  private final Map<Integer, double[]> moves = new HashMap<>();
  private final double[] strata;

  /** Draws {@code paths} moves for each of the book's maturities. */
  public MarketPaths(BookTotals book, int paths, long seed) {
    this.strata =
        IntStream.range(0, paths)
            .mapToDouble(i -> StandardNormal.quantile((i + 0.5) / paths))
            .toArray();
    Random random = new Random(seed);
    double[] move = new double[paths];
    double variance = 0;
    for (Map.Entry<Integer, MaturityLoss> month : book.maturities.entrySet()) {
      double reached = Math.max(variance, square(month.getValue().deviation));
      double step = Math.sqrt(reached - variance);
      move = move.clone();
      for (int path = 0; path < paths; path++) {
        move[path] += step * random.nextGaussian();
      }
      moves.put(month.getKey(), move);
      variance = reached;
    }
  }

  /** The loss on each path, of the book or of any part of it. */
  public LossDistribution losses(BookTotals part) {
    double[] losses = new double[strata.length];
    Arrays.fill(losses, part.certainLoss);
    List<MaturityLoss> months = List.copyOf(part.maturities.values());
    List<double[]> drawn =
        part.maturities.keySet().stream().map(m -> Objects.requireNonNull(moves.get(m))).toList();
    List<MaturityLoss.Tabulated> tables = months.stream().map(MaturityLoss::tabulate).toList();

    // A month's weight is its loss for a unit of M in the tail, and never quite 0.
    double[] weights = new double[months.size()];
    Arrays.setAll(
        weights,
        t ->
            Math.max(1e-9, tables.get(t).at(-2.5) - tables.get(t).at(-1.5))
                / months.get(t).deviation);
    double[] covariances = new double[months.size()]; // of each month's move with the weighted sum
    double variance = 0;
    for (int t = 0; t < weights.length; t++) {
      for (int u = 0; u < weights.length; u++) {
        covariances[t] += weights[u] * square(months.get(Math.min(t, u)).deviation);
      }
      variance += weights[t] * covariances[t];
    }
    double deviation = Math.sqrt(variance);

    double[] shifts = strata.clone(); // from each path's own sum to its stratum, in deviations
    for (int t = 0; t < weights.length; t++) {
      double[] move = drawn.get(t);
      double weight = weights[t] / deviation;
      for (int path = 0; path < shifts.length; path++) {
        shifts[path] -= weight * move[path];
      }
    }
    for (int t = 0; t < weights.length; t++) {
      double[] move = drawn.get(t);
      MaturityLoss.Tabulated table = tables.get(t);
      double loading = covariances[t] / deviation;
      double scale = 1 / months.get(t).deviation;
      for (int path = 0; path < losses.length; path++) {
        losses[path] += table.at(scale * (move[path] + loading * shifts[path]));
      }
    }
    return new LossDistribution(losses);
  }

  private static double square(double x) {
    return x * x;
  }
}
