package recoup.templates;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.spill;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.layout.Chart;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;

/** The desk of {@code lease-pricing.xlsx}: one deal, priced and quoted. */
final class LeaseDesk {

  /** An amount. A small one is a percentage of MSRP, or in thousands. */
  private static final Rule AGREED = Rule.number(200, 1e7).orBlank();

  private LeaseDesk() {}

  static void add(Template book) {
    Page page =
        book.page(
            "Desk",
            "Lease desk",
            "Choose a car, a term, a mileage and a rate. Payments fall at the start of each month.",
            "28 22 12*3 4 28 14 16 12");
    page.cautionWhileSynthetic(ModelPage.SAMPLE);
    page.split(
        6,
        () -> {
          deal(page);
          pricing(page);
        },
        () -> quote(page));
    page.split(6, () -> grid(page), () -> risk(page));
    page.charts(
        Chart.of(
                "The car's value, and the contract's residual",
                "Months into the lease",
                WHOLE,
                "Value",
                MONEY)
            .lines("ahead_months", "ahead_value")
            .guide("ahead_months", "ahead_residual"),
        Chart.of("Expected loss on the return option", "Scenario", TEXT, "Loss per lease", MONEY)
            .bars("risk_scenario", "risk_loss")
            .up(0, Double.NaN));
    page.warnWith("Cars", "Model");
    String chosen = "INDEX(stock_%s,MATCH(car,stock_car,0))";
    page.warn(
        "IFERROR(LEN(" + chosen.formatted("mileage") + ")=0,FALSE)",
        "This car has no mileage, so the average is assumed: give it on the Cars sheet.");
    page.warn(
        "IFERROR(" + chosen.formatted("year") + "*1>YEAR(start)+2,FALSE)",
        "The lease starts years before this car was built: set Start.");
    page.warn("ISERROR(residual)", "This car has no forecast: the Checks sheet gives the reason.");
    page.warn(
        "IFERROR(depreciation<0,FALSE)", "The residual is above the adjusted capitalised cost.");
    workings(page);
    book.checks()
        .exact(
            "The desk's break-even payment, by the spreadsheet's PMT",
            "=-PMT(apr/12,term,price-down_payment,-residual,1)",
            "break_even",
            1e-6);
    book.checks()
        .exact(
            "The desk's quote adds up to LEASE_PAYMENT",
            "=LEASE_PAYMENT(cap_cost,contract_residual,term,money_factor,tax_rate)",
            "payment",
            1e-6);
  }

  private static void deal(Page page) {
    page.heading("The deal");
    page.input(
        "car",
        "Car",
        "2014 Jeep Wrangler",
        GENERAL,
        Rule.listed("stock_car"),
        "from the Cars sheet");
    page.input(
        "start", "Start", LocalDate.of(2016, 1, 1), MONTH, Rule.date(), "scenarios start then too");
    page.input("term", "Term", 36, WHOLE, Rule.whole(1, 120), "months");
    page.input("miles_per_year", "Mileage", 15_000, COUNT, Rule.number(0, 100_000), "miles a year");
    page.input(
        "apr", "Rate", 0.0475, PERCENT2, Rule.fraction(), "a year, that the lessor must earn");
    page.input(
        "scenario", "Scenario", "BASELINE", GENERAL, ResidualBook.SCENARIOS, "for the residual");
    page.input("down_payment", "Down payment", 1000, MONEY, Parts.AMOUNT, "");
    page.input(
        "fee", "Acquisition fee", 595, MONEY, Parts.AMOUNT, "capitalised; the lessor keeps it");
    page.input("tax_rate", "Tax rate", 0.07, PERCENT2, Rule.fraction(), "on each payment");
    page.input("agreed_price", "Agreed price", "", MONEY, AGREED, "blank: the value today");
    page.input("agreed_residual", "Agreed residual", "", MONEY, AGREED, "blank: the forecast");
    page.input(
        "agreed_factor",
        "Agreed money factor",
        "",
        DEC6,
        Rule.number(0, 0.02).orBlank(),
        "blank: the rate over 24");
  }

  private static void pricing(Page page) {
    page.heading("For the lessor");
    page.output(
        "value_today",
        "Value today",
        "AUTOCYCLE_VALUE(the_model,vehicle,start)",
        CENTS,
        "wholesale");
    page.result(
        "residual",
        "Forecast residual",
        value("end_date", "scenario&from_start", "miles_per_year"),
        CENTS,
        "");
    page.result(
        "break_even",
        "Break-even payment",
        "LEASE_BREAKEVEN(price,residual,term,apr,down_payment,0,1)",
        CENTS,
        "a month, before tax and the fee");
    page.output(
        "lessor_npv",
        "NPV of the quote",
        "LEASE_NPV(base_payment,price,MIN(residual,contract_residual),term,apr,down_payment,1)",
        CENTS,
        "if the car fetches its forecast");
    page.nameLast(4, "pricing");
  }

