package recoup.stats;

import java.util.OptionalDouble;

/**
 * A fitted coefficient.
 *
 * @param standardError empty where the data cannot give one
 */
public record Estimate(double value, OptionalDouble standardError) {
  /** An estimate whose standard error is kept if it is a finite number. */
  public static Estimate of(double value, double standardError) {
    return Double.isFinite(standardError)
        ? new Estimate(value, OptionalDouble.of(standardError))
        : fixed(value);
  }

  /** A value that was set rather than estimated. */
  public static Estimate fixed(double value) {
    return new Estimate(value, OptionalDouble.empty());
  }
}
