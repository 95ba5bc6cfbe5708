package recoup.templates.lease;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.each;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import recoup.layout.Page;
import recoup.layout.StackedReport;
import recoup.layout.Template;

/** The sheets of {@code lease-book.xlsx} that break the book down. */
final class BookBreakdowns {
  private static final int MATURITIES = 120;
  private static final int WORST = 20;
  private static final String GROUP_WIDTHS = "24 9 14*2 11 16*6";

  private BookBreakdowns() {}

  static void add(Template book, Map<String, String> samples) {
    Page maturities =
        page(
            book,
            samples,
            "By maturity",
            "The book by month of maturity",
            "The expected loss in each scenario, side by side. The other figures are the first"
                + " scenario's. Percentiles do not add up across rows.",
            GROUP_WIDTHS);
    groups(maturities, "by_maturity", "Maturity", MATURITIES, "maturities");
    Page models =
        page(
            book,
            samples,
            "By model",
            "The book by model, the largest expected loss first",
            "The expected loss in each scenario, side by side. To group by another column, change"
                + " Group by on the Book sheet.",
            GROUP_WIDTHS);
    groups(models, "by_model", "=PROPER(group_by)", BookWorkings.GROUPS, "COUNT(report_rank)");
    worst(
        page(
            book,
            samples,
            "Worst",
            "The 20 leases with the largest expected loss",
            "In the first scenario. The tape's header is its row 1.",
            "16 20 34 12 14*4"));
    StackedReport.findings(
        page(
            book,
            samples,
            "Left out",
            "What was left out, and what is in doubt",
            "Each kind of reason and caution is shown as it reads for its first lease. The Leases"
                + " sheet has every lease's own. The tape's header is its row 1.",
            "12 12 130"),
        "Leases");
  }

  private static Page page(
      Template book,
      Map<String, String> samples,
      String name,
      String title,
      String purpose,
      String widths) {
    Page page = book.page(name, title, purpose, widths);
    page.cautionWhileSynthetic(samples);
    // The Book sheet's own warning sends its reader to the Left out sheet.
    page.warnWith(name.equals("Left out") ? "Leases" : "Book");
    page.blankWhile(BookWorkings.NO_BOOK);
    return page;
  }

  private static void groups(Page page, String name, String header, int rows, String count) {
    page.remark(
        count + ">" + rows,
        "Only the first " + rows + " rows fit here. The Workings sheet has them all.");
    page.freezeNextRow();
    page.makeNextRowTall(3);
    String n = "ROW()-ROW(INDEX(" + name + "_group,1))+1";
    String source = "INDEX(order_" + name + "," + n + ")";
    IntFunction<String> figure =
        column -> "IF([leases]=\"\",\"\"," + StackedReport.cell(source, column) + ")";
    // The first scenario's loss is the sixth column, and the others follow the summary's own.
    String scenario = "(COLUMN()-COLUMN(INDEX(" + name + "_loss_head,1,1)))";
    page.table(
        name,
        rows,
        each("group", header, TEXT, figure.apply(1) + "&\"\""),
        each(
            "leases",
            "Leases",
            COUNT,
            "IF(" + source + "=0,\"\"," + StackedReport.cell(source, 2) + ")"),
        each("residual", "Contract residual", MONEY, figure.apply(4)),
        each("value", "Forecast at maturity", MONEY, figure.apply(5)),
        each(
            "cover",
            "Forecast over residual",
            PERCENT0,
            "IF(SUM([residual])>0,[value]/[residual],\"\")"),
        each(
                "loss",
                "",
                MONEY,
                "IF([leases]=\"\",\"\",IF(AND("
                    + scenario
                    + ">0,[@]=\"\"),\"\",INDEX(report_cell,"
                    + source
                    + ",IF("
                    + scenario
                    + "=0,6,"
                    + BookWorkings.SUMMARY_COLUMNS
                    + "+"
                    + scenario
                    + "))))")
            .under(
                GENERAL,
                IntStream.rangeClosed(1, BookWorkings.SCENARIOS)
                    .mapToObj(
                        i ->
                            "=IF(INDEX(scenario_name,%1$s)=\"\",\"\",\"Expected loss, \"&INDEX(scenario_name,%1$s))"
                                .formatted(i))
                    .toArray()),
        each("loss_95", "95th percentile", MONEY, figure.apply(7)),
        each("loss_99", "99th percentile", MONEY, figure.apply(8)));
    page.printWhileFilled(name + "_group");
  }

  private static void worst(Page page) {
    IntFunction<String> figure =
        column -> StackedReport.detail("worst", "(ROW()-ROW(INDEX(costly,1,1)))", column);
    page.table(
        "costly",
        WORST,
        each("row", "Row of the tape", WHOLE, figure.apply(1)),
        each("lease", "Lease", TEXT, figure.apply(2)),
        each("vehicle", "Vehicle", TEXT, figure.apply(3)),
        each("maturity", "Maturity", GENERAL, figure.apply(4)),
        each("residual", "Contract residual", MONEY, figure.apply(5)),
        each("value", "Forecast at maturity", MONEY, figure.apply(6)),
        each("loss", "Expected loss", MONEY, figure.apply(7)),
        each("returned", "Chance of return", PERCENT0, figure.apply(8)));
  }
}
