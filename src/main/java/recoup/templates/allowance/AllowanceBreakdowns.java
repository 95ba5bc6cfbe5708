package recoup.templates.allowance;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.spill;
import static recoup.templates.allowance.AllowanceWorkings.LEADING;
import static recoup.templates.allowance.AllowanceWorkings.SCENARIOS;

import java.util.Arrays;
import java.util.stream.IntStream;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.StackedReport;
import recoup.layout.Template;

/** The sheets of {@code allowance.xlsx} that break the allowance down. */
final class AllowanceBreakdowns {
  private static final int SEGMENTS = 200;

  /** The longest term that a loan may have. */
  private static final int MONTHS = 600;

  private AllowanceBreakdowns() {}

  static void add(Template book) {
    segments(book);
    months(book);
    schedule(book);
    Page leftOut =
        page(
            book,
            "Left out",
            "What was left out, and what is in doubt",
            "Each kind of reason and caution is shown as it reads for its first loan. The Loans"
                + " sheet has every loan's own. The tape's header is its row 1.",
            "12 12 130");
    AllowanceWorkings.blankWhileFailed(leftOut);
    StackedReport.findings(leftOut, "Loans");
  }

  private static Page page(
      Template book, String name, String title, String purpose, String widths) {
    Page page = book.page(name, title, purpose, widths);
    AllowanceWorkings.cautionWhileSynthetic(page);
    page.warnWith("Allowance");
    return page;
  }

  /** The summary's rows for the stages or the segments, as the table {@code name}. */
  static void groups(Page page, String name, String header, int rows, boolean withScenarios) {
    String block =
        withScenarios
            ? StackedReport.block(
                name + "s", LEADING + "+scenarios_rows", rows, LEADING + SCENARIOS)
            : StackedReport.block(name + "s", LEADING, rows, LEADING);
    PageColumn[] columns = {
      array("name", header, TEXT, block),
      spill("loans", "Loans priced", COUNT),
      spill("left_out", "Left out", COUNT),
      spill("balance", "Balance", MONEY),
      spill("allowance", "Allowance", MONEY),
      spill("coverage", "Coverage", PERCENT2),
      byScenario()
    };
    page.table(name, rows, withScenarios ? columns : Arrays.copyOf(columns, LEADING));
  }

  private static PageColumn byScenario() {
    return spill("scenario", "", MONEY)
        .under(
            GENERAL,
            IntStream.rangeClosed(1, SCENARIOS)
                .mapToObj(i -> "=" + StackedReport.detail("scenarios", Integer.toString(i), 1))
                .toArray());
  }

  private static void segments(Template book) {
    Page page =
        page(
            book,
            "Segments",
            "The allowance by segment",
            "The weighted allowance, and then each scenario's. To group by another column of the"
                + " tape, change Group by on the Allowance sheet.",
            "30 13*" + (LEADING + SCENARIOS - 1));
    AllowanceWorkings.blankWhileFailed(page);
    page.remark(
        "segments_rows>" + SEGMENTS,
        "Only the first " + SEGMENTS + " segments fit here. The Workings sheet has them all.");
    page.remark(
        "segments_rows=0", "There are no segments. Name one of the tape's columns in Group by.");
    page.freezeNextRow();
    groups(page, "segment", "Segment", SEGMENTS, true);
    page.printWhileFilled("segment_name");
  }

  private static void months(Template book) {
    Page page =
        page(
            book,
            "Months",
            "The lifetime loss by month of default",
            "The weighted loss, and then each scenario's. Month 0 has the loans that are in default"
                + " already.",
            "14 16*" + (1 + SCENARIOS));
    AllowanceWorkings.blankWhileFailed(page);
    page.freezeNextRow();
    page.table(
        "monthly",
        MONTHS + 1,
        array(
            "month",
            "Month",
            WHOLE,
            StackedReport.block("months", "2+scenarios_rows", MONTHS + 1, 2 + SCENARIOS)),
        spill("loss", "Weighted", MONEY),
        byScenario());
    page.printWhileFilled("monthly_month");
  }

  private static void schedule(Template book) {
    Page page =
        page(
            book,
            "Schedule",
            "One loan, month by month",
            "Loss = exposure × survival × default × lgd × discount. Exposure is what is owed at the"
                + " month's start. The next month's survival = survival × (1 − default) × (1 −"
                + " prepayment). Discount = 1 / (1 + APR/12) for each month. The collateral"
                + " shows only with an LGD model.",
            "20 14 11*2 13 11*10");
    page.input(
        "shown_loan",
        "Loan",
        "#1",
        GENERAL,
        Rule.ANY,
        "its account, or #3 for the third on the tape");
    page.input(
        "shown_scenario",
        "Scenario",
        "",
        GENERAL,
        Rule.listed("scenario_name").orBlank(),
        "if blank, the first");
    String call = AllowanceWorkings.call("ECL_SCHEDULE", "schedule_options");
    page.unanswered("no_schedule", "LEN(INDEX(schedule,1,1))=0", "There is no schedule.", call);
    // The table is not blanked by that line, since its own first cell shows whether it failed.
    page.warn("no_schedule<>\"\"", "There is no schedule: the reason is below.");
    page.note("no_schedule", 2);
    page.result(
        "shown_lifetime", "Its lifetime loss", "SUM(schedule_loss)", CENTS, "in this scenario");
    page.output(
        "shown_12_months",
        "Its 12-month loss",
        "SUMIF(schedule_month,\"<=12\",schedule_loss)",
        CENTS,
        "");
    page.heading("The schedule");
    page.freezeNextRow();
    page.table(
        "schedule",
        MONTHS,
        PageColumn.headed(
            "month", WHOLE, "IFERROR(RECOUP_BLOCK(" + call + "," + (MONTHS + 1) + ",15),\"\")"),
        spill("exposure", "", CENTS),
        spill("survival", "", DEC6),
        spill("default", "", DEC6),
        spill("prepayment", "", DEC6),
        spill("collateral", "", MONEY),
        spill("lgd", "", DEC4),
        spill("discount", "", DEC6),
        spill("loss", "", CENTS),
        spill("ltv", "", PERCENT),
        spill("defaulted", "", PERCENT2),
        spill("prepaid", "", PERCENT2),
        spill("open", "", PERCENT2),
        spill("scenario", "", GENERAL),
        spill("weight", "", PERCENT));
    page.printWhileFilled("schedule_month");
  }
}
