package recoup.model.residual;

import recoup.base.Failure;

/** The effect of a model year that has not been sold yet, in logits. */
public final class Vintage {
  /** The published persistence of the effect from one model year to the next. */
  public static final double PUBLISHED_PHI = 0.49;

  private Vintage() {}

  /** {@code mean + phi^k·(last - mean)}, {@code k} model years past the last one seen. */
  public static double term(double last, double mean, int yearsAhead, double phi) {
    if (!(Math.abs(phi) <= 1)) {
      throw Failure.num("phi is %s; give a number from -1 to 1, such as %s.", phi, PUBLISHED_PHI);
    }
    return mean + Math.pow(phi, yearsAhead) * (last - mean);
  }
}
