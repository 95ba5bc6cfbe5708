package recoup.stats.additive;

import com.google.common.primitives.ImmutableDoubleArray;
import recoup.stats.Polyline;

/**
 * A fitted term within one cell, in its number's own unit. A constant is a line of one point.
 *
 * @param blank its value where the number is blank
 * @param rows how many rows the cell had
 */
public record Shape(Polyline line, double blank, long rows) {
  private static final ImmutableDoubleArray ORIGIN = ImmutableDoubleArray.of(0);

  public static Shape constant(double value, long rows) {
    return new Shape(new Polyline(ORIGIN, ImmutableDoubleArray.of(value)), value, rows);
  }

  /** It is flat beyond its ends. NaN is a blank. */
  public double at(double x) {
    return Double.isNaN(x) ? blank : line.at(x);
  }
}