  /** US Regulation M bars a rate called APR from a quote, so this part shows the money factor. */
  private static void quote(Page page) {
    page.heading("The quote");
    page.output(
        "price",
        "Agreed value of the car",
        "IF(agreed_price=\"\",value_today,agreed_price)",
        CENTS,
        "");
    page.output("gross_cost", "Gross capitalised cost", "price+fee", CENTS, "with the fee");
    page.output("reduction", "Capitalised cost reduction", "down_payment", CENTS, "");
    page.output("cap_cost", "Adjusted capitalised cost", "gross_cost-reduction", CENTS, "");
    page.output(
        "contract_residual",
        "Residual value",
        "IF(agreed_residual=\"\",residual,agreed_residual)",
        CENTS,
        "");
    page.output(
        "depreciation", "Depreciation", "cap_cost-contract_residual", CENTS, "over the term");
    page.output(
        "money_factor", "Money factor", "IF(agreed_factor=\"\",apr/24,agreed_factor)", DEC6, "");
    page.output(
        "rent_charge",
        "Rent charge",
        "(cap_cost+contract_residual)*money_factor*term",
        CENTS,
        "over the term");
    page.output(
        "base_payment", "Base monthly payment", "(depreciation+rent_charge)/term", CENTS, "");
    page.output("monthly_tax", "Monthly tax", "base_payment*tax_rate", CENTS, "");
    page.result("payment", "Total monthly payment", "base_payment+monthly_tax", CENTS, "");
    page.result(
        "due_at_signing",
        "Amount due at signing",
        "reduction+payment",
        CENTS,
        "with the first payment");
    page.nameLast(12, "quote");
  }

  private static void grid(Page page) {
    page.heading("Break-even payment, by term and miles a year");
    page.table(
        "grid",
        typed("term", "Term, in months", WHOLE, Rule.whole(1, 120), List.of(24, 30, 36, 48, 60)),
        array(
                "payment",
                "",
                CENTS,
                "LEASE_BREAKEVEN(price,ends_value,grid_term,apr,down_payment,0,1)")
            .under(COUNT, 7500, 10_000, 12_000, 15_000));
  }

  private static void risk(Page page) {
    page.heading("The lessee's option to return the car");
    page.table(
        "risk",
        typed(
            "scenario",
            "Scenario",
            TEXT,
            ResidualBook.SCENARIOS,
            List.of("BASELINE", "RECESSION", "OIL", "CREDIT", "RECESSION+OIL")),
        array(
            "value",
            "Value at end",
            MONEY,
            value("end_date", "risk_scenario&from_start", "miles_per_year")),
        array(
            "loss",
            "Expected loss",
            MONEY,
            "LEASE_RESIDUALRISK(the_model,vehicle,end_date,contract_residual,risk_scenario&from_start,miles_per_year)"),
        spill("returned", "Returned", PERCENT));
  }

  private static void workings(Page page) {
    page.heading("Workings");
    page.output(
        "vehicle",
        "The car, as the model reads it",
        "AUTOCYCLE_VEHICLE(INDEX(stock_data,1,0),INDEX(stock_data,1+MATCH(car,stock_car,0),0))&\";"
            + " as_of=\"&"
            + Parts.month("start"),
        TEXT,
        "");
    page.output("end_date", "The lease ends", Parts.monthsAfter("start", "term"), MONTH, "");
    page.output(
        "from_start", "Added to a scenario's name", "\" \"&" + Parts.month("start"), GENERAL, "");
    page.heading("Forecast residual, by end of term and miles a year");
    page.table(
        "ends",
        given(
            "date",
            "The lease ends",
            MONTH,
            IntStream.rangeClosed(1, 5)
                .mapToObj(i -> "=" + Parts.monthsAfter("start", "INDEX(grid_term," + i + ")"))
                .toList()),
        array("value", "", MONEY, value("ends_date", "scenario&from_start", "ends_value_head"))
            .under(
                COUNT,
                IntStream.rangeClosed(1, 4)
                    .mapToObj(i -> "=INDEX(grid_payment_head,1," + i + ")")
                    .toArray()));
    page.heading("The chart's figures");
    page.table(
        "ahead",
        steps("part", "Share of the term", PERCENT0, 0, 1.0 / 12, 13),
        each("months", "Months", WHOLE, "ROUND([part]*term,0)"),
        array(
                "value",
                "",
                MONEY,
                value("ahead_date", "ahead_value_head&from_start", "miles_per_year"))
            .under(GENERAL, "BASELINE", "RECESSION", "OIL"),
        given("gap", " ", TEXT, ""),
        each("date", "Month", MONTH, Parts.monthsAfter("start", "[months]")),
        each("residual", "Residual", MONEY, "contract_residual"));
  }

  private static String value(String date, String scenario, String miles) {
    return Words.format("AUTOCYCLE_VALUE(the_model,vehicle,%s,%s,%s)", date, scenario, miles);
  }
}
