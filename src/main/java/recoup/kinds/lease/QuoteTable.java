package recoup.kinds.lease;

import static recoup.base.Quantity.ANY;
import static recoup.base.Quantity.FRACTION;
import static recoup.base.Quantity.MONEY_FACTOR;
import static recoup.base.Quantity.NOT_NEGATIVE;
import static recoup.base.Quantity.POSITIVE;
import static recoup.base.Quantity.TERM;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import recoup.base.Failure;
import recoup.model.lease.Quote;
import recoup.model.lease.QuoteTerms;
import recoup.model.lease.QuoteTerms.TaxMethod;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** Reads the terms of a lease, which are written as options are, and lists its quote. */
public final class QuoteTable {
  public static final ImmutableList<String> TERMS =
      ImmutableList.of(
          "price",
          "term",
          "money_factor",
          "residual",
          "residual_share",
          "msrp",
          "acquisition_fee",
          "capitalised_fees",
          "down_payment",
          "rebates",
          "trade_in",
          "upfront_fees",
          "security_deposit",
          "disposition_fee",
          "purchase_fee",
          "tax_rate",
          "tax_method",
          "tax_reduction");

  private final Options given;

  private QuoteTable(Options given) {
    this.given = given;
  }

  /** The quote's items, under the header {@code item}, {@code value}. */
  public static Grid of(Options terms) {
    terms.requireKnown(TERMS);
    Quote quote = Quote.of(new QuoteTable(terms).terms());
    return Grid.ofRows(
        List.of(
            List.of("item", "value"),
            item("gross_cap_cost", quote.grossCapCost()),
            item("cap_cost_reduction", quote.capCostReduction()),
            item("adjusted_cap_cost", quote.adjustedCapCost()),
            item("residual", quote.residual()),
            item("depreciation", quote.depreciation()),
            item("rent_charge", quote.rentCharge()),
            item("base_payment", quote.basePayment()),
            item("monthly_tax", quote.monthlyTax()),
            item("monthly_payment", quote.monthlyPayment()),
            item("upfront_tax", quote.upfrontTax()),
            item("due_at_signing", quote.dueAtSigning()),
            item("cash_at_signing", quote.cashAtSigning()),
            item("total_of_payments", quote.totalOfPayments()),
            item("purchase_option", quote.purchaseOption())));
  }

  private QuoteTerms terms() {
    OptionalDouble msrp = field("msrp").optionalNumber(POSITIVE);
    return new QuoteTerms(
        field("price").number(POSITIVE),
        msrp,
        residual(msrp),
        field("term").integer(TERM),
        field("money_factor").number(MONEY_FACTOR),
        new QuoteTerms.Fees(
            amount("acquisition_fee"),
            amount("capitalised_fees"),
            amount("upfront_fees"),
            amount("disposition_fee"),
            amount("purchase_fee")),
        new QuoteTerms.Upfront(
            amount("down_payment"),
            amount("rebates"),
            field("trade_in").number(ANY, 0),
            amount("security_deposit")),
        new QuoteTerms.Tax(
            field("tax_rate").number(FRACTION, 0),
            taxMethod(),
            field("tax_reduction").flag(false)));
  }

  private double residual(OptionalDouble msrp) {
    if (given.has("residual") == given.has("residual_share")) {
      throw Failure.value(
          "The terms have %s; give residual as an amount, or else residual_share with msrp.",
          given.has("residual") ? "both residual and residual_share" : "no residual");
    }
    if (given.has("residual")) {
      return amount("residual");
    }
    double share = field("residual_share").number(FRACTION);
    if (msrp.isEmpty()) {
      throw Failure.value("residual_share is a share of the MSRP, but msrp is not given; add it.");
    }
    // In decimals, so that half a cent rounds as it would on paper.
    return BigDecimal.valueOf(share).multiply(BigDecimal.valueOf(msrp.getAsDouble())).doubleValue();
  }

  private TaxMethod taxMethod() {
    Field method = field("tax_method");
    return method.isBlank()
        ? TaxMethod.MONTHLY
        : TaxMethod.valueOf(method.choice("monthly", "payments", "price").toUpperCase(Locale.ROOT));
  }

  private double amount(String key) {
    return field(key).number(NOT_NEGATIVE, 0);
  }

  /** A term under its own name, where an option's would read "The option price". */
  private Field field(String key) {
    return Field.of(key, given.get(key).cell());
  }

  private static List<Object> item(String name, BigDecimal amount) {
    return List.of(name, amount.doubleValue());
  }
}
