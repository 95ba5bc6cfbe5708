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
    if (!(x < xs.get(xs.length() - 1))) {
      return ys.get(ys.length() - 1);
    }
    int i = 0; // the last point at or before x, by halving
    for (int left = xs.length() - 1; left > 1; left -= left / 2) {
      i = x < xs.get(i + left / 2) ? i : i + left / 2;
    }
    double share = (x - xs.get(i)) / (xs.get(i + 1) - xs.get(i));
    return ys.get(i) + share * (ys.get(i + 1) - ys.get(i));
  }

  private static ImmutableDoubleArray everyOther(double[] pairs, int first) {
    return ImmutableDoubleArray.copyOf(
        IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + first]));
  }
}
