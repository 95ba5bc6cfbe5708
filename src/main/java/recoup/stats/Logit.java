package recoup.stats;

/** The logistic function and its inverse. */
public final class Logit {
  private Logit() {}

  /** {@code 1 / (1 + e^-z)}. */
  public static double logistic(double z) {
    return 1 / (1 + Math.exp(-z));
  }

  /** {@code ln(p / (1 - p))}. */
  public static double logit(double p) {
    return Math.log(p / (1 - p));
  }
}
