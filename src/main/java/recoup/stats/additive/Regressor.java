package recoup.stats.additive;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A numeric input. It is held between {@code low} and {@code high}, and a blank counts as the
 * {@code middle}.
 *
 * @param unit the step in which slopes are measured, such as a standard deviation
 * @param knots where a curve may bend or a walk may step, rising
 */
public record Regressor(
    String name,
    int slot,
    double low,
    double middle,
    double high,
    double unit,
    ImmutableDoubleArray knots) {

  /**
   * From the values seen, of which NaN is a blank. It is measured in standard deviations from the
   * median.
   *
   * @param tail the share held at each end, such as 0.002
   * @param pieces the knots are at the quantiles j / pieces
   */
  public static Regressor of(String name, int slot, double[] values, double tail, int pieces) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new Regressor(name, slot, 0, 0, 0, 1, ImmutableDoubleArray.of());
    }
    double low = nearest(sorted, tail);
    double high = nearest(sorted, 1 - tail);
    double[] held = Arrays.stream(sorted).map(x -> Math.max(low, Math.min(high, x))).toArray();
    double mean = Arrays.stream(held).sum() / held.length;
    double squares = Arrays.stream(held).map(x -> (x - mean) * (x - mean)).sum();
    return new Regressor(
        name,
        slot,
        low,
        nearest(sorted, 0.5),
        high,
        low < high ? Math.sqrt(squares / held.length) : 1,
        ImmutableDoubleArray.copyOf(
            IntStream.range(1, pieces)
                .mapToDouble(j -> nearest(sorted, (double) j / pieces))
                .filter(knot -> knot > low && knot < high)
                .distinct()));
  }

  /** The scale of a random walk that may step at each of these places, which rise. */
  public static Regressor steps(String name, int slot, double[] places) {
    double last = places[places.length - 1];
    return new Regressor(name, slot, places[0], last, last, 1, ImmutableDoubleArray.copyOf(places));
  }

  public Regressor withUnit(double step) {
    return new Regressor(name, slot, low, middle, high, step, knots);
  }

  public double held(double x) {
    return Double.isNaN(x) ? middle : x < low ? low : x > high ? high : x;
  }

  /** A value, held, in units from the middle. */
  public double standard(double x) {
    return (held(x) - middle) / unit;
  }

  /** The same, of the row's value. */
  public double standard(Covariates row) {
    return standard(row.number(slot));
  }

  private static double nearest(double[] sorted, double p) {
    return sorted[(int) Math.round(p * (sorted.length - 1))];
  }
}
