package recoup.model.residual;

import recoup.base.Failure;
import recoup.base.Months;
import recoup.stats.Logit;
import recoup.stats.Polyline;

/**
 * The lessee's option to hand a vehicle back when it is worth less than the contract's residual.
 *
 * @param expectedLoss the mean of {@code max(residual - value, 0)} over all qualities
 * @param probability the share of qualities at which it comes back
 */
public record ReturnOption(double expectedLoss, double probability) {
  /** Over a span of logits wider than this, the direct formula keeps 11 digits. */
  private static final double WIDE = 0.01;

  private static final double SAFE_EXPONENT = 700;

  /** A residual that is at most this was meant as a share of MSRP, or as a percentage. */
  private static final double NOT_AN_AMOUNT = 100;

  private static final double MOST_TIMES_MSRP = 10;

  /** The option on a vehicle at the end of its lease. */
  public static ReturnOption of(Forecast forecast, double residual) {
    double msrp = forecast.vehicle().msrp();
    boolean tiny =
        residual < msrp * Forecast.LEAST_PTM
            || (residual <= NOT_AN_AMOUNT && residual < msrp / 100);
    if (tiny || residual > MOST_TIMES_MSRP * msrp) {
      throw Failure.num(
          "contract_residual is %s, for a vehicle with an MSRP of %s; give an amount in the MSRP's"
              + " unit, not a share.",
          residual, msrp);
    }
    int asOf = forecast.vehicle().given().asOf().orElse(forecast.month());
    if (forecast.month() < asOf) {
      throw Failure.num(
          "end_date is %s, before the vehicle's as_of, %s; give the end of the lease.",
          Months.text(forecast.month()), Months.text(asOf));
    }
    double strike = residual < msrp ? Logit.logit(residual / msrp) : Double.POSITIVE_INFINITY;
    Polyline logits = forecast.valuation().byQuality();
    // The logit rises in straight pieces, so each piece under the strike is integrated exactly.
    double quality = 0;
    double logit = logits.at(0);
    double loss = 0;
    for (int knot = 0; quality < 1 && logit < strike; knot++) {
      boolean beyond = knot == logits.xs().length();
      double width = (beyond ? 1 : logits.xs().get(knot)) - quality;
      double next = beyond ? logit : logits.ys().get(knot);
      if (next > strike) {
        width *= (strike - logit) / (next - logit);
        next = strike;
      }
      loss += width * Math.max(0, residual - msrp * meanLogistic(logit, next));
      quality = beyond ? 1 : quality + width;
      logit = next;
    }
    return new ReturnOption(loss, quality);
  }

  /** The mean of the logistic function from a to b. Its integral is {@code ln(1 + e^z)}. */
  private static double meanLogistic(double a, double b) {
    if (b - a > WIDE && b < SAFE_EXPONENT) {
      return Math.log((1 + Math.exp(b)) / (1 + Math.exp(a))) / (b - a); // several times quicker
    }
    return b == a ? Logit.logistic(a) : Math.log1p(Logit.logistic(a) * Math.expm1(b - a)) / (b - a);
  }
}
