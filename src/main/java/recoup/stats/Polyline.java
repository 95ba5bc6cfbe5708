package recoup.stats;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.stream.IntStream;

/** Straight lines between points whose {@code xs} rise. It is flat beyond both ends. */
public record Polyline(ImmutableDoubleArray xs, ImmutableDoubleArray ys) {
  /** From {@code x0, y0, x1, y1, ...}. */
  public static Polyline through(double... pairs) {
    return new Polyline(everyOther(pairs, 0), everyOther(pairs, 1));
  }

  public double at(double x) {
    if (x <= xs.get(0)) {
      return ys.get(0);
    }
    for (int i = 1; i < xs.length(); i++) {
      if (x < xs.get(i)) {
        double share = (x - xs.get(i - 1)) / (xs.get(i) - xs.get(i - 1));
        return ys.get(i - 1) + share * (ys.get(i) - ys.get(i - 1));
      }
    }
    return ys.get(ys.length() - 1);
  }

  private static ImmutableDoubleArray everyOther(double[] pairs, int first) {
    return ImmutableDoubleArray.copyOf(
        IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + first]));
  }
}
