package recoup.templates.lease;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.WHOLE;

import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;

/** The lessee's copy of a quote: Regulation M's items on one page, and nothing of the lessor's. */
final class QuotePage {
  private QuotePage() {}

  static void add(Template book) {
    Page page =
        book.page(
            "Quote",
            "Lease quote",
            "The items of a closed-end vehicle lease, as US Regulation M names them. This is a"
                + " quote, and not the contract or its disclosures.",
            "37 24 3 39 15");
    page.printOnOnePage();
    page.warnWith("Desk");
    page.remark(
        "AND(model_sample<>\"\",LEN(agreed_residual&terms_share)=0)",
        "SYNTHETIC: this residual comes from a sample model, and is for learning only.");
    page.blankWhile(DeskWorkings.NO_BASIS, DeskWorkings.NO_QUOTE);
    page.split(3, () -> lease(page), () -> inShort(page));
    page.split(3, () -> dueAtSigning(page), () -> howPaid(page));
    payment(page);
    page.heading("At the end of the lease");
    page.output(
        "quote_purchase",
        "Purchase option",
        "purchase_option",
        CENTS,
        "The price at which you may buy the vehicle, before any tax.");
    page.output(
        "quote_disposition",
        "Disposition fee",
        amount("disposition_fee"),
        CENTS,
        "Due if you do not buy it.");
    page.input(
        "excess_mile_charge",
        "Charge for each mile over the allowance",
        0.25,
        CENTS,
        Rule.number(0, 10).orBlank(),
        "You may also be charged for excessive wear.");
  }

  private static void lease(Page page) {
    page.heading("The lease");
    page.input("lessee", "Prepared for", "", GENERAL, Rule.ANY, "");
    page.output(
        "quote_vehicle",
        "Vehicle",
        "IF(LEN(chosen_model)=0,car,TRIM(chosen_year&\" \"&chosen_make&\" \"&chosen_model))",
        GENERAL,
        "");
    page.output("quote_msrp", "MSRP", "msrp", CENTS, "");
    page.output("quote_start", "Start", "start", MONTH, "");
    page.output("quote_miles", "Miles allowed a year", "miles_per_year", COUNT, "");
  }

  private static void inShort(Page page) {
    page.heading("In short");
    page.result("quote_due", "Amount due at signing", "due_at_signing", CENTS, "");
    page.result("quote_payment", "Monthly payment", "payment", CENTS, "");
    page.output("quote_months", "Payments, the first of them at signing", "term", WHOLE, "");
    page.output(
        "quote_other", "Other charges: the disposition fee", amount("disposition_fee"), CENTS, "");
    page.result("quote_total", "Total of payments", "total_of_payments", CENTS, "");
  }

  private static void dueAtSigning(Page page) {
    page.heading("Amount due at signing");
    page.output("signing_reduction", "Capitalised cost reduction", "reduction", CENTS, "");
    page.output("signing_payment", "First monthly payment", "payment", CENTS, "");
    page.output(
        "signing_deposit", "Refundable security deposit", amount("security_deposit"), CENTS, "");
    page.output(
        "signing_fees", "Title, registration and other fees", amount("upfront_fees"), CENTS, "");
    page.output("signing_tax", "Tax", "upfront_tax", CENTS, "");
    page.result(
        "signing_total",
        "Total",
        "signing_reduction+signing_payment+signing_deposit+signing_fees+signing_tax",
        CENTS,
        "");
  }

  private static void howPaid(Page page) {
    page.heading("How it will be paid");
    page.output(
        "paid_trade_in", "Net trade-in allowance", "MAX(0," + amount("trade_in") + ")", CENTS, "");
    page.output("paid_rebates", "Rebates and noncash credits", amount("rebates"), CENTS, "");
    page.output("paid_cash", "Amount to be paid in cash", "cash_at_signing", CENTS, "");
    page.result("paid_total", "Total", "paid_trade_in+paid_rebates+paid_cash", CENTS, "");
  }

  private static void payment(Page page) {
    page.heading("How the monthly payment is worked out");
    line(page, "price", "Agreed value of the vehicle", "price", "");
    line(
        page,
        "fees",
        "Plus fees paid over the term",
        amount("fee") + "+" + amount("capitalised_fees"),
        "The acquisition fee, and any others.");
    line(
        page,
        "owed",
        "Plus balance owed on the trade-in",
        "MAX(0,-" + amount("trade_in") + ")",
        "");
    line(page, "gross", "Gross capitalised cost", "gross_cost", "");
    line(
        page,
        "reduction",
        "Less capitalised cost reduction",
        "reduction",
        "Your cash down, rebates and trade-in.");
    line(page, "adjusted", "Adjusted capitalised cost", "cap_cost", "");
    line(
        page,
        "residual",
        "Less residual value",
        "contract_residual",
        "The vehicle's agreed value at the end.");
    line(page, "depreciation", "Depreciation and amortised amounts", "depreciation", "");
    line(
        page,
        "rent",
        "Plus rent charge",
        "rent_charge",
        "=\"At a money factor of \"&ROUND(money_factor,6)&\".\"");
    line(page, "base_total", "Total of base monthly payments", "depreciation+rent_charge", "");
    page.output("worked_months", "Divided by the number of payments", "term", WHOLE, "");
    line(page, "base", "Base monthly payment", "base_payment", "");
    line(page, "tax", "Plus monthly tax", "monthly_tax", "");
    page.result("worked_payment", "Total monthly payment", "payment", CENTS, "");
  }

  private static void line(Page page, String key, String label, String formula, String remark) {
    page.output("worked_" + key, label, formula, CENTS, remark);
  }

  /** An input in whole cents, as the quote takes it. */
  private static String amount(String input) {
    return "ROUND(SUM(" + input + "),2)";
  }
}
