package recoup.templates.lease;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.typed;

import java.util.List;
import java.util.Map;
import recoup.layout.Chart;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.Template;

/** The Desk of {@code lease-pricing.xlsx}: one deal, quoted, and valued for the lessor. */
public final class DeskPage {
  /** Whether a scenario's row has a forecast. */
  private static final String IF_ANSWERED = "IF(ISNUMBER([value]),%s,\"\")";

  private DeskPage() {}

  /** Adds the Desk, and the sheets Quote, Guide and Cars that go with it. */
  public static void add(Template book, ModelInUse model, Map<String, String> samples) {
    Page page =
        book.page(
            "Desk",
            "Lease desk",
            "Choose a car and set the terms. The Quote sheet is the lessee's copy. Payments fall at"
                + " the start of each month.",
            "23 22 11*3 2 27 12 2 33 11 10");
    page.cautionWhileSynthetic(samples);
    page.warnWith("Cars", "Model");
    warnOfTheCar(page);
    page.split(6, () -> DeskInputs.add(page, model), () -> results(page));
    page.split(
        6,
        () -> {
          scenarios(page, model);
          grid(page);
        },
        () ->
            page.charts(
                Chart.of("Expected loss on return, by scenario", "Scenario", TEXT, "Loss", MONEY)
                    .bars("risk_scenario", "risk_loss")
                    .up(0, Double.NaN)));
    QuotePage.add(book);
    GuidePage.add(book, model, samples);
    CarsPage.add(book, model);
  }

  private static void warnOfTheCar(Page page) {
    page.warn(
        "AND(car_row>0,LEN(chosen_mileage)=0)",
        "This used car has no mileage, so the average is assumed: give it on the Cars sheet.");
    page.warn(
        "IFERROR(chosen_year*1>YEAR(start)+2,FALSE)",
        "The lease starts years before this car was built: set Start.");
    page.warn(
        "AND(is_new=1,ISNUMBER(residual),LEN(msrp)=0,agreed_price=\"\")",
        "A new car is not priced at wholesale: give its MSRP or its selling price.");
  }

  private static void results(Page page) {
    page.split(
        9,
        () -> {
          page.blankWhile(DeskWorkings.NO_BASIS, DeskWorkings.NO_QUOTE);
          quote(page);
        },
        () -> {
          page.blankWhile(DeskWorkings.NO_FORECAST);
          residual(page);
          lessor(page);
          breakEven(page);
        });
    page.note("desk_cautions", cautions(), 3);
    page.charts(
        Chart.of(
                "The forecast, with its 10–90% band",
                "Months into the lease", WHOLE, "Value", MONEY)
            .lines("band_months", "band_value", "band_residual")
            .guide("band_months", "band_low")
            .guide("band_months", "band_high")
            .up(0, Double.NaN),
        Chart.of(
                "NPV at other residuals",
                "Contract residual",
                MONEY,
                "NPV after the expected loss",
                MONEY)
            .lines("coarse_residual", "coarse_drawn")
            .dots("deal_residual", "deal_npv"));
  }

  /** A formula for what makes this deal's figures doubtful, though they may be right. */
  private static String cautions() {
    return String.join(
        "&",
        FormulaText.sentence(
            "AND(start=opening_start,start<>" + Template.CLOCK + ")",
            "Start is not today, since the model's last sale is over three years old: fit a new"
                + " one."),
        FormulaText.sentence(
            "AND(LEN(deal_override)>0,LEN(agreed_residual&residual_share)=0)",
            "The residual is your override on the Guide sheet."),
        FormulaText.sentence(
            "AND(car_overrides>0,LEN(deal_override&agreed_residual&residual_share)=0)",
            "Your override on the Guide sheet is for another term or mileage, and is not used."),
        "IF(LEN(deal_caution)=0,\"\",\"Caution: \"&deal_caution&\". \")",
        FormulaText.sentence(
            "AND(LEN(chosen_msrp)=0,LEN(msrp)>0)",
            "The MSRP is the model's usual one for this car: give the sticker's if you have it."),
        FormulaText.sentence(
            "AND(is_new=1,ABS(price/msrp-1)>0.2)",
            "The selling price is over 20% from the MSRP: is it another car's?"));
  }

  /** US Regulation M bars a rate called APR from a quote, so this part shows the money factor. */
  private static void quote(Page page) {
    page.heading("The quote");
    page.output("price", "Agreed value of the car", "terms_price", CENTS, "");
    item(page, "gross_cost", "Gross capitalised cost", "gross_cap_cost");
    item(page, "reduction", "Capitalised cost reduction", "cap_cost_reduction");
    item(page, "cap_cost", "Adjusted capitalised cost", "adjusted_cap_cost");
    item(page, "contract_residual", "Residual value", "residual");
    item(page, "depreciation", "Depreciation", "depreciation");
    page.output("money_factor", "Money factor", "terms_factor", DEC6, "");
    item(page, "rent_charge", "Rent charge", "rent_charge");
    item(page, "base_payment", "Base monthly payment", "base_payment");
    item(page, "monthly_tax", "Monthly tax", "monthly_tax");
    page.result("payment", "Total monthly payment", quoted("monthly_payment"), CENTS, "");
    page.result("due_at_signing", "Amount due at signing", quoted("due_at_signing"), CENTS, "");
    page.nameLast(12, "quote");
    item(page, "upfront_tax", "Tax in that amount", "upfront_tax");
    item(page, "cash_at_signing", "Cash at signing", "cash_at_signing");
    item(page, "total_of_payments", "Total of payments", "total_of_payments");
    item(page, "purchase_option", "Price to buy at the end", "purchase_option");
  }

