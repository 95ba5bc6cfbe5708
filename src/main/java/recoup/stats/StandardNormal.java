package recoup.stats;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. */
public final class StandardNormal {
  private static final double ROOT_2 = Math.sqrt(2);
  private static final double ROOT_2_PI = Math.sqrt(2 * Math.PI);

  private StandardNormal() {}

  /** φ(z). */
  public static double density(double z) {
    return Math.exp(-z * z / 2) / ROOT_2_PI;
  }

  /** Φ(z), with full relative precision in the lower tail. */
  public static double below(double z) {
    return Erf.erfc(-z / ROOT_2) / 2;
  }

  /** Φ⁻¹(p). */
  public static double quantile(double p) {
    return ROOT_2 * Erf.erfInv(2 * p - 1);
  }
}
