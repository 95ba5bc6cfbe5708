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
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;
import static recoup.templates.Parts.filled;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.layout.Chart;
import recoup.layout.Checks;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** {@code portfolio-stress.xlsx}. */
final class PortfolioBook {
  private static final int SAMPLE = 400;
  private static final int SCENARIOS = 3;

  /** A new car's own miles per year are near 0. Without a dated reading, no usage can apply. */
  private static final String USAGE = "IF(loan_read=\"\",\"\",miles_per_year)";

  private PortfolioBook() {}

  static Template describe() {
    Template book =
        new Template(
            "Auto loan stress test",
            "Takes each loan from its vehicle to a value in three scenarios, then to LTV, LGD and"
                + " expected loss. The probability of default (PD) is yours to give.",
            "The chain is Recoup's own. Values follow Hughes, Malone, Brisson and Vogan (2016), LGD"
                + " follows Hendrik Wagner (2013), and the risk index Daniel Brockman (2014), with"
                + " his hypothetical settings. The loans, the sales and the value model are"
                + " synthetic, and the weights and PD multipliers are made up: replace them all.");
    Grid sample = SampleLoans.withVehicles(SAMPLE);
    Page page =
        book.page(
            "Stress",
            "Expected loss by scenario",
            "Expected loss = PD × multiplier × LGD × exposure, with no discounting. LGD comes from"
                + " the LTV at the horizon.",
            "28 14*4 16 14*4");
    page.cautionWhileSynthetic(
        Map.of("Loans", "loan_sample", "Sales", "sale_sample", "Model", "model_sample"));
    page.split(5, () -> assumptions(page), () -> totals(page));
    scenarios(page);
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
    loans(book, sample);
    TwoStageSales.add(book, "LGD fit");
    ModelPage.add(book, "autocycle");
    checks(book.checks());
    return book;
  }

  private static void assumptions(Page page) {
    page.heading("Assumptions");
    page.input(
        "today", "Today", LocalDate.of(2016, 1, 1), MONTH, Rule.date(), "scenarios start then");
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
    page.output("sold_in", "Sold in", Parts.monthsAfter("today", "horizon"), MONTH, "");
  }

  private static void totals(Page page) {
    page.heading("The book");
    page.output("loans_priced", "Loans priced", "COUNT(loan_weighted)", COUNT, "");
    LoansPage.sumLeftOut(page);
    page.output(
        "mileage_assumed",
        "No odometer",
        LoansPage.noted("Assumed*"),
        COUNT,
        "priced without a dated reading: see Note");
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
    page.warn("COUNTA(scenario_name)<" + SCENARIOS, "Name every scenario, even one of no weight.");
    // A number such as 201601 is a month, and not a day far in the future.
    page.warn(
        "OR(MAX(loan_year)>YEAR(today)+2,COUNTIFS(loan_read,\">=\"&"
            + Parts.monthsAfter("today", "1")
            + ",loan_read,\"<100000\")>0)",
        "Some odometer readings or model years are later than Today: set it to the book's date.");
    page.warnWith("Loans", "Sales", "LGD fit", "Model");
    page.warn("ABS(SUM(scenario_weight)-1)>0.000001", "The weights must add up to 100%.");
  }

