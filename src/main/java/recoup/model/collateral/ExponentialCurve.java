package recoup.model.collateral;

import recoup.base.Failure;
import recoup.base.Quantity;

/**
 * A constant rate of depreciation, {@code c·exp(b·t)}, at every age.
 *
 * @param tMax the oldest age in the data, past which nothing changes; infinite if unknown
 */
public record ExponentialCurve(double b, double c, double tMax) implements Curve {
  public ExponentialCurve {
    Quantity.POSITIVE.check("The curve's c, its value at age 0,", c);
    if (!(b <= 0)) {
      throw Failure.num("The curve's b is %s, so it rises with age; give a b below 0.", b);
    }
  }

  @Override
  public double value(double ageMonths) {
    return c * Math.exp(b * ageMonths);
  }

  @Override
  public boolean isInTail(double ageMonths) {
    return false;
  }
}
