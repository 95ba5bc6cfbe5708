package recoup.templates.lease;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;

import com.google.common.collect.ImmutableMap;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.kinds.lease.QuoteTable;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.Template;

/** The Workings sheet of {@code lease-pricing.xlsx}, from which the Desk takes its figures. */
public final class DeskWorkings {
  /** There is no forecast, and the quote needs one for its price or its residual. */
  static final String NO_BASIS = "no_basis";

  static final String NO_QUOTE = "no_quote";
  static final String NO_FORECAST = "no_forecast";

  /** The Desk opens on today's date for so long after the model's last sale. */
  private static final int FRESH_MONTHS = 36;

  /** The terms of a quote that are not just the Desk's input of the same name. */
  private static final ImmutableMap<String, String> WORKED_TERMS =
      ImmutableMap.of(
          "price", "terms_price",
          "money_factor", "terms_factor",
          "acquisition_fee", "SUM(fee)",
          "residual_share", "terms_share",
          "residual",
              "IF(agreed_residual<>\"\",agreed_residual,IF(LEN(terms_share)=0,residual,\"\"))");

  private final Page page;
  private final int carColumns;

  private DeskWorkings(Page page, int carColumns) {
    this.page = page;
    this.carColumns = carColumns;
  }

  public static void add(Template book, ModelInUse model) {
    int carColumns = CarsPage.width(model);
    Page page =
        book.page(
            "Workings",
            "Workings",
            "The steps behind the Desk and the Guide. There is nothing to change here.",
            "44 16*" + (carColumns + 14));
    DeskWorkings workings = new DeskWorkings(page, carColumns);
    workings.opening(model.lastSale().plusMonths(1));
    workings.car();
    workings.terms();
    workings.pricing();
    DeskRisk.add(page, carColumns);
    workings.paths();
    checks(book);
  }

  static String value(String date, String scenario, String miles) {
    return Words.format("AUTOCYCLE_VALUE(the_model,chosen,%s,%s,%s)", date, scenario, miles);
  }

  /** An old model would have to forecast years ahead just to reach today. */
  private void opening(YearMonth next) {
    page.heading("The Desk's Start, until you type another");
    page.clock(next.atDay(1));
    page.output(
        "opening_start",
        "Start",
        Words.format(
            "IF(%1$s<DATE(%2$s,%3$s+%4$s,1),%1$s,DATE(%2$s,%3$s,1))",
            Template.CLOCK, next.getYear(), next.getMonthValue(), FRESH_MONTHS),
        MONTH,
        "Today, or the month after the model's last sale if that is over three years ago.");
  }

  private void car() {
    page.heading("The car");
    page.output(
        "car_row", "Its row among the cars", "IFERROR(MATCH(car,stock_car,0),0)", WHOLE, "");
    page.output(
        "is_new",
        "Whether it is new (1) or used (0)",
        "IFERROR(IF(LEN("
            + listed("mileage")
            + ")>0,IF("
            + listed("mileage")
            + "*1<500,1,0),IF("
            + listed("year")
            + "*1>=YEAR(start)-1,1,0)),0)",
        WHOLE,
        "A new car has under 500 miles, or no mileage and a recent model year.");
    page.output("end_date", "The lease ends", FormulaText.monthsAfter("start", "term"), MONTH, "");
    page.output(
        "from_start",
        "Added to a scenario's name",
        "\" \"&" + FormulaText.month("start"),
        GENERAL,
        "");
    page.table(
        "chosen",
        each("name", "Name", TEXT, listed("car")),
        each("make", "Make", TEXT, listed("make")),
        each("model", "Model", TEXT, listed("model")),
        each("year", "Model year", WHOLE, listed("year")),
        each(
            "mileage",
            "Mileage",
            COUNT,
            "IF(LEN(" + listed("mileage") + ")>0," + listed("mileage") + ",IF(is_new=1,0,\"\"))"),
        each("msrp", "MSRP", MONEY, "IF(agreed_msrp=\"\"," + listed("msrp") + ",agreed_msrp)"),
        each(
                "other",
                "",
                GENERAL,
                "IF(car_row=0,\"\","
                    + FormulaText.optional("INDEX(stock_data,car_row+1,COLUMN())")
                    + ")")
            .under(GENERAL, filledHeaders()),
        given("read", "As of", MONTH, "=start"));
    page.output(
        "vehicle",
        "The car, as the model reads it",
        "IFERROR(AUTOCYCLE_VEHICLE(INDEX(chosen,1,0),INDEX(chosen,2,0)),\"\")",
        TEXT,
        "");
    page.output(
        "msrp",
        "Its MSRP, or else the model's usual one",
        "IF(LEN(chosen_msrp)>0,chosen_msrp*1,IFERROR(ROUND(AUTOCYCLE_VALUE(the_model,chosen,start)/AUTOCYCLE_PTM(the_model,chosen,start),2),\"\"))",
        MONEY,
        "");
  }

