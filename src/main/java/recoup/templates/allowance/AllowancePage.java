package recoup.templates.allowance;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.typed;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import recoup.layout.Chart;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.StackedReport;
import recoup.layout.Template;

/** The first sheet of {@code allowance.xlsx}: the assumptions, and the whole book's allowance. */
final class AllowancePage {
  private static final Rule RATE = Rule.fraction().orBlank();
  private static final int WARNINGS = 6;
  private static final int MONTHS_DRAWN = 60;

  private AllowancePage() {}

  /** Vehicle values matter only to an LGD model, so without one the scenarios leave them alone. */
  static void add(Template book, boolean withLgdModel) {
    Page page =
        book.page(
            "Allowance",
            "The allowance for credit losses",
            "Paste your tape on the Loans sheet, and set the assumptions and the scenarios: those"
                + " here are only examples. A fitted model on its own sheet replaces an"
                + " assumption.",
            "26 13*6 3 27 14 32");
    AllowanceWorkings.cautionWhileSynthetic(page);
    page.warnWith(
        "Loans",
        OptionalModel.PD.sheet(),
        OptionalModel.LGD.sheet(),
        OptionalModel.VALUES.sheet(),
        "Workings");
    page.warn(
        "SUM(loans_left_out)>0",
        "Some loans are not in these figures: the Left out sheet says why.");
    page.warn(
        "COUNTIF(note_text,\"Warning: The identifier*\")>0",
        "Some loans are listed twice: see the Left out sheet.");
    page.split(8, () -> assumptions(page), () -> totals(page));
    page.note(warnings(), 2);
    scenarios(page, withLgdModel);
    page.split(8, () -> stages(page), () -> simpleCheck(page));
    page.charts(
        Chart.of("Allowance by scenario", "Scenario", TEXT, "Allowance", MONEY)
            .bars("scenario_name", "drawn_allowance")
            .up(0, Double.NaN),
        Chart.of("Lifetime loss by month of default", "The next 60 months", WHOLE, "Loss", MONEY)
            .bars("monthly_month", "monthly_loss")
            .rows(1, MONTHS_DRAWN));
    page.printOnOnePage();
  }

  private static void assumptions(Page page) {
    page.heading("Assumptions");
    String own = "; if blank, the tape's column";
    page.input(
        "assumed_pd",
        "Probability of default (PD)",
        0.02,
        PERCENT2,
        RATE,
        unless("pd_model", "a year" + own));
    page.input(
        "assumed_cpr",
        "Prepayment rate (CPR)",
        0.15,
        PERCENT,
        RATE,
        "=IF(COUNTIF(note_text,\"*in place of the cpr*\")>0,\"not used: the model serves\",\"a year"
            + own
            + "\")");
    page.input(
        "assumed_lgd",
        "Loss given default (LGD)",
        0.45,
        PERCENT,
        RATE,
        unless("lgd_model", "of what is then owed" + own));
    page.input(
        "assumed_depreciation",
        "Vehicles' depreciation",
        0.15,
        PERCENT,
        RATE,
        "a year, for an LGD model where no value model serves");
    page.input(
        "standard",
        "Standard",
        "CECL",
        GENERAL,
        Rule.oneOf("CECL", "IFRS9"),
        "IFRS9 takes only 12 months' loss in stage 1");
    page.input(
        "discounted",
        "Discount losses",
        "yes",
        GENERAL,
        Rule.oneOf("yes", "no"),
        "at each loan's APR");
    page.input(
        "as_of",
        "The tape's date",
        "",
        MONTH,
        Rule.date().orBlank(),
        "for the models; if blank, the tape's own as_of");
    page.input(
        "group_by", "Group by", "segment", GENERAL, Rule.ANY, "any column, for the Segments sheet");
    page.input(
        "more_options",
        "Other options",
        "",
        GENERAL,
        Rule.ANY,
        "for headers of your own, as in apr=Rate; balance=Owed");
  }

  /** A remark on an assumption, or that the model has replaced it. */
  private static String unless(String model, String remark) {
    return "=IF(IFERROR(LEN("
        + model
        + ")=0,TRUE),\""
        + remark
        + "\",\"not used: the model serves\")";
  }

