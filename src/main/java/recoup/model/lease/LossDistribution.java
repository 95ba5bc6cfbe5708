package recoup.model.lease;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import recoup.stats.Percentiles;

/** A book's losses on equally likely paths of the market. */
public final class LossDistribution {
  /** A bar of the histogram. */
  public record Band(double from, double to, double probability) {}

  private final double[] sorted;

  LossDistribution(double[] losses) {
    this.sorted = losses.clone();
    Arrays.sort(sorted);
  }

  /** The loss that is not exceeded with probability {@code p}. */
  public double percentile(double p) {
    // The i-th of n paths stands at the probability (i + 0.5) / n, as its stratum does.
    double rank = (p * sorted.length - 0.5) / (sorted.length - 1);
    return Percentiles.ofSorted(sorted, Math.max(0, Math.min(1, rank)));
  }

  /** Bands of one round width. The first and the last also take the few paths beyond them. */
  public List<Band> histogram(int bands) {
    double least = percentile(0.001);
    double width =
        BigDecimal.valueOf(Math.max(1, (percentile(0.999) - least) / (bands - 1)))
            .round(new MathContext(2, RoundingMode.UP))
            .doubleValue();
    double first = Math.floor(least / width) * width;
    int[] counts = new int[bands];
    for (double loss : sorted) {
      counts[(int) Math.max(0, Math.min(bands - 1, (loss - first) / width))]++;
    }
    return IntStream.range(0, bands)
        .mapToObj(
            i ->
                new Band(
                    first + i * width, first + (i + 1) * width, (double) counts[i] / sorted.length))
        .toList();
  }
}
