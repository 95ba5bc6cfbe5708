package recoup.stats;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/** How often each number has come: a hash table that makes no object for an entry. */
final class ValueCounts {
  /** Takes a number and how often it came. */
  @FunctionalInterface
  interface Counted {
    void accept(double x, long times);
  }

  /** Pairs of a number's bits and its count, which is 0 in a free pair. */
  private long[] pairs;

  private int size;

  /** A table that need not grow before it has so many distinct numbers. */
  ValueCounts(int expected) {
    pairs = new long[2 * (expected + expected / 3 + 2)];
  }

  void add(double x, long times) {
    long bits = Double.doubleToRawLongBits(x);
    int at = place(bits);
    if (pairs[at + 1] == 0) {
      pairs[at] = bits;
      size++;
    }
    pairs[at + 1] += times;
    if (8 * size > 3 * pairs.length) {
      grow();
    }
  }

  long count(double x) {
    return pairs[place(Double.doubleToRawLongBits(x)) + 1];
  }

  /** How many distinct numbers there are. */
  int size() {
    return size;
  }

  void forEach(Counted action) {
    for (int at = 0; at < pairs.length; at += 2) {
      if (pairs[at + 1] != 0) {
        action.accept(Double.longBitsToDouble(pairs[at]), pairs[at + 1]);
      }
    }
  }

  /** The distinct numbers, in rising order. */
  double[] sorted() {
    DoubleBuffer values = DoubleBuffer.allocate(size);
    forEach((x, times) -> values.put(x));
    Arrays.sort(values.array());
    return values.array();
  }

  /** The pair that holds these bits, or else the free one that would. */
  private int place(long bits) {
    long hash = ((bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32;
    int at = 2 * (int) ((hash * (pairs.length / 2)) >>> 32);
    while (pairs[at + 1] != 0 && pairs[at] != bits) {
      at = at + 2 == pairs.length ? 0 : at + 2;
    }
    return at;
  }

  private void grow() {
    long[] old = pairs;
    pairs = new long[2 * old.length];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != 0) {
        int to = place(old[at]);
        pairs[to] = old[at];
        pairs[to + 1] = old[at + 1];
      }
    }
  }
}
