package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.kinds.residual.ResidualKind;
import recoup.layout.Chart;
import recoup.layout.Checks;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.layout.Verbatim;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.templates.given.Fleet;
import recoup.templates.given.GivenModels;
import recoup.templates.parts.LoansPage;
import recoup.templates.parts.ModelPage;
import recoup.templates.parts.Parts;

/** {@code portfolio-stress.xlsx}. */
final class PortfolioBook {
  private static final int SAMPLE = 400;
  private static final int SEGMENTS = 15;
  static final int SCENARIOS = 3;

  private PortfolioBook() {}

  static Template describe(GivenModels given) {
    Template book =
        new Template(
            "Auto loan stress test",
            "Takes each loan from its vehicle to a value in three scenarios, then to LTV, LGD and"
                + " expected loss. The probability of default (PD) is yours to give.",
            "The chain is Recoup's own. Values follow Hughes, Malone, Brisson and Vogan (2016), LGD"
                + " follows Hendrik Wagner (2013), and the risk index Daniel Brockman (2014), with"
                + " his hypothetical settings. "
                + (given.all().isEmpty()
                    ? "The loans, the sales and the value model are"
                    : "The sample rows are")
                + " synthetic, and the weights and PD multipliers are made up: replace them all.");
    Optional<Fleet> fleet = given.find(ResidualKind.INSTANCE).map(Fleet::new);
    Grid sample =
        fleet
            .map(own -> SampleLoans.withVehicles(SAMPLE, own))
            .orElseGet(() -> SampleLoans.withVehicles(SAMPLE));
    LocalDate today = fleet.map(Fleet::today).orElse(LocalDate.of(2016, 1, 1));
    Map.Entry<String, String> lgd = TwoStageSales.source(given);
    Page page =
        book.page(
            "Stress",
            "Expected loss by scenario",
            "Expected loss = PD × multiplier × LGD × exposure, with no discounting. LGD comes from"
                + " the LTV at the horizon. For a loss to book, over the loans' whole lives and"
                + " with their repayment, prepayment and stages, use allowance.xlsx instead.",
            "28 14*4 16 14*4");
    page.cautionWhileSynthetic(
        Map.of("Loans", "loan_sample", lgd.getKey(), lgd.getValue(), "Model", "model_sample"));
    page.split(5, () -> assumptions(page, today), () -> totals(page, lgd.getKey()));
    scenarios(page, fleet);
    page.charts(
        Chart.of("Expected loss by scenario", "Scenario", TEXT, "Expected loss", MONEY)
            .bars("scenario_name", "scenario_loss")
            .up(0, Double.NaN),
        Chart.of(
                "Loans by LTV at the horizon",
                "LTV, from (the last is open-ended)",
                PERCENT,
                "Loans",
                COUNT)
            .bars("band_from", "band_n1", "band_n2", "band_n3"));
    page.charts(
        Chart.of("Expected loss by segment", "Segment", TEXT, "Expected loss", MONEY)
            .bars("segment_name", "segment_loss1", "segment_loss2", "segment_loss3"));
    segments(page, sample);
    bands(page);
    PortfolioLoans.add(book, sample, today, lgd);
    TwoStageSales.add(book, "LGD fit", given);
    ModelPage.add(book, ResidualKind.INSTANCE, given);
    checks(book.checks());
    return book;
  }

  private static void assumptions(Page page, LocalDate today) {
    page.heading("Assumptions");
    page.input("today", "Today", today, MONTH, Rule.date(), "scenarios start then");
    page.input(
        "horizon",
        "Horizon",
        12,
        WHOLE,
        Rule.whole(0, 120),
        "months until the sale; PDs do not follow it");
    page.input(
        "repaid",
        "Repaid by then",
        0.1,
        PERCENT,
        Rule.fraction(),
        "of today's balance; the rest is the exposure");
    page.input(
        "miles_per_year",
        "Mileage",
        12_000,
        COUNT,
        Rule.whole(0, 100_000),
        "a year, since the odometer was read");
    page.output("sold_in", "Sold in", FormulaText.monthsAfter("today", "horizon"), MONTH, "");
  }

  private static void totals(Page page, String lgdSheet) {
    page.warn("COUNTA(scenario_name)<" + SCENARIOS, "Name every scenario, even one of no weight.");
    page.warn("ABS(SUM(scenario_weight)-1)>0.000001", "The weights must add up to 100%.");
    page.blankWhile(PortfolioLoans.UNANSWERED);
    page.heading("The book");
    page.output("loans_priced", "Loans priced", "COUNT(loan_weighted)", COUNT, "");
    LoansPage.sumLeftOut(page);
    page.output(
        "mileage_assumed",
        "No odometer",
        LoansPage.noted("Assumed*"),
        COUNT,
        "priced without a dated reading: see Note");
    LoansPage.countCautions(page);
    page.output("book_balance", "Balance priced", priced("balance"), MONEY, "");
    page.result(
        "expected_loss",
        "Loss",
        "SUM(loan_weighted)",
        MONEY,
        "expected, with the scenarios weighted");
    page.result(
        "loss_rate",
        "Of balance",
        "IF(book_balance>0,expected_loss/book_balance,\"\")",
        PERCENT2,
        "");
    // A number such as 201601 is a month, and not a day far in the future.
    page.warn(
        "OR(MAX(loan_year)>YEAR(today)+2,COUNTIFS(loan_read,\">=\"&"
            + FormulaText.monthsAfter("today", "1")
            + ",loan_read,\"<100000\")>0)",
        "Some odometer readings or model years are later than Today: set it to the book's date.");
    page.warnWith("Loans", lgdSheet, "LGD fit", "Model");
  }

