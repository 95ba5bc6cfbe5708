package recoup.stats;

import java.util.Arrays;

/**
 * The percentiles of a stream of numbers, in bounded memory. They are exact up to {@value #LIMIT}
 * distinct values. Past that, values share bins whose width is the smallest power of two that keeps
 * within the limit, so a percentile is off by at most a thousandth of the range. Such bins nest, so
 * the order of the stream does not matter.
 */
public final class Percentiles {
  private static final int LIMIT = 1024;
  private static final double FINEST = 0x1p-30;

  private double[] values = new double[2];
  private long[] counts = new long[2];
  private int size;
  private double width;
  private long count;
  private double sum;

  public void add(double x) {
    count++;
    sum += x;
    double bin = bin(x) + 0.0; // so that -0 is 0
    int at = Arrays.binarySearch(values, 0, size, bin);
    if (at >= 0) {
      counts[at]++;
    } else {
      insert(-at - 1, bin);
    }
    while (size > LIMIT) {
      widen();
    }
  }

  public long count() {
    return count;
  }

  public double mean() {
    return sum / (double) count;
  }

  /** As Excel's {@code PERCENTILE.INC}, for {@code p} from 0 to 1. */
  public double at(double p) {
    double position = p * (double) (count - 1);
    long below = (long) position;
    double low = ranked(below);
    return low + (position - (double) below) * (ranked(Math.min(below + 1, count - 1)) - low);
  }

  private double ranked(long rank) {
    int at = 0;
    for (long passed = counts[0]; passed <= rank; passed += counts[at]) {
      at++;
    }
    return values[at];
  }

  private double bin(double x) {
    return width == 0 ? x : (Math.floor(x / width) + 0.5) * width;
  }

  private void insert(int at, double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.min(2 * size, LIMIT + 1));
      counts = Arrays.copyOf(counts, values.length);
    }
    System.arraycopy(values, at, values, at + 1, size - at);
    System.arraycopy(counts, at, counts, at + 1, size - at);
    values[at] = value;
    counts[at] = 1;
    size++;
  }

  private void widen() {
    width = width == 0 ? FINEST : 2 * width;
    int kept = 0;
    for (int i = 0; i < size; i++) {
      double bin = bin(values[i]);
      if (kept > 0 && values[kept - 1] == bin) {
        counts[kept - 1] += counts[i];
      } else {
        values[kept] = bin;
        counts[kept++] = counts[i];
      }
    }
    size = kept;
  }
}
