package recoup.model.lease;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.OptionalDouble;
import recoup.model.residual.Forecast;
import recoup.model.residual.PriceCurve;
import recoup.model.residual.ReturnOption;

/**
 * What the lessor stands to lose at the end of one lease. The car sells for the price of its own
 * quality times {@code exp(M)}, where the market's move M is normal with mean 0. At one quality the
 * expected loss is Black's put, and Gauss-Legendre quadrature takes the mean over qualities.
 */
public final class LeaseRisk {
  /** Moves of the market beyond this many deviations are too rare to need resolving. */
  static final double REACH = 5;

  /** The two nodes of the quadrature lie this share of a span either side of its middle. */
  private static final double NODE = 0.5 / Math.sqrt(3);

  private static final double NARROWEST_SPAN = 1e-9;

  /**
   * A lease's end.
   *
   * @param value the central forecast, which is only reported
   * @param deviation of M, before the rules' {@code marketRisk}
   * @param monthsAway the months to discount over
   */
  public record End(
      int month,
      double residual,
      double value,
      PriceCurve prices,
      double deviation,
      int monthsAway) {}

  /** Takes a share of the cars that have one price at an unmoved market. */
  interface Slices {
    /** They come back when M is under {@code threshold}, which is {@code ln(residual / price)}. */
    void add(double share, double price, double threshold);
  }

  final End end;
  final ReturnRules rules;
  final double deviation;
  final double discount;
  private final ImmutableDoubleArray slices;
  private double expectedLoss;
  private double probability;

  public LeaseRisk(End end, ReturnRules rules) {
    this.end = end;
    this.rules = rules;
    this.deviation = rules.marketRisk() * end.deviation();
    this.discount = rules.discount(end.monthsAway());
    ImmutableDoubleArray.Builder found = ImmutableDoubleArray.builder(160);
    if (rules.turnIn().isPresent()) {
      found.add(rules.turnIn().getAsDouble()).add(end.prices().mean());
      found.add(Double.POSITIVE_INFINITY);
    } else if (deviation > 0) {
      slice(found);
    } else {
      ReturnOption option = end.prices().returnOption(end.residual());
      probability = option.probability();
      expectedLoss = option.expectedLoss() + rules.saleCost() * probability;
    }
    this.slices = found.build();
    double meanFactor = Math.exp(deviation * deviation / 2);
    forEachSlice(
        (share, price, threshold) -> {
          double z = threshold / deviation;
          double returned = NormalTable.below(z);
          probability += share * returned;
          expectedLoss +=
              share
                  * ((end.residual() + rules.saleCost()) * returned
                      - price * meanFactor * NormalTable.below(z - deviation));
        });
  }

  /** The risk of a lease that ends in the forecast's month, so many months from now. */
  public static LeaseRisk of(
      Forecast forecast, double residual, int monthsAway, ReturnRules rules) {
    Lease.requireNearMsrp("contract_residual", residual, forecast.msrp());
    ReturnOption.check(forecast, residual);
    return new LeaseRisk(
        new End(
            forecast.month(),
            residual,
            forecast.value(OptionalDouble.empty()),
            forecast.byQuality(),
            forecast.marketDeviation(),
            monthsAway),
        rules);
  }

  public double value() {
    return end.value();
  }

  /** The discounted mean over quality and the market. Only with a turn-in share is it a gain. */
  public double expectedLoss() {
    return discount * (rules.turnIn().isPresent() ? expectedLoss : Math.max(0, expectedLoss));
  }

  public double returnProbability() {
    return Math.max(0, Math.min(1, probability));
  }

  void forEachSlice(Slices action) {
    for (int i = 0; i < slices.length(); i += 3) {
      action.add(slices.get(i), slices.get(i + 1), slices.get(i + 2));
    }
  }

  /** The price is smooth between its curve's knots, so each span is integrated apart. */
  private void slice(ImmutableDoubleArray.Builder found) {
    ImmutableDoubleArray knots = end.prices().knots();
    double from = 0;
    double atFrom = threshold(0);
    for (int i = 0; i <= knots.length(); i++) {
      double to = i < knots.length() ? knots.get(i) : 1;
      if (to > from) {
        double atTo = threshold(to);
        slice(found, from, to, atFrom, atTo);
        from = to;
        atFrom = atTo;
      }
    }
  }

  /** Halves a span near the residual until its prices are within one deviation of each other. */
  private void slice(
      ImmutableDoubleArray.Builder found, double from, double to, double atFrom, double atTo) {
    double middle = (from + to) / 2;
    boolean near = atTo < REACH * deviation && atFrom > -REACH * deviation;
    if (near && atFrom - atTo > deviation && to - from > NARROWEST_SPAN) {
      double atMiddle = threshold(middle);
      slice(found, from, middle, atFrom, atMiddle);
      slice(found, middle, to, atMiddle, atTo);
      return;
    }
    for (int side = -1; side <= 1; side += 2) {
      double price = end.prices().at(middle + side * NODE * (to - from));
      found.add((to - from) / 2).add(price).add(Math.log(end.residual() / price));
    }
  }

  private double threshold(double quality) {
    return Math.log(end.residual() / end.prices().at(quality));
  }
}
