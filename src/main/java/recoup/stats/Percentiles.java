package recoup.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * The percentiles of a stream of numbers, in bounded memory. They are exact up to {@value #LIMIT}
 * distinct values. Past that, values share bins whose width is the smallest power of two that keeps
 * within the limit, so a percentile is off by at most a thousandth of the range. Such bins nest, so
 * neither the order of the stream matters, nor how it was split and merged. Not thread-safe.
 */
public final class Percentiles {
  private static final int LIMIT = 1024;
  private static final double FINEST = 0x1p-30;

  private ValueCounts bins = new ValueCounts(1);
  private double width;
  private long count;
  private double sum;

  /** Numbers wait here and go into the bins together, which spares the cache and much widening. */
  private double[] waiting = new double[4];

  private int waited;

  public void add(double x) {
    count++;
    sum += x;
    waiting[waited++] = x;
    if (waited == waiting.length) {
      settle();
      if (waiting.length < bins.size()) {
        waiting = new double[bins.size()];
      }
    }
  }

  /** Adds the numbers of another stream. */
  public void merge(Percentiles other) {
    count += other.count;
    sum += other.sum;
    if (other.width > width) {
      rebin(other.width);
    }
    other.bins.forEach(this::addToBin);
    other.forEachWaiting(this::addToBin);
    keepWithin(4 * LIMIT);
  }

  /** The streams together. A single one is returned itself. */
  public static Percentiles merged(List<Percentiles> streams) {
    if (streams.size() == 1) {
      return streams.get(0);
    }
    Percentiles all = new Percentiles();
    streams.forEach(all::merge);
    return all;
  }

  public long count() {
    return count;
  }

  public double mean() {
    return sum / (double) count;
  }

  /** As Excel's {@code PERCENTILE.INC}, for {@code p} from 0 to 1. */
  public double at(double p) {
    return atEach(new double[] {p})[0];
  }

  /** The same, for several {@code p} at little more cost than for one. */
  public double[] atEach(double[] ps) {
    settle();
    double[] values = bins.sorted();
    long[] upTo = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      upTo[i] = (i == 0 ? 0 : upTo[i - 1]) + bins.count(values[i]);
    }
    LongToDoubleFunction ranked =
        rank -> {
          int at = Arrays.binarySearch(upTo, rank + 1);
          return values[at < 0 ? -at - 1 : at];
        };
    return Arrays.stream(ps).map(p -> inclusive(p, count, ranked)).toArray();
  }

  /** Excel's {@code PERCENTILE.INC} of numbers that are in rising order. */
  public static double ofSorted(double[] sorted, double p) {
    return inclusive(p, sorted.length, rank -> sorted[(int) rank]);
  }

  private static double inclusive(double p, long count, LongToDoubleFunction ranked) {
    double position = p * (double) (count - 1);
    long below = (long) position;
    double low = ranked.applyAsDouble(below);
    double high = ranked.applyAsDouble(Math.min(below + 1, count - 1));
    return low + (position - (double) below) * (high - low);
  }

  private void addToBin(double x, long times) {
    bins.add(bin(x, width), times);
  }

  private void forEachWaiting(ValueCounts.Counted action) {
    for (int i = 0; i < waited; i++) {
      action.accept(waiting[i], 1);
    }
  }

  private void settle() {
    forEachWaiting(this::addToBin);
    waited = 0;
    keepWithin(LIMIT);
  }

  /** If there are more bins than this, widens them to fit the limit. */
  private void keepWithin(int most) {
    if (bins.size() > most) {
      double[] values = bins.sorted();
      double wider = Math.max(FINEST, 2 * width);
      while (!fits(values, wider)) {
        wider *= 2;
      }
      rebin(wider);
    }
  }

  private void rebin(double wider) {
    ValueCounts old = bins;
    width = wider;
    bins = new ValueCounts(LIMIT);
    old.forEach(this::addToBin);
  }

  private static boolean fits(double[] sorted, double width) {
    double perWidth = 1 / width; // exact, for a power of two
    int needed = 1;
    for (int i = 1; i < sorted.length && needed <= LIMIT; i++) {
      needed += Math.floor(sorted[i] * perWidth) == Math.floor(sorted[i - 1] * perWidth) ? 0 : 1;
    }
    return needed <= LIMIT;
  }

  private static double bin(double x, double width) {
    return width == 0 ? x + 0.0 : (Math.floor(x / width) + 0.5) * width; // so that -0 is 0
  }
}