  private void terms() {
    page.heading("The terms, as LEASE_QUOTE takes them");
    page.output(
        "terms_price",
        "The price",
        "IF(agreed_price<>\"\",agreed_price,IF(is_new=1,msrp,IF(ISNUMBER(value_today),ROUND(value_today,2),\"\")))",
        CENTS,
        "");
    page.output(
        "terms_factor",
        "The money factor",
        "IF(agreed_factor=\"\",apr/24,agreed_factor)",
        DEC6,
        "");
    GuidePage.findOverride(page);
    page.output(
        "terms_share",
        "The residual, as a share of the MSRP",
        "IF(residual_share<>\"\",residual_share,IF(agreed_residual=\"\",deal_override,\"\"))",
        PERCENT,
        "");
    List<String> values =
        QuoteTable.TERMS.stream()
            .map(key -> "=" + WORKED_TERMS.getOrDefault(key, FormulaText.optional(key)))
            .toList();
    page.table(
        "quote_terms",
        given("key", "Key", TEXT, QuoteTable.TERMS),
        given("value", "Value", GENERAL, values));
    page.heading("The options, as LEASE_BOOK takes them");
    page.table(
        "lease_options",
        given("key", "Option", TEXT, "usage", "market_risk", "sale_cost"),
        given("value", "Value", GENERAL, "=miles_per_year", "=market_risk", "=SUM(sale_cost)"));
  }

  private void pricing() {
    String forecast = value("end_date", "scenario&from_start", "miles_per_year");
    String unanswered = "The model has no forecast for this car and scenario.";
    page.unanswered(NO_FORECAST, "LEN(residual)=0", unanswered, forecast);
    page.unanswered(
        NO_BASIS,
        "AND(LEN(residual)=0,OR(LEN(terms_price)=0,LEN(agreed_residual&terms_share)=0))",
        unanswered,
        forecast);
    page.unanswered(
        NO_QUOTE,
        "ISERROR(INDEX(LEASE_QUOTE(quote_terms),1,1))",
        "These terms cannot be quoted.",
        "LEASE_QUOTE(quote_terms)");
    page.heading("The price with no allowance for risk");
    page.output(
        "value_today",
        "Value today",
        "IFERROR(AUTOCYCLE_VALUE(the_model,chosen,start),\"\")",
        CENTS,
        "wholesale");
    page.output("residual", "Forecast residual", "IFERROR(" + forecast + ",\"\")", CENTS, "");
    page.blankWhile(NO_FORECAST, NO_QUOTE);
    page.output(
        "break_even",
        "Break-even payment",
        "LEASE_BREAKEVEN(price,residual,term,apr,net_deposit,0,1)",
        CENTS,
        "before tax, if the car fetches its forecast");
    page.output(
        "lessor_npv",
        "NPV of the quote",
        "LEASE_NPV(base_payment,price,MIN(residual,contract_residual),term,apr,net_deposit,1)",
        CENTS,
        "if the car fetches its forecast");
    page.nameLast(4, "pricing");
  }

