package recoup.templates.allowance;

import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.FormulaText.optional;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import recoup.base.Words;
import recoup.kinds.allowance.AllowanceScorer;
import recoup.layout.Page;
import recoup.layout.StackedReport;
import recoup.layout.Tape;
import recoup.layout.Template;
import recoup.table.grid.Grid;

/**
 * The sheets Loans and Workings, and the calls that the workbook makes. A host copies the whole
 * tape for each call, so there is one of each function.
 */
final class AllowanceWorkings {
  static final int SCENARIOS = 5;

  /** The columns of ECL_SUMMARY before the scenarios'. */
  static final int LEADING = AllowanceScorer.LEADING_HEADERS.size();

  private static final int COLUMNS = LEADING + SCENARIOS + AllowanceScorer.TRAILING_HEADERS.size();
  private static final int LOANS = 20_000;
  private static final String NO_ALLOWANCE = "no_allowance";

  /** The input that gives each option. */
  private static final ImmutableMap<String, String> INPUTS =
      ImmutableMap.of(
          "pd",
          "assumed_pd",
          "lgd",
          "assumed_lgd",
          "cpr",
          "assumed_cpr",
          "depreciation",
          "assumed_depreciation",
          "standard",
          "standard",
          "discount",
          "discounted",
          "as_of",
          "as_of");

  private AllowanceWorkings() {}

  static String call(String function, String options) {
    return Words.format(
        "%s(%s,%s,scenario_inputs,pd_model,lgd_model,value_model)",
        function, Tape.cells("tape"), options);
  }

  /**
   * A formula for the number of a summary's column, which depends on how many scenarios there are.
   */
  static String column(String header) {
    int place = AllowanceScorer.LEADING_HEADERS.indexOf(header);
    return place >= 0
        ? Integer.toString(place + 1)
        : "scenarios_rows+" + (LEADING + AllowanceScorer.TRAILING_HEADERS.indexOf(header) + 1);
  }

  /** Says which sheets hold made-up data. */
  static void cautionWhileSynthetic(Page page) {
    page.cautionWhileSynthetic(
        Map.of(
            "Loans",
            "tape_sample",
            OptionalModel.PD.sheet(),
            OptionalModel.PD.sample(),
            OptionalModel.LGD.sheet(),
            OptionalModel.LGD.sample(),
            OptionalModel.VALUES.sheet(),
            OptionalModel.VALUES.sample()));
  }

  /** Blanks the rest of the page while there is no allowance, and says why. */
  static void blankWhileFailed(Page page) {
    page.blankWhile(
        OptionalModel.PD.unread(),
        OptionalModel.LGD.unread(),
        OptionalModel.VALUES.unread(),
        NO_ALLOWANCE);
  }

  static void addLoans(Template book, Grid sample) {
    Page page =
        book.page(
            "Loans",
            "The loans",
            "To clear the yellow cells, type tape in the Name Box and press Enter, then Delete."
                + " Paste up to 20,000 loans there, with their own headers. A loan needs its"
                + " balance, apr and remaining_term, and may have days_late or a stage, its own pd,"
                + " lgd and cpr, and whatever the models need. ABS-EE's headers need no change.",
            "7 12*3 27*2 2 21*" + Tape.COLUMNS);
    new Tape("tape", LOANS, sample, SampleTape.MARK)
        .write(
            page,
            call("ECL_LOANS", "book_options"),
            List.of(
                "Stage",
                "12-month loss",
                "Lifetime loss",
                "Allowance",
                "Why it is left out",
                "Caution"),
            List.of(WHOLE, MONEY, MONEY, MONEY, TEXT, TEXT));
  }

  static void add(Template book) {
    Page page =
        book.page(
            "Workings",
            "Workings",
            "The tables of ECL_SUMMARY, from which the other sheets take their figures. There is"
                + " nothing to change here.",
            "40 16*" + COLUMNS);
    // Group by starts as segment, so a tape with no such column is left ungrouped, not refused.
    String ungrouped =
        "OR(group_by=\"\",group_by=\"stage\",AND(group_by=\"segment\",COUNTIF(INDEX(tape,1,0),\"segment\")=0))";
    options(
        page,
        "book_options",
        "The options",
        ImmutableMap.of(
            "by", "=\"stage\"&IF(" + ungrouped + ",\"\",\",\"&group_by)", "detail", "yes"));
    options(
        page,
        "schedule_options",
        "The schedule's options",
        ImmutableMap.of(
            "loan",
            "=IF(shown_loan=\"\",\"#1\",shown_loan)",
            "scenario",
            "=IF(shown_scenario=\"\","
                + StackedReport.detail("scenarios", "1", 1)
                + ",shown_scenario)"));
    String call = call("ECL_SUMMARY", "book_options");
    page.unanswered(NO_ALLOWANCE, StackedReport.FAILED, "There is no allowance.", call);
    StackedReport.locate(page, List.of("scenarios", "months", "left_out", "cautions", "notes"));
    page.output("stages_top", "The stages follow row", "1", WHOLE, "");
    page.output(
        "stages_rows",
        "Their rows",
        "SUMPRODUCT(--(INDEX(report_cell,0," + column("by") + ")&\"\"=\"stage\"))",
        WHOLE,
        "");
    page.output("segments_top", "The segments follow row", "stages_top+stages_rows", WHOLE, "");
    page.output("segments_rows", "Their rows", "MAX(0,scenarios_top-3-segments_top)", WHOLE, "");
    page.heading("The chart's figures");
    page.table(
        "drawn",
        steps("row", "Scenario", WHOLE, 1, 1, SCENARIOS),
        each("allowance", "Allowance", MONEY, "SUM(INDEX(scenario_allowance,[row]))"));
    StackedReport.write(page, call, COLUMNS);
    page.warn(
        "AND(scenarios_top>0,notes_top=0)",
        "The tables do not fit. Group by a column with fewer levels.");
  }

  /** The assumptions as options, with some more. A blank one leaves its key to Other options. */
  private static void options(Page page, String name, String heading, Map<String, String> more) {
    List<String> keys = new ArrayList<>();
    List<String> values = new ArrayList<>();
    INPUTS.forEach(
        (key, input) -> {
          keys.add(Words.format("=IF(%s=\"\",\"\",\"%s\")", input, key));
          values.add("=" + optional(input));
        });
    keys.addAll(more.keySet());
    values.addAll(more.values());
    keys.add("=more_options&\"\"");
    page.heading(heading);
    page.table(name, given("key", "Option", TEXT, keys), given("value", "Value", GENERAL, values));
  }
}
