package recoup.model.lease;

import java.util.OptionalDouble;

/**
 * What happens when a book's leases end.
 *
 * @param marketRisk multiplies the market's deviation; 0 leaves the market out
 * @param saleCost the amount that it costs to sell a returned car
 * @param turnIn the share of cars that come back whatever their price. If it is empty, a car comes
 *     back when its price is under the residual.
 * @param rate the annual discount rate, of which a month takes a twelfth
 */
public record ReturnRules(double marketRisk, double saleCost, OptionalDouble turnIn, double rate) {
  /** What 1 is worth, when it falls due in so many months. */
  double discount(int months) {
    return rate == 0 ? 1 : Math.pow(1 + rate / 12, -months);
  }
}
