package recoup.stats;

import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A fitted coefficient.
 *
 * @param standardError empty where the data cannot give one
 */
public record Estimate(double value, OptionalDouble standardError) {
  /** An estimate whose standard error is kept if it is a finite number. */
  public static Estimate of(double value, double standardError) {
    return new Estimate(value, finite(standardError));
  }

  /** A value that was set rather than estimated. */
  public static Estimate fixed(double value) {
    return new Estimate(value, OptionalDouble.empty());
  }

  /** The value over its standard error. */
  public OptionalDouble t() {
    return finite(value / standardError.orElse(Double.NaN));
  }

  /** The two-sided p-value of {@link #t}, with so many degrees of freedom. */
  public OptionalDouble p(long freedom) {
    TDistribution student = new TDistribution(null, (double) freedom);
    return t().stream().map(t -> 2 * student.cumulativeProbability(-Math.abs(t))).findAny();
  }

  /** The confidence limit that lies above the true value with this probability. */
  public OptionalDouble limit(double probability, long freedom) {
    TDistribution student = new TDistribution(null, (double) freedom, 1e-13);
    double t = student.inverseCumulativeProbability(probability);
    return finite(value + t * standardError.orElse(Double.NaN));
  }

  private static OptionalDouble finite(double x) {
    return Double.isFinite(x) ? OptionalDouble.of(x) : OptionalDouble.empty();
  }
}
