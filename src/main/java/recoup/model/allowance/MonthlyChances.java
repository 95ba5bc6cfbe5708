package recoup.model.allowance;

import java.util.function.IntToDoubleFunction;
import recoup.base.Quantity;

/**
 * How an open loan may end in each coming month, counted from 1.
 *
 * @param defaults the chance of default
 * @param prepays the chance of prepayment, given no default
 */
public record MonthlyChances(IntToDoubleFunction defaults, IntToDoubleFunction prepays) {
  public static final MonthlyChances NONE = annual(0, 0);

  /** Constant chances, from an annual PD and an annual prepayment rate. */
  public static MonthlyChances annual(double pd, double cpr) {
    return new MonthlyChances(constant(pd), constant(cpr));
  }

  /** An annual rate as the same chance in every month: {@code 1 − (1 − rate)^(1/12)}. */
  public static IntToDoubleFunction constant(double annual) {
    double monthly = -Math.expm1(Math.log1p(-Quantity.FRACTION.check("A rate", annual)) / 12);
    return month -> monthly;
  }
}