  private void paths() {
    String quantile =
        "AUTOCYCLE_QUANTILE(the_model,chosen,%s,ahead_date,scenario&from_start,miles_per_year,market_risk)";
    page.heading("The forecast through the lease, with its band");
    page.table(
        "band",
        13,
        array("months", "Months", WHOLE, "ahead_months"),
        array(
            "value",
            "Forecast",
            MONEY,
            value("ahead_date", "scenario&from_start", "miles_per_year")),
        array("low", "One in ten is lower", MONEY, quantile.formatted("0.1")),
        array("high", "One in ten is higher", MONEY, quantile.formatted("0.9")),
        each("residual", "Contract residual", MONEY, "contract_residual"));
    page.heading("The forecast through the lease, by scenario");
    page.table(
        "ahead",
        steps("part", "Share of the term", PERCENT0, 0, 1.0 / 12, 13),
        each("months", "Months", WHOLE, "ROUND([part]*term,0)"),
        array(
                "value",
                "",
                MONEY,
                "IFERROR("
                    + value("ahead_date", "ahead_value_head&from_start", "miles_per_year")
                    + ",\"\")")
            .under(GENERAL, "BASELINE", "RECESSION", "OIL"),
        given("gap", " ", TEXT, ""),
        each("date", "Month", MONTH, FormulaText.monthsAfter("start", "[months]")),
        each("residual", "Residual", MONEY, "contract_residual"));
    page.heading("The forecast, by end of term and miles a year");
    page.table(
        "ends",
        given(
            "date",
            "The lease ends",
            MONTH,
            IntStream.rangeClosed(1, 5)
                .mapToObj(i -> "=" + FormulaText.monthsAfter("start", "INDEX(grid_term," + i + ")"))
                .toList()),
        array("value", "", MONEY, value("ends_date", "scenario&from_start", "ends_value_head"))
            .under(COUNT, headers("grid_payment_head", 1, 4)));
  }

  /**
   * A column that this car leaves blank loses its header. A hedonic model then fills it from its
   * catalogue, and does not take the blank for a level.
   */
  private Object[] filledHeaders() {
    return IntStream.rangeClosed(7, carColumns)
        .mapToObj(
            i ->
                Words.format(
                    "=IF(LEN(INDEX(stock_data,car_row+1,%1$s))=0,\"\",INDEX(stock_data,1,%1$s))",
                    i))
        .toArray();
  }

  private static String listed(String column) {
    return "IF(car_row=0,\"\"," + FormulaText.optional("INDEX(stock_" + column + ",car_row)") + ")";
  }

  /** Formulas that repeat some of a table's headers. */
  static Object[] headers(String table, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> "=" + FormulaText.optional("INDEX(" + table + ",1," + i + ")"))
        .toArray();
  }

  private static void checks(Template book) {
    String answered = "=IF(LEN(no_forecast&no_quote)>0,\"\",%s)";
    book.checks()
        .exact(
            "The desk's break-even payment, by the spreadsheet's PMT",
            answered.formatted("-PMT(apr/12,term,price-net_deposit,-residual,1)"),
            "break_even",
            1e-6);
    book.checks()
        .exact(
            "The desk's NPV after the expected loss, by the spreadsheet's PV",
            "=deal_npv",
            "npv_after_loss",
            1e-6);
    book.checks()
        .exact(
            "The quote's base payment, by the trade's formula",
            "=IF(LEN(no_quote)>0,\"\",(cap_cost-contract_residual)/term+(cap_cost+contract_residual)*money_factor)",
            "base_payment",
            0.0051);
    book.checks()
        .exact(
            "The items due at signing on the Quote sheet, against the ways of paying them",
            "=signing_total",
            "paid_total",
            0.001);
  }
}