  private static void residual(Page page) {
    page.heading("For the lessor");
    page.table(
        "outlook",
        given(
            "what",
            "At the end of the lease",
            TEXT,
            "The contract's residual",
            "The forecast",
            "One car in ten fetches less than",
            "One car in ten fetches more than"),
        given(
            "amount",
            "Amount",
            MONEY,
            "=contract_residual",
            "=residual",
            "=INDEX(band_low,ROWS(band_low))",
            "=INDEX(band_high,ROWS(band_high))"),
        each("share", "Of MSRP", PERCENT, "IF(ISNUMBER(msrp),[amount]/msrp,\"\")"));
  }

  private static void lessor(Page page) {
    page.output(
        "return_probability", "Chance that the car comes back", "deal_returned", PERCENT0, "");
    page.output("expected_loss", "Expected loss on return", "deal_loss", MONEY, "");
    page.output(
        "npv_at_residual",
        "NPV if the residual were certain",
        "LEASE_NPV(base_payment,price,contract_residual,term,apr,net_deposit,1)",
        MONEY,
        "");
    page.output(
        "loss_today",
        "Less the expected loss, discounted",
        "-expected_loss*end_discount",
        MONEY,
        "");
    page.output(
        "fees_today", "Plus the fee at the end, discounted", "deal_fees*end_discount", MONEY, "");
    page.result(
        "npv_after_loss",
        "NPV after the expected loss",
        "npv_at_residual+loss_today+fees_today",
        MONEY,
        "");
  }

  private static void breakEven(Page page) {
    String atEnd = "contract_residual-expected_loss+deal_fees";
    page.heading("The deal breaks even at any one of");
    page.output(
        "break_even_rate",
        "A rate for the lessor of",
        "IFERROR(LEASE_YIELD(base_payment,price," + atEnd + ",term,net_deposit,1),\"none\")",
        PERCENT2,
        "its yield");
    page.output(
        "break_even_payment",
        "A base monthly payment of",
        "LEASE_BREAKEVEN(price," + atEnd + ",term,apr,net_deposit,0,1)",
        CENTS,
        "");
    page.output(
        "break_even_factor",
        "A money factor of",
        "(break_even_payment-depreciation/term)/(cap_cost+contract_residual)",
        DEC6,
        "");
    page.output(
        "break_even_residual",
        "A residual of",
        "residual_found",
        MONEY,
        "=IF(COUNT(msrp,residual_found)=2,ROUND(1000*residual_found/msrp,0)/10&\"%\",\"\")");
  }

  private static void scenarios(Page page, ModelInUse model) {
    String risk =
        "INDEX(LEASE_BOOK(the_model,deal_lease,lease_options,[scenario]&from_start),2,%s)";
    page.heading("The same contract in other scenarios");
    page.table(
        "risk",
        typed("scenario", "Scenario", TEXT, model.scenarioRule(), model.scenarios()),
        each(
            "value",
            "Forecast at the end",
            MONEY,
            "IF([scenario]=\"\",\"\",IFERROR(" + risk.formatted(1) + ",\"\"))"),
        each("loss", "Expected loss", MONEY, IF_ANSWERED.formatted(risk.formatted(2))),
        each("returned", "Chance of return", PERCENT0, IF_ANSWERED.formatted(risk.formatted(3))),
        each(
            "npv",
            "NPV after the loss",
            MONEY,
            IF_ANSWERED.formatted(
                "npv_at_residual+(" + DeskRisk.fees("[returned]") + "-[loss])*end_discount")));
    page.unanswered(
        "scenario_unanswered",
        "LEN(first_unanswered)>0",
        "The model cannot answer the scenarios that have no figures.",
        DeskWorkings.value("end_date", "first_unanswered&from_start", "miles_per_year"));
    page.note("scenario_unanswered", 3);
  }

  private static void grid(Page page) {
    page.heading("Break-even payment, before the expected loss");
    page.table(
        "grid",
        typed(
            "term", "Months, by miles a year", WHOLE, DeskInputs.TERM, List.of(24, 30, 36, 48, 60)),
        array(
                "payment",
                "",
                CENTS,
                "IFERROR(LEASE_BREAKEVEN(price,ends_value,grid_term,apr,net_deposit,0,1),\"\")")
            .under(COUNT, 7500, 10_000, 12_000, 15_000));
  }

  private static void item(Page page, String name, String label, String item) {
    page.output(name, label, quoted(item), CENTS, "");
  }

  private static String quoted(String item) {
    return FormulaText.pick("LEASE_QUOTE(quote_terms)", item, 2);
  }
}
