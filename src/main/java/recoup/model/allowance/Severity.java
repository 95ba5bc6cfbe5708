package recoup.model.allowance;

import java.util.function.IntToDoubleFunction;

/**
 * The share of the exposure that is lost on a default in each coming month. Month 0 is today.
 *
 * @param collateral the vehicle's value in that month; NaN if the LGD does not depend on it
 */
public record Severity(Rate lgd, IntToDoubleFunction collateral) {
  /** No LGD model takes a higher LTV, so one beyond it is priced here. */
  public static final double HIGHEST_LTV = 10;

  /** An LGD from 0 to 1. The LTV is a ratio, or NaN if there is no collateral. */
  @FunctionalInterface
  public interface Rate {
    double at(int month, double ltv);
  }

  public static Severity constant(double lgd) {
    return unsecured((month, ltv) -> lgd);
  }

  public static Severity unsecured(Rate lgd) {
    return new Severity(lgd, month -> Double.NaN);
  }
}