  private static void scenarios(Page page, Optional<Fleet> fleet) {
    page.heading("Scenarios");
    page.table(
        "scenario",
        typed(
            "name",
            "Scenario",
            TEXT,
            fleet.map(Fleet::scenarioRule).orElse(ResidualBook.SCENARIOS),
            fleet.map(Fleet::scenarios).orElse(List.of("BASELINE", "RECESSION", "OIL"))),
        typed("weight", "Weight", PERCENT0, Rule.fraction(), List.of(0.6, 0.25, 0.15)),
        typed("multiplier", "PD multiplier", DEC2, Rule.number(0, 100), List.of(1, 1.8, 1.2)),
        given("value", "Collateral", MONEY, numbered(i -> "=" + priced("value" + i))),
        each("ltv", "LTV", PERCENT, "IF([value]>0," + priced("exposure") + "/[value],\"\")"),
        given(
            "under",
            "Exposure over 100% LTV",
            MONEY,
            numbered(i -> "=SUMIFS(loan_exposure,loan_weighted,\">=0\",loan_ltv" + i + ",\">1\")")),
        given("loss", "Expected loss", MONEY, numbered(i -> "=" + priced("loss" + i))),
        each("rate", "Of balance", PERCENT2, "IF(book_balance>0,[loss]/book_balance,\"\")"));
  }

  private static void segments(Page page, Grid sample) {
    List<Verbatim> names =
        Parts.column(sample, "segment").stream()
            .map(Cells::text)
            .distinct()
            .sorted()
            .map(Verbatim::new)
            .toList();
    String sum = "SUMIFS(loan_%s,loan_weighted,\">=0\",loan_segment,[name])";
    List<PageColumn> columns = new ArrayList<>();
    columns.add(typed("name", "Segment", TEXT, Rule.ANY, names));
    columns.add(
        each("loans", "Loans", COUNT, "COUNTIFS(loan_weighted,\">=0\",loan_segment,[name])"));
    columns.add(each("balance", "Balance", MONEY, sum.formatted("balance")));
    for (int i = 1; i <= SCENARIOS; i++) {
      columns.add(each("loss" + i, scenario(i), MONEY, sum.formatted("loss" + i)));
    }
    columns.add(each("weighted", "Weighted", MONEY, sum.formatted("weighted")));
    columns.add(
        each(
            "index",
            "Mean risk index",
            DEC3,
            "IFERROR(AVERAGEIFS(loan_index,loan_index,\">=0\",loan_weighted,\">=0\",loan_segment,[name]),\"\")"));
    page.heading("Expected loss by segment: type your own segments' names here");
    page.table("segment", Math.max(SEGMENTS, names.size()), columns.toArray(PageColumn[]::new));
    page.totals(
        "segment", "Total", "SUM", "loans", "balance", "loss1", "loss2", "loss3", "weighted");
    page.warn(
        "segment_loans_total<>loans_priced",
        "The table of segments lacks or repeats some loans: list each segment once. The book's"
            + " totals are not affected.");
  }

  private static void bands(Page page) {
    List<PageColumn> columns =
        new ArrayList<>(List.of(steps("from", "LTV, from", PERCENT0, 0, 0.2, 11)));
    for (int i = 1; i <= SCENARIOS; i++) {
      columns.add(each("n" + i, scenario(i), COUNT, Parts.inBin("band", "loan_ltv" + i, 0.2)));
    }
    page.heading("Loans by LTV at the horizon");
    page.table("band", columns.toArray(PageColumn[]::new));
  }

  /** Nothing was published for this chain, so its links are held to arithmetic. */
  private static void checks(Checks checks) {
    String first = "INDEX(loan_%s,MATCH(MAX(loan_weighted),loan_weighted,0))";
    String ltv = "MIN(" + PortfolioLoans.HIGHEST_LTV + "," + first.formatted("ltv1") + ")";
    IntFunction<String> term = i -> "INDEX(coefficients_2," + i + ")";
    checks.exact(
        "The loans' weighted losses add up to the scenarios' weighted total",
        "=SUMPRODUCT(scenario_weight,scenario_loss)",
        "expected_loss",
        0.001);
    checks.exact("The weights add up to 1", 1, "SUM(scenario_weight)", 1e-6);
    checks.exact(
        "The segments' losses add up to the book's",
        "=expected_loss",
        "segment_weighted_total",
        0.001);
    checks.exact(
        "The largest loss's LGD, by the two-stage formula in plain arithmetic",
        Words.format(
            "=IF(%2$s=0,0,(1-MAX(0,MIN(1,%1$s/%2$s+%3$s)))/(1+EXP(-%4$s-%5$s*%2$s)))",
            term.apply(3), ltv, term.apply(4), term.apply(1), term.apply(2)),
        first.formatted("lgd1"),
        1e-9);
    checks.exact(
        "The balances priced and left out add up to the Loans sheet's",
        "=SUMIF(loan_balance,\">=0\")+SUMIF(loan_balance,\"<0\")",
        "book_balance+balance_left_out",
        0.001);
  }

  private static String priced(String column) {
    return "SUMIF(loan_weighted,\">=0\",loan_" + column + ")";
  }

  private static String scenario(int number) {
    return "=INDEX(scenario_name," + number + ")";
  }

  static List<String> numbered(IntFunction<String> text) {
    return IntStream.rangeClosed(1, SCENARIOS).mapToObj(text).toList();
  }
}
