package recoup.model.lease;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import recoup.base.Failure;
import recoup.model.lease.QuoteTerms.TaxMethod;

/**
 * The items of a lease quote, after the model form of US Regulation M. They are in whole cents, and
 * add up as printed: the base payment is rounded first, and the rent charge takes the difference.
 */
public record Quote(
    BigDecimal grossCapCost,
    BigDecimal capCostReduction,
    BigDecimal adjustedCapCost,
    BigDecimal residual,
    BigDecimal depreciation,
    BigDecimal rentCharge,
    BigDecimal basePayment,
    BigDecimal monthlyTax,
    BigDecimal monthlyPayment,
    BigDecimal upfrontTax,
    BigDecimal dueAtSigning,
    BigDecimal cashAtSigning,
    BigDecimal totalOfPayments,
    BigDecimal purchaseOption) {

  public static Quote of(QuoteTerms terms) {
    QuoteTerms.Fees fees = terms.fees();
    QuoteTerms.Upfront upfront = terms.upfront();
    BigDecimal months = BigDecimal.valueOf(terms.termMonths());
    BigDecimal tradeIn = cents(upfront.tradeIn());
    BigDecimal gross =
        cents(terms.price(), fees.acquisition(), fees.capitalised()).subtract(tradeIn.min(ZERO));
    BigDecimal notCash = cents(upfront.rebates()).add(tradeIn.max(ZERO));
    BigDecimal reduction = cents(upfront.downPayment()).add(notCash);
    BigDecimal adjusted = gross.subtract(reduction);
    BigDecimal residual = cents(terms.residual());
    BigDecimal depreciation = adjusted.subtract(residual);
    BigDecimal rent =
        adjusted.add(residual).multiply(BigDecimal.valueOf(terms.moneyFactor())).multiply(months);
    BigDecimal base = depreciation.add(rent).divide(months, 2, RoundingMode.HALF_UP);
    if (base.signum() < 0) {
      throw Failure.num(
          "The payment would be %s, since the residual, %s, is so far above the adjusted"
              + " capitalised cost, %s; lower the residual, the down payment or the rebates.",
          base, residual, adjusted);
    }
    BigDecimal monthlyTax = tax(terms, terms.tax().method() == TaxMethod.MONTHLY ? base : ZERO);
    BigDecimal payment = base.add(monthlyTax);
    BigDecimal upfrontTax = tax(terms, taxedAtSigning(terms, base.multiply(months)));
    BigDecimal deposit = cents(upfront.securityDeposit());
    BigDecimal due =
        reduction.add(payment).add(upfrontTax).add(cents(fees.atSigning())).add(deposit);
    BigDecimal laterPayments = payment.multiply(months.subtract(BigDecimal.ONE));
    return new Quote(
        gross,
        reduction,
        adjusted,
        residual,
        depreciation,
        base.multiply(months).subtract(depreciation),
        base,
        monthlyTax,
        payment,
        upfrontTax,
        due,
        due.subtract(notCash),
        due.subtract(deposit).add(laterPayments).add(cents(fees.disposition())),
        residual.add(cents(fees.purchase())));
  }

  private static BigDecimal taxedAtSigning(QuoteTerms terms, BigDecimal basePayments) {
    BigDecimal reduction =
        terms.tax().onReduction()
            ? cents(terms.upfront().downPayment(), terms.upfront().rebates())
            : ZERO;
    return switch (terms.tax().method()) {
      case MONTHLY -> reduction;
      case PAYMENTS -> reduction.add(basePayments);
      case PRICE -> cents(terms.price()); // of which the reduction is a part
    };
  }

  private static BigDecimal tax(QuoteTerms terms, BigDecimal taxed) {
    return taxed.multiply(BigDecimal.valueOf(terms.tax().rate())).setScale(2, RoundingMode.HALF_UP);
  }

  /** The sum of the amounts, each rounded to a cent. */
  private static BigDecimal cents(double... amounts) {
    BigDecimal sum = ZERO;
    for (double amount : amounts) {
      sum = sum.add(BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP));
    }
    return sum;
  }
}
