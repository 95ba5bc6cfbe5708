package recoup.model.lease;

import java.util.OptionalDouble;
import recoup.base.Failure;

/**
 * What the lessor and the lessee have agreed. Everything but the term, the money factor and the tax
 * rate is an amount of money.
 *
 * @param price the agreed value of the vehicle
 */
public record QuoteTerms(
    double price,
    OptionalDouble msrp,
    double residual,
    int termMonths,
    double moneyFactor,
    Fees fees,
    Upfront upfront,
    Tax tax) {
  /** A price that is this many times the MSRP is in another unit. */
  private static final double MOST_PRICE_TO_MSRP = 10;

  /** The first two are added to the cost, the third is paid at signing, and the rest at the end. */
  public record Fees(
      double acquisition,
      double capitalised,
      double atSigning,
      double disposition,
      double purchase) {}

  /**
   * What the lessee brings to the signing.
   *
   * @param tradeIn the trade-in's value less what is owed on it, which may be negative
   */
  public record Upfront(
      double downPayment, double rebates, double tradeIn, double securityDeposit) {}

  /**
   * The sales tax.
   *
   * @param onReduction whether the down payment and the rebates are taxed at signing. A tax on the
   *     price takes them in already.
   */
  public record Tax(double rate, TaxMethod method, boolean onReduction) {}

  /** What is taxed, and when. */
  public enum TaxMethod {
    /** Each payment, as it is made. */
    MONTHLY,
    /** The total of the base payments, at signing. */
    PAYMENTS,
    /** The price, at signing. */
    PRICE
  }

  public QuoteTerms {
    if (msrp.isPresent() && price > MOST_PRICE_TO_MSRP * msrp.getAsDouble()) {
      throw Failure.num(
          "price is %s, but msrp is %s; give both in the same unit, with neither in thousands.",
          price, msrp.getAsDouble());
    }
    Lease.requireAmount("residual", residual, price);
    Lease.requireNearMsrp("residual", residual, msrp);
  }
}
