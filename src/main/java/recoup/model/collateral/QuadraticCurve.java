package recoup.model.collateral;

import recoup.base.Failure;
import recoup.base.Quantity;

/**
 * The published curve, {@code a·t² + b·t + c}. Past {@code tMax} it decays by a fixed share each
 * month.
 *
 * @param tMax the oldest age that the polynomial serves; infinite if it serves all
 */
public record QuadraticCurve(double a, double b, double c, double tMax) implements Curve {
  /** The share of the value at age 0 under which the polynomial gives way to the tail. */
  private static final double FLOOR = 0.02;

  /** Moves {@code tMax} back to the last whole month at or above the floor, if need be. */
  public QuadraticCurve {
    Quantity.POSITIVE.check("The curve's c, its value at age 0,", c);
    if (!(b <= 0) || !Double.isFinite(a)) {
      throw Failure.num(
          "The curve's b is %s, so it rises with age; give {a, b, c} with b below 0.", b);
    }
    if (!(tMax >= 0)) {
      throw Failure.num(
          "The curve's t_max is %s; give the oldest age in the data, in months.", tMax);
    }
    // The first root of a·t² + b·t + room, in the form that also holds for a = 0; NaN if none.
    double room = (1 - FLOOR) * c;
    double reachesFloor = 2 * room / (Math.sqrt(b * b - 4 * a * room) + Math.abs(b));
    if (reachesFloor + 1e-9 < tMax) {
      tMax = Math.floor(reachesFloor + 1e-9);
    }
  }

  @Override
  public double value(double ageMonths) {
    if (ageMonths <= tMax) {
      return held(ageMonths);
    }
    double monthlyShare = Math.min(0.999, 0.0002 * tMax + 0.905);
    return held(tMax) * Math.pow(monthlyShare, ageMonths - tMax);
  }

  @Override
  public boolean isInTail(double ageMonths) {
    return ageMonths > tMax;
  }

  /** The polynomial, held flat from its lowest point. */
  private double held(double ageMonths) {
    double t = a > 0 ? Math.min(ageMonths, -b / (2 * a)) : ageMonths;
    return (a * t + b) * t + c;
  }
}