  private static void scenarios(Page page) {
    page.heading("Scenarios");
    page.table(
        "scenario",
        typed(
            "name",
            "Scenario",
            TEXT,
            ResidualBook.SCENARIOS,
            List.of("BASELINE", "RECESSION", "OIL")),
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
    List<String> names =
        Parts.column(sample, "segment").stream().map(Cells::text).distinct().sorted().toList();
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
    page.table("segment", columns.toArray(PageColumn[]::new));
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

  private static void loans(Template book, Grid sample) {
    Page page =
        book.page(
            "Loans",
            "Your loans, from vehicle to loss",
            "Paste up to 2,000 loans. As of is when the odometer was read; a blank MSRP comes from"
                + " the model's catalogue; PD is over the horizon. The numbers 1 to 3 are the"
                + " Stress sheet's scenarios.",
            "10 14 10 7 8 16 16 7 9 10 9*3 8 10 9 8*3 9 8*3 9 8*3 10 56");
    page.cautionWhileSynthetic(Map.of("Sales", "sale_sample", "Model", "model_sample"));
    List<LocalDate> read = Collections.nCopies(SAMPLE, LocalDate.of(2016, 1, 1));
    List<PageColumn> columns =
        new ArrayList<>(
            List.of(
                filled(sample, "segment", "Segment", TEXT, Rule.ANY),
                filled(sample, "balance", "Balance", MONEY, Parts.AMOUNT),
                filled(sample, "fico", "FICO", WHOLE, Parts.FICO),
                filled(sample, "pd", "PD", PERCENT2, Rule.fraction()),
                filled(sample, "make", "Make", TEXT, Rule.ANY),
                filled(sample, "model", "Model", TEXT, Rule.ANY),
                filled(sample, "year", "Model year", WHOLE, Rule.whole(1990, 2100)),
                filled(sample, "mileage", "Mileage", COUNT, Parts.AMOUNT),
                typed("read", "As of", MONTH, Rule.date(), read),
                typed("msrp", "MSRP", MONEY, Parts.AMOUNT, List.of())));
    columns.addAll(results());
    new LoansPage(page)
        .leftOut("COUNT([balance],[pd])<2", "give the balance and PD as numbers, not text")
        .leftOut("[exposure]=\"\"", "give a balance of 0 or more, and a PD up to 100%")
        .leftOut("COUNT([value1],[value2],[value3])<3", "no value; check the vehicle and scenarios")
        .leftOut("[weighted]=\"\"", "no LGD; check the LTV and the LGD fit")
        .note("LEN([mileage])=0", "Assumed: the average mileage for its age")
        .note("LEN([read])=0", "Assumed: no more miles, since As of is blank")
        .note("NOT(ISNUMBER([index]))", "No risk index: check the FICO")
        .write(sample, columns);
    page.nameColumns("loan_vehicles", "loan_make", "loan_msrp");
    page.warn(
        "COUNTIF(loan_fico,\"<250\")+COUNTIF(loan_fico,\">900\")>0",
        "Some FICOs are not from 250 to 900: check the columns' order, and clear codes for"
            + " missing.");
  }

  private static List<PageColumn> results() {
    List<PageColumn> columns = new ArrayList<>();
    columns.add(
        array(
            "value",
            "Value today",
            MONEY,
            "AUTOCYCLE_VALUE(the_model,loan_vehicles,today,\"BASELINE\"," + USAGE + ")"));
    columns.add(
        each(
            "ltv", "LTV today", PERCENT0, "IF(COUNT([balance],[value])=2,[balance]/[value],\"\")"));
    columns.add(array("index", "Risk index", DEC2, "RISKINDEX(loan_ltv,loan_fico,\"RATIO\")"));
    columns.add(
        each(
            "exposure",
            "Exposure",
            MONEY,
            "IF(COUNT([balance],[pd])<2,\"\",IF(OR([balance]<0,[pd]<0,[pd]>1),\"\",[balance]*(1-repaid)))"));
    for (int i = 1; i <= SCENARIOS; i++) {
      String n = Integer.toString(i);
      UnaryOperator<String> own = formula -> formula.replace("~", n);
      columns.add(
          array(
              "value" + n,
              "Value " + n,
              MONEY,
              own.apply(
                  "AUTOCYCLE_VALUE(the_model,loan_vehicles,sold_in,INDEX(scenario_name,~)&\" \"&"
                      + Parts.month("today")
                      + ","
                      + USAGE
                      + ")")));
      columns.add(
          each(
              "ltv" + n,
              "LTV " + n,
              PERCENT0,
              own.apply("IF(COUNT([exposure],[value~])=2,[exposure]/[value~],\"\")")));
      columns.add(
          array("lgd" + n, "LGD " + n, PERCENT0, own.apply("LGD_TWOSTAGE(sales_model,loan_ltv~)")));
      columns.add(
          each(
              "loss" + n,
              "Loss " + n,
              MONEY,
              own.apply(
                  "IF(ISNUMBER([lgd~]),MIN(1,[pd]*INDEX(scenario_multiplier,~))*[lgd~]*[exposure],\"\")")));
    }
    columns.add(
        each(
            "weighted",
            "Weighted loss",
            MONEY,
            "IF(COUNT([loss1],[loss2],[loss3])=3,"
                + String.join(
                    "+", numbered(i -> "[loss" + i + "]*INDEX(scenario_weight," + i + ")"))
                + ",\"\")"));

    return columns;
  }

  /** Nothing was published for this chain, so its links are held to arithmetic. */
  private static void checks(Checks checks) {
    String first = "INDEX(loan_%s,MATCH(MAX(loan_weighted),loan_weighted,0))";
    String ltv = first.formatted("ltv1");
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
            "=(1-MAX(0,MIN(1,%s/%s+%s)))/(1+EXP(-%s-%s*%s))",
            term.apply(3), ltv, term.apply(4), term.apply(1), term.apply(2), ltv),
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

  private static List<String> numbered(IntFunction<String> text) {
    return IntStream.rangeClosed(1, SCENARIOS).mapToObj(text).toList();
  }
}
