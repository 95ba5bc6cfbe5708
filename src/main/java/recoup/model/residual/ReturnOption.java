package recoup.model.residual;

import java.util.OptionalDouble;
import recoup.base.Failure;
import recoup.base.Months;

/**
 * The lessee's option to hand a vehicle back when it is worth less than the contract's residual.
 *
 * @param expectedLoss the mean of {@code max(residual - value, 0)} over all qualities
 * @param probability the share of qualities at which it comes back
 */
public record ReturnOption(double expectedLoss, double probability) {
  /** A residual that is at most this was meant as a share of MSRP, or as a percentage. */
  private static final double NOT_AN_AMOUNT = 100;

  private static final double MOST_TIMES_MSRP = 10;

  /** The option on a vehicle at the end of its lease. */
  public static ReturnOption of(Forecast forecast, double residual) {
    check(forecast, residual);
    return forecast.byQuality().returnOption(residual);
  }

  /** Refuses a residual in the wrong unit, and a lease that ends before its vehicle's as_of. */
  public static void check(Forecast forecast, double residual) {
    // Without an MSRP, the vehicle's own value shows the unit of money.
    double usual = forecast.msrp().orElseGet(() -> forecast.value(OptionalDouble.empty()));
    boolean tiny =
        residual < usual * Forecast.LEAST_PTM
            || (residual <= NOT_AN_AMOUNT && residual < usual / 100);
    if (tiny || residual > MOST_TIMES_MSRP * usual) {
      boolean listed = forecast.msrp().isPresent();
      throw Failure.num(
          "contract_residual is %s, for a vehicle with %s of %s; give an amount in the %s's unit,"
              + " not a share.",
          residual, listed ? "an MSRP" : "a value", usual, listed ? "MSRP" : "value");
    }
    int asOf = forecast.vehicle().asOf().orElse(forecast.month());
    if (forecast.month() < asOf) {
      throw Failure.num(
          "end_date is %s, before the vehicle's as_of, %s; give the end of the lease.",
          Months.text(forecast.month()), Months.text(asOf));
    }
  }
}
