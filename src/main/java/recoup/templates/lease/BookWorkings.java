package recoup.templates.lease;

import static recoup.layout.Format.DEC1;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.StackedReport.cell;

import java.util.List;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.StackedReport;
import recoup.layout.Tape;
import recoup.layout.Template;

/**
 * The sheets Leases and Workings of {@code lease-book.xlsx}. A host copies the whole tape for each
 * call, so there are only two: one for the rows, and one whose tables every other sheet reads.
 */
public final class BookWorkings {
  static final String NO_BOOK = "no_book";
  static final int SCENARIOS = 4;
  static final int GROUPS = 200;

  /** The columns of LEASE_BOOKLOSS before those of the further scenarios. */
  static final int SUMMARY_COLUMNS = 11;

  private static final int LEASES = 20_000;
  private static final int REPORT_COLUMNS = SUMMARY_COLUMNS + SCENARIOS - 1;
  private static final String TAPE = Tape.cells("tape");

  private BookWorkings() {}

  public static void addLeases(Template book, ModelInUse model) {
    Page page =
        book.page(
            "Leases",
            "The leases",
            "To clear the yellow cells, type tape in the Name Box and press Enter, then Delete."
                + " Paste up to 20,000 leases there, with their own headers. A lease needs its"
                + " make, model, model_year, maturity and contract_residual, and may have mileage,"
                + " as_of, allowance, msrp and the car's features. An ABS-EE tape needs no change.",
            "12*3 27*2 2 23*" + Tape.COLUMNS);
    new Tape("tape", LEASES, SampleLeases.of(model), SampleLeases.MARK)
        .write(
            page,
            "LEASE_BOOK(the_model," + TAPE + ",book_options,main_scenario)",
            List.of(
                "Forecast at maturity",
                "Expected loss",
                "Chance of return",
                "Why it is left out",
                "Caution"),
            List.of(MONEY, MONEY, PERCENT0, TEXT, TEXT));
  }

  public static void addWorkings(Template book) {
    Page page =
        book.page(
            "Workings",
            "Workings",
            "The tables of LEASE_BOOKLOSS, from which the other sheets take their figures. There is"
                + " nothing to change here.",
            "34 16*" + (REPORT_COLUMNS + 2));
    arguments(page);
    String call = "LEASE_BOOKLOSS(the_model," + TAPE + ",book_options,called_name)";
    page.unanswered(NO_BOOK, StackedReport.FAILED, "The book cannot be valued.", call);
    StackedReport.locate(
        page, List.of("scenarios", "distribution", "worst", "left_out", "cautions", "notes"));
    charts(page);
    StackedReport.write(
        page,
        call,
        REPORT_COLUMNS,
        steps("row", "Row", WHOLE, 1, 1, StackedReport.ROWS),
        // The row breaks ties, so that each group has a rank of its own.
        each(
            "rank",
            "Loss, to rank by",
            GENERAL,
            "IF(AND([row]>1+maturities,[row]<scenarios_top-2),INDEX([cell],1,6)-[row]/1000000,\"\")"));
  }

  private static void arguments(Page page) {
    page.heading("The options");
    page.table(
        "book_options",
        given(
            "key",
            "Option",
            TEXT,
            "as_of",
            "usage",
            "market_risk",
            "sale_cost",
            "turn_in",
            "rate",
            "by",
            "detail",
            "=more_options&\"\""),
        given(
            "value",
            "Value",
            GENERAL,
            "=" + FormulaText.optional("as_of"),
            "=" + FormulaText.optional("miles_per_year"),
            "=market_risk",
            "=SUM(sale_cost)",
            "=" + FormulaText.optional("turn_in"),
            "=SUM(discount_rate)",
            "=\"maturity,\"&group_by",
            "yes",
            ""));
    page.heading("The scenarios, with their start");
    page.table(
        "called",
        steps("row", "Scenario", WHOLE, 1, 1, SCENARIOS),
        // A blank name would shift the columns of those after it.
        each(
            "name",
            "As the functions take it",
            GENERAL,
            "IF(INDEX(scenario_name,[row])=\"\",\"BASELINE\",INDEX(scenario_name,[row]))&IF(scenario_start=\"\",\"\",\""
                + " \"&"
                + FormulaText.month("scenario_start")
                + ")"));
    page.output("main_scenario", "The first of them", "INDEX(called_name,1)", GENERAL, "");
  }

  private static void charts(Page page) {
    page.output(
        "maturities",
        "Months of maturity",
        "SUMPRODUCT(--(INDEX(report_cell,0," + SUMMARY_COLUMNS + ")&\"\"=\"maturity\"))",
        WHOLE,
        "");
    page.heading("The summary's rows, in the order of the other sheets");
    page.table(
        "order",
        steps("row", "Place", WHOLE, 1, 1, GROUPS),
        each("by_maturity", "By maturity", WHOLE, "IF([row]>maturities,0,1+[row])"),
        each(
            "by_model",
            "By model",
            WHOLE,
            "IF([row]>COUNT(report_rank),0,MATCH(LARGE(report_rank,[row]),report_rank,0))"));
    page.heading("The charts' figures");
    String from = cell("distribution_top+[row]", 1);
    String to = cell("distribution_top+[row]", 2);
    page.table(
        "spread",
        steps("row", "Band", WHOLE, 1, 1, 25),
        each(
            "middle",
            "Its middle, in thousands",
            DEC1,
            "ROUND((SUM("
                + from
                + ")+SUM("
                + to
                + "))/2000,IF(SUM("
                + to
                + ")-SUM("
                + from
                + ")<2000,1,0))"),
        each("share", "Probability", PERCENT, "SUM(" + cell("distribution_top+[row]", 3) + ")"));
    page.table(
        "monthly",
        steps("row", "Row", WHOLE, 1, 1, 48),
        each("month", "Maturity", GENERAL, "INDEX(by_maturity_group,[row])"),
        each("loss", "Expected loss", MONEY, "SUM(INDEX(by_maturity_loss,[row],1))"));
    page.table(
        "leading",
        steps("row", "Rank", WHOLE, 1, 1, 10),
        each("group", "Group", GENERAL, "INDEX(by_model_group,[row])"),
        each("loss", "Expected loss", MONEY, "SUM(INDEX(by_model_loss,[row],1))"));
  }
}
