package recoup.templates.lease;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC1;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.WHOLE;

import recoup.layout.Page;
import recoup.layout.Rule;

/** The Desk's inputs: the terms of one deal. */
final class DeskInputs {
  static final Rule TERM = Rule.whole(1, 120);
  static final Rule MILES = Rule.number(0, 100_000);
  static final Rule AMOUNT = Rule.number(0, 1e9).orBlank();
  static final Rule MARKET_RISK = Rule.number(0, 5);

  /** An amount. A small one is a percentage of MSRP, or in thousands. */
  private static final Rule AGREED = Rule.number(200, 1e7).orBlank();

  private DeskInputs() {}

  static void add(Page page, ModelInUse model) {
    deal(page, model);
    priceAndResidual(page);
    page.heading("Paid at signing");
    page.input("down_payment", "Down payment", 1000, MONEY, AMOUNT, "in cash");
    page.input("rebates", "Rebates", 0, MONEY, AMOUNT, "");
    page.input(
        "trade_in",
        "Trade-in",
        0,
        MONEY,
        Rule.number(-1e9, 1e9).orBlank(),
        "less what is owed; may be negative");
    page.input(
        "upfront_fees", "Fees at signing", 0, MONEY, AMOUNT, "such as title and registration");
    page.input("security_deposit", "Security deposit", 0, MONEY, AMOUNT, "refundable");
    page.heading("Other fees, and tax");
    page.input("fee", "Acquisition fee", 595, MONEY, AMOUNT, "capitalised; the lessor keeps it");
    page.input(
        "capitalised_fees", "Other capitalised fees", 0, MONEY, AMOUNT, "the lessor pays them on");
    page.input("disposition_fee", "Disposition fee", 395, MONEY, AMOUNT, "if the car comes back");
    page.input("purchase_fee", "Purchase fee", 0, MONEY, AMOUNT, "if the lessee buys it");
    page.input("tax_rate", "Tax rate", 0.07, PERCENT2, Rule.fraction(), "");
    page.input(
        "tax_method",
        "Tax method",
        "monthly",
        GENERAL,
        Rule.oneOf("monthly", "payments", "price"),
        "=IF(tax_method=\"price\",\"on the price, at signing\",IF(tax_method=\"payments\",\"on all"
            + " payments, at signing\",\"on each payment\"))");
    page.input(
        "tax_reduction",
        "Tax the down payment",
        "no",
        GENERAL,
        Rule.oneOf("no", "yes"),
        "=IF(tax_method=\"price\",\"it is taxed with the price\",\"and the rebates, at signing\")");
    page.heading("The lessor's assumptions");
    page.input("sale_cost", "Cost of selling", 400, MONEY, AMOUNT, "a car that comes back");
    page.input("market_risk", "Market risk", 1, DEC1, MARKET_RISK, "1 is as since 1990; 0 is none");
  }

  private static void deal(Page page, ModelInUse model) {
    page.heading("The deal");
    page.input(
        "car",
        "Car",
        CarsPage.name(model.cars().get(0)),
        GENERAL,
        Rule.listed("stock_car"),
        "from the Cars sheet");
    page.input("start", "Start", "=opening_start", MONTH, Rule.date(), "scenarios start then too");
    page.input("term", "Term", 36, WHOLE, TERM, "months");
    page.input("miles_per_year", "Mileage allowance", 12_000, COUNT, MILES, "miles a year");
    page.input(
        "apr", "Rate", 0.0475, PERCENT2, Rule.fraction(), "a year, that the lessor must earn");
    page.input(
        "scenario", "Scenario", "BASELINE", GENERAL, model.scenarioRule(), "for the forecast");
  }

  private static void priceAndResidual(Page page) {
    page.heading("Price and residual");
    page.input(
        "agreed_msrp",
        "MSRP",
        "",
        MONEY,
        AGREED,
        "=IF(agreed_msrp<>\"\",\"in place of the Cars sheet's\",IF(ISNUMBER(msrp),\"if blank,"
            + " \"&ROUND(msrp,0),\"not known\"))");
    page.input(
        "agreed_price",
        "Selling price",
        "",
        MONEY,
        AGREED,
        "=IF(is_new=1,\"if blank, the MSRP\",\"if blank, today's wholesale value\")");
    page.input(
        "residual_share",
        "Residual, as a share",
        "",
        PERCENT,
        Rule.fraction().orBlank(),
        "of the MSRP");
    page.input(
        "agreed_residual",
        "or as an amount",
        "",
        MONEY,
        AGREED,
        "=\"if both are blank, \"&IF(LEN(deal_override)>0,\"your override\",\"the forecast\")");
    page.input(
        "agreed_factor",
        "Money factor",
        "",
        DEC6,
        Rule.number(0, 0.02).orBlank(),
        "if blank, the rate divided by 24");
  }
}
