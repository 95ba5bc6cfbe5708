package recoup.model.riskindex;

import recoup.base.Failure;
import recoup.stats.Logit;

/** The curve {@code logistic(a + b·y)} that shapes a scaled metric. */
public record SCurve(double a, double b) {
  /** The rising curve through {@code (xu, yu)} and {@code (xv, yv)}. */
  public static SCurve through(double xu, double yu, double xv, double yv) {
    requirePoint("u", xu, yu);
    requirePoint("v", xv, yv);
    if (xu == xv) {
      throw Failure.num("xu and xv are both %s; give two different points.", xu);
    }
    double b = (Logit.logit(yu) - Logit.logit(yv)) / (xu - xv);
    if (!(b > 0)) {
      throw Failure.num(
          "The curve through (%s, %s) and (%s, %s) does not rise; give the riskier point the larger"
              + " y.",
          xu, yu, xv, yv);
    }
    return new SCurve(Logit.logit(yv) - b * xv, b);
  }

  /** The curve's height at a scaled value. */
  public double at(double scaled) {
    return Logit.logistic(a + b * scaled);
  }

  private static void requirePoint(String point, double x, double y) {
    if (!(x >= 0 && x <= 1)) {
      throw Failure.num("x%s is %s; give a place from 0 (safest) to 1 (riskiest).", point, x);
    }
    if (!(y > 0 && y < 1)) {
      throw Failure.num("y%s is %s; give a fraction above 0 and below 1.", point, y);
    }
  }
}