  private static void totals(Page page) {
    AllowanceWorkings.blankWhileFailed(page);
    page.heading("The book, with the scenarios weighted");
    page.output("loans_priced", "Loans priced", all("loans"), COUNT, "");
    page.output("loans_with_caution", "Of them, with a caution", all("cautions"), COUNT, "");
    page.output("loans_left_out", "Loans left out", all("left_out"), COUNT, "");
    page.output("balance_left_out", "Balance left out", all("balance_left_out"), MONEY, "");
    page.output("book_balance", "Balance priced", all("balance"), MONEY, "");
    page.output("loss_12_months", "12-month loss", all("ecl_12_months"), MONEY, "");
    page.output("loss_lifetime", "Lifetime loss", all("ecl_lifetime"), MONEY, "");
    page.result("allowance", "Allowance", all("allowance"), MONEY, "");
    page.result("coverage", "Coverage", all("coverage"), PERCENT2, "allowance over balance");
  }

  /** The function's warnings, which come first among its notes, as one text. */
  private static String warnings() {
    return IntStream.rangeClosed(1, WARNINGS)
        .mapToObj(
            i ->
                "IF(%s&\"\"=\"warning\",%s&\" \",\"\")"
                    .formatted(
                        StackedReport.cell("notes_top+" + i, 1),
                        StackedReport.cell("notes_top+" + i, 2)))
        .collect(Collectors.joining("&"));
  }

  private static void scenarios(Page page, boolean withLgdModel) {
    page.heading("Scenarios");
    String place = "SUMPRODUCT((scenario_name<>\"\")*(ROW(scenario_name)<=ROW([name])))";
    IntFunction<String> figure =
        column -> "IF([name]=\"\",\"\"," + StackedReport.detail("scenarios", place, column) + ")";
    page.table(
        "scenario",
        AllowanceWorkings.SCENARIOS,
        typed("name", "Scenario", TEXT, Rule.ANY, List.of("Base", "Slowdown", "Recession")),
        typed("weight", "Weight", PERCENT0, RATE, List.of(0.6, 0.3, 0.1)),
        typed(
            "multiplier",
            "PD multiplier",
            DEC2,
            Rule.number(0, 49).orBlank(),
            List.of(1, 1.4, 2.2)),
        typed(
            "market",
            "Market",
            PERCENT0,
            Rule.number(-0.99, 0.5).orBlank(),
            withLgdModel ? List.of(0, -0.1, -0.2) : List.of()),
        typed("months", "Months", WHOLE, Rule.whole(0, 600).orBlank(), List.of("", 12, 24)),
        each("allowance", "Allowance", MONEY, figure.apply(3)),
        each("coverage", "Coverage", PERCENT2, figure.apply(4)));
    page.nameColumns("scenario_inputs", "scenario_name", "scenario_months");
    page.text(
        "Market is the change in vehicle values, and needs an LGD model. Both it and the multiplier"
            + " hold for Months, then fade over 12 more. If Months is blank, they hold for life.");
  }

  private static void stages(Page page) {
    page.heading("By stage");
    AllowanceBreakdowns.groups(page, "stage", "Stage", 4, false);
    page.text("Unless the tape gives stages, 2 starts at 30 days late, and 3 (default) at 90.");
  }

  private static void simpleCheck(Page page) {
    page.heading("A simple check: the remaining life method");
    page.input(
        "charge_off_rate",
        "Net charge-off rate",
        0.009,
        PERCENT2,
        Rule.fraction(),
        "a year, from your own history");
    page.output(
        "average_life",
        "Average remaining life",
        all("average_life"),
        DEC2,
        "years, after prepayment and default");
    page.result(
        "simple_allowance",
        "Balance × rate × life",
        "book_balance*charge_off_rate*average_life",
        MONEY,
        "");
    page.output(
        "loss_to_come",
        "Ours, from defaults to come",
        "loss_lifetime-INDEX(monthly_loss,1)",
        MONEY,
        "lifetime loss, without stage 3");
    page.output(
        "over_simple",
        "Ours over the simple figure",
        "IF(simple_allowance>0,loss_to_come/simple_allowance,\"\")",
        PERCENT0,
        "which has no scenarios or discount");
  }

  private static String all(String header) {
    return StackedReport.cell("1", AllowanceWorkings.column(header));
  }
}
