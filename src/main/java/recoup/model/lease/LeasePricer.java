package recoup.model.lease;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import recoup.base.Failure;
import recoup.base.Quantity;

/**
 * Solves {@code NPV = D - V0 + X·annuity + VT·(1 + i)^-T} for each of its parts, with deposit D,
 * monthly payment X and {@code i = APR / 12}. Rates are fractions.
 */
public final class LeasePricer {
  private static final int MAX_EVALUATIONS = 1000;
  private static final double LOWEST_APR = -11.99; // a month's rate stays above -100%
  private static final double HIGHEST_APR = 1e4;

  /** Large incentives can take the cap cost a little under the residual. */
  private static final double MOST_RESIDUAL_OVER_CAP = 1.15;

  private LeasePricer() {}

  /** The lessor's net present value. */
  public static double npv(Lease lease, double payment, double deposit, double apr) {
    // Only a lease that returns more than the vehicle costs can break even at a negative payment.
    if (payment < 0 && deposit + lease.endValue() <= lease.startValue()) {
      throw Failure.num(
          "payment is %s; give what the lessee pays as a positive amount (PMT gives it with a minus"
              + " sign).",
          payment);
    }
    double discount = Math.exp(-lease.termMonths() * Math.log1p(apr / 12));
    return deposit
        - lease.startValue()
        + payment * annuity(lease, apr)
        + lease.endValue() * discount;
  }

  /** The monthly payment at which the NPV is {@code targetNpv}. */
  public static double payment(Lease lease, double deposit, double apr, double targetNpv) {
    return (targetNpv - npv(lease, 0, deposit, apr)) / annuity(lease, apr);
  }

  /** The deposit at which the NPV is {@code targetNpv}. */
  public static double deposit(Lease lease, double payment, double apr, double targetNpv) {
    return targetNpv - npv(lease, payment, 0, apr);
  }

  /** The APR at which the NPV is 0. With a payment of 0 or more, NPV falls as the rate rises. */
  public static double yieldOf(Lease lease, double payment, double deposit) {
    Quantity.NOT_NEGATIVE.check("payment", payment);
    UnivariateFunction npv = apr -> npv(lease, payment, deposit, apr);
    double low = 0;
    double high = 0.1;
    while (npv.value(high) > 0 && high < HIGHEST_APR) {
      high *= 2;
    }
    while (npv.value(low) < 0 && low > LOWEST_APR) {
      low -= 0.01 * (12 + low);
    }
    if (!(npv.value(low) >= 0 && npv.value(high) < 0)) {
      throw Failure.num(
          "No rate makes the NPV 0 with payment %s and deposit %s: the lessor must lay out some of"
              + " start_value (%s) and get something back.",
          payment, deposit, lease.startValue());
    }
    return new BrentSolver(1e-15, 1e-15, 0).solve(MAX_EVALUATIONS, npv, low, high);
  }

  /** The dealer's quote: {@code ((cap - residual) / T + (cap + residual)·factor)·(1 + tax)}. */
  public static double quotedPayment(
      double capCost, double residual, int termMonths, double moneyFactor, double taxRate) {
    Lease.requireAmount("residual", residual, capCost);
    double payment = (capCost - residual) / termMonths + (capCost + residual) * moneyFactor;
    if (payment < 0 || residual > MOST_RESIDUAL_OVER_CAP * capCost) {
      throw Failure.num(
          "residual (%s) is more than cap_cost (%s), by more than incentives explain; check their"
              + " order.",
          residual, capCost);
    }
    return payment * (1 + taxRate);
  }

  /** The present value of 1 a month: {@code (1 - (1 + i)^-T) / i}, and T at a rate of 0. */
  private static double annuity(Lease lease, double apr) {
    double i = apr / 12;
    double inArrears =
        Math.abs(i) < 1e-20
            ? lease.termMonths()
            : -Math.expm1(-lease.termMonths() * Math.log1p(i)) / i;
    return lease.inAdvance() ? inArrears * (1 + i) : inArrears;
  }
}
