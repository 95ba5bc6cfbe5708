package recoup.model.lease;

import java.util.OptionalDouble;
import recoup.base.Failure;
import recoup.base.Quantity;

/**
 * A lease as its lessor sees it.
 *
 * @param startValue the vehicle's value now
 * @param endValue its value on return
 * @param inAdvance whether payments fall at the start of each month, not the end
 */
public record Lease(double startValue, double endValue, int termMonths, boolean inAdvance) {
  public Lease {
    Quantity.POSITIVE.check("start_value", startValue);
    Quantity.NOT_NEGATIVE.check("end_value", endValue);
    Quantity.TERM.check("term_months", termMonths);
    requireAmount("end_value", endValue, startValue);
  }

  /** Residuals are often quoted as 0.58 or 58, which would pass for a small amount of money. */
  static void requireAmount(String name, double residual, double price) {
    if (residual > 0 && residual <= 100 && price >= 1000) {
      throw Failure.num(
          "%s is %s, which looks like a share or a percentage; give an amount of money, such as"
              + " that share times the MSRP.",
          name, residual);
    }
  }

  /** No vehicle is leased on such a residual: it is in cents, or has a digit too many. */
  static void requireNearMsrp(String name, double residual, OptionalDouble msrp) {
    if (msrp.isPresent() && residual > 2 * msrp.getAsDouble()) {
      throw Failure.num(
          "%s is %s, which is more than twice the MSRP of %s; check both, and their unit.",
          name, residual, msrp.getAsDouble());
    }
  }
}
