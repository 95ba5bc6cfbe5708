package recoup.templates.lease;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC1;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.typed;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import recoup.layout.Chart;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.StackedReport;
import recoup.layout.Template;

/** The first sheet of {@code lease-book.xlsx}: the assumptions, and the whole book's risk. */
public final class BookPage {
  private BookPage() {}

  /** Adds the sheet, and those that break its figures down. */
  public static void add(Template book, ModelInUse model, Map<String, String> samples) {
    Page page =
        book.page(
            "Book",
            "The lease book's residual risk",
            "A car comes back when it is worth less than its contract residual, and the lessor"
                + " loses the difference. Cars' differences average out over a book, but a move of"
                + " the whole market does not.",
            "23 19 13*5 3 30 16 18");
    page.cautionWhileSynthetic(samples);
    page.warnWith("Leases", "Model");
    page.warn(
        "SUM(leases_left_out)>0",
        "Some leases are not in these figures: the Left out sheet says why.");
    page.warn(
        "COUNTIF(note_text,\"Warning: The identifier*\")>0",
        "Some leases are listed twice: see the Left out sheet.");
    page.split(8, () -> inputs(page), () -> totals(page));
    page.remark(
        "COUNTIF(note_text,\"Warning: There is no as_of*\")>0",
        "The tape has no date, so each mileage is taken as the odometer at maturity. If it is"
            + " today's, set the book's date.");
    scenarios(page, model);
    page.charts(
        Chart.of(
                "The distribution of the book's loss",
                "Loss, in thousands",
                GENERAL,
                "Probability",
                PERCENT)
            .bars("spread_middle", "spread_share")
            .up(0, Double.NaN),
        Chart.of("Loss by scenario", "Scenario", TEXT, "Loss", MONEY)
            .bars("scenario_name", "scenario_loss", "scenario_loss_99"));
    page.charts(
        Chart.of(
                "Expected loss by maturity",
                "The first 48 months with leases",
                TEXT,
                "Expected loss",
                MONEY)
            .bars("monthly_month", "monthly_loss"),
        Chart.of("Expected loss by model", "The ten largest", TEXT, "Expected loss", MONEY)
            .bars("leading_group", "leading_loss"));
    BookBreakdowns.add(book, samples);
    checks(book);
  }

  private static void inputs(Page page) {
    page.heading("Assumptions");
    page.input(
        "as_of",
        "The book's date",
        "",
        MONTH,
        Rule.date().orBlank(),
        "if blank, the tape's own as_of or reporting date");
    page.input(
        "scenario_start",
        "Scenarios start",
        "",
        MONTH,
        Rule.date().orBlank(),
        "if blank, where the model's history ends");
    page.input(
        "miles_per_year",
        "Miles a year from now",
        "",
        COUNT,
        DeskInputs.MILES.orBlank(),
        "if blank, each lease's allowance, or else its car's pace so far");
    page.input(
        "market_risk",
        "Market risk",
        1,
        DEC1,
        DeskInputs.MARKET_RISK,
        "1 is how far used-car prices have moved since 1990; 0 is none");
    page.input(
        "sale_cost",
        "Cost of selling",
        400,
        MONEY,
        DeskInputs.AMOUNT,
        "for each car that comes back");
    page.input(
        "turn_in",
        "Turn-in rate",
        "",
        PERCENT0,
        Rule.fraction().orBlank(),
        "if given, this share comes back at any price, and gains count");
    page.input(
        "discount_rate",
        "Discount rate",
        0,
        PERCENT2,
        Rule.fraction().orBlank(),
        "a year, to the book's date");
    page.input(
        "group_by",
        "Group by",
        "model",
        GENERAL,
        Rule.oneOf("model", "make", "model_year").orOther(),
        "for the By model sheet: any column of the tape");
    page.input(
        "more_options",
        "Other options",
        "",
        GENERAL,
        Rule.ANY,
        "for headers of your own, as in maturity=End; contract_residual=RV");
  }

  private static void totals(Page page) {
    page.blankWhile(BookWorkings.NO_BOOK);
    page.heading("The book, in the first scenario");
    page.output("leases_valued", "Leases valued", all(2), COUNT, "");
    page.output("leases_left_out", "Leases left out", all(3), COUNT, "");
    page.output("leases_cautioned", "Valued with a caution", all(10), COUNT, "");
    page.output("book_residual", "Contract residual", all(4), MONEY, "");
    page.output("book_value", "Forecast at maturity", all(5), MONEY, share("book_value"));
    page.output("book_returned", "Share of cars that come back", all(9), PERCENT0, "");
    page.result("expected_loss", "Expected loss", all(6), MONEY, share("expected_loss"));
    page.result("loss_95", "Loss at the 95th percentile", all(7), MONEY, share("loss_95"));
    page.result("loss_99", "Loss at the 99th percentile", all(8), MONEY, share("loss_99"));
  }

  private static void scenarios(Page page, ModelInUse model) {
    page.heading("Scenarios");
    String row = "(ROW()-ROW(INDEX(scenario_name,1))+1)";
    IntFunction<String> figure =
        column -> "IF([name]=\"\",\"\"," + StackedReport.detail("scenarios", row, column) + ")";
    page.table(
        "scenario",
        typed(
            "name",
            "Scenario",
            TEXT,
            model.scenarioRule(),
            model.scenarios().subList(0, BookWorkings.SCENARIOS)),
        each("value", "Forecast at maturity", MONEY, figure.apply(2)),
        each("loss", "Expected loss", MONEY, figure.apply(3)),
        each("share", "Of the residual", PERCENT, "IF(ISNUMBER([loss]),[loss]/book_residual,\"\")"),
        each("loss_95", "95th percentile", MONEY, figure.apply(4)),
        each("loss_99", "99th percentile", MONEY, figure.apply(5)),
        each("returned", "Share returned", PERCENT0, figure.apply(6)));
    List<String> reasons =
        IntStream.rangeClosed(2, BookWorkings.SCENARIOS)
            .mapToObj(i -> StackedReport.detail("scenarios", Integer.toString(i), 7))
            .toList();
    String reason = FormulaText.firstText(reasons);
    page.note(
        "IF(LEN("
            + String.join("&", reasons)
            + ")=0,\"\",\"The model cannot answer the scenarios that have no figures. \"&"
            + reason
            + ")",
        2);
  }

  private static String all(int column) {
    return StackedReport.cell("1", column);
  }

  private static String share(String amount) {
    return "=ROUND(1000*" + amount + "/book_residual,0)/10&\"% of the residual\"";
  }

  private static void checks(Template book) {
    book.checks()
        .exact(
            "The leases' own expected losses add up to the book's",
            "=SUM(INDEX(tape_results,0,2))",
            "expected_loss",
            0.01);
    book.checks()
        .exact(
            "The leases' own forecasts add up to the book's",
            "=SUM(INDEX(tape_results,0,1))",
            "book_value",
            0.01);
    book.checks()
        .exact(
            "The maturities' expected losses add up to the book's",
            "=SUM(INDEX(by_maturity_loss,0,1))",
            "expected_loss",
            0.01);
    book.checks()
        .exact(
            "The reasons on the Left out sheet count every lease left out",
            "=SUM(omitted_count)",
            "leases_left_out",
            0);
    book.checks()
        .exact("The distribution's probabilities add up to 1", 1, "SUM(spread_share)", 1e-9);
  }
}
