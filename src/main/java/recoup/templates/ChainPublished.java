package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.FIGURE;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.SCIENCE;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import recoup.layout.Chart;
import recoup.layout.Checks;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.templates.parts.Parts;

/** The published tables in {@code lgd-chain.xlsx}. */
final class ChainPublished {
  private static final List<String> PARTS = List.of("In sample", "Out of sample", "Out of time");

  private ChainPublished() {}

  static void add(Template book) {
    Page page =
        book.page(
            "Published",
            "The published tables",
            "Their data are private. Each figure that follows from the others is worked out again"
                + " beside them.",
            "26 16 16 14*5");
    redefaults(book.checks(), page);
    regression(book.checks(), page);
    report(book.checks(), page);
    ranks(book.checks(), page);
    auc(book);
  }

  private static void redefaults(Checks checks, Page page) {
    page.heading("Default within 12 months: late loans, and loans cured after each probation");
    page.table(
        "redefault",
        steps("year", "Year", WHOLE, 2008, 1, 9),
        rates(
            "late",
            "Delinquent",
            565123,
            672269,
            662877,
            684667,
            678370,
            629814,
            583589,
            565439,
            488355),
        rates(
            "3", "3 months", 468085, 385965, 111111, 157303, 183673, 102564, 33333, 111111, 133333),
        rates(
            "6", "6 months", 285714, 333333, 139130, 150943, 111111, 125000, 54054, 111111, 76923),
        rates("9", "9 months", 272727, 333333, 119403, 132813, 80000, 81081, 78947, 166667, 0),
        rates(
            "12", "12 months", 66667, 384615, 113636, 150376, 68966, 58824, 81081, 100000, 66667));
    page.result(
        "probation",
        "Probation period",
        "LGD_PROBATION(redefault)",
        WHOLE,
        "months: the shortest that is lower in every year");
    page.charts(
        Chart.of("Published re-default rates", "Year", WHOLE, "Default within 12 months", PERCENT)
            .lines(
                "redefault_year",
                "redefault_late",
                "redefault_3",
                "redefault_6",
                "redefault_9",
                "redefault_12")
            .across(2008, 2016, 1));
    checks.exact(
        "The probation period that the published rates support, in months", 3, "probation", 0);
  }

  private static PageColumn rates(String key, String header, int... millionths) {
    return typed(
        key,
        header,
        PERCENT2,
        Rule.fraction(),
        Arrays.stream(millionths).mapToObj(x -> x / 1e6).toList());
  }

  private static void regression(Checks checks, Page page) {
    List<String> terms = List.of("Intercept", "Loan age", "DTI", "FICO");
    page.heading("Model I's regression");
    page.table(
        "beta",
        given("term", "Term", TEXT, terms),
        given("value", "Coefficient", GENERAL, 0.199332076, -0.000381212, 0.001188566, -1.0878e-5),
        given("error", "Standard error", GENERAL, 0.004598804, 1.99522e-5, 3.11629e-5, 6.44552e-6),
        each("t", "t", DEC4, "[value]/[error]"),
        given("published_t", "Published t", DEC4, 43.34433, -19.1063, 38.14038, -1.68769),
        each("p", "p", SCIENCE, "TDIST(ABS([t]),cases-4,2)"),
        given("published_p", "Published p", SCIENCE, 0, 2.67e-80, 3.9e-302, 0.091494));
    for (int i = 1; i <= terms.size(); i++) {
      checks.exact(
          "Model I: t of " + terms.get(i - 1),
          "=INDEX(beta_published_t," + i + ")",
          "INDEX(beta_t," + i + ")",
          1e-4);
    }
    checks.exact("Model I: p of FICO", "=INDEX(beta_published_p,4)", "INDEX(beta_p,4)", 5e-6);
  }

  private static void report(Checks checks, Page page) {
    page.heading("Its statistics");
    page.input("cases", "Observations", 13_284, COUNT, Rule.whole(5, 1e9), "");
    page.input(
        "explained",
        "Regression sum of squares",
        3.272158571,
        GENERAL,
        Parts.AMOUNT,
        "3 degrees of freedom");
    page.input("unexplained", "Residual sum of squares", 22.24389148, GENERAL, Parts.AMOUNT, "");
    List<String> names = List.of("R²", "Adjusted R²", "Standard error", "F");
    page.table(
        "report",
        given("what", "Statistic", TEXT, names),
        given(
            "ours",
            "Worked out",
            FIGURE,
            "=explained/(explained+unexplained)",
            "=1-(1-[^ours])*(cases-1)/(cases-4)",
            "=SQRT(unexplained/(cases-4))",
            "=explained/3/[^ours]^2"),
        given("published", "Published", FIGURE, 0.128239, 0.128042, 0.040927, 651.179));
    for (int i = 1; i <= names.size(); i++) {
      checks.exact(
          "Model I: " + names.get(i - 1),
          "=INDEX(report_published," + i + ")",
          "INDEX(report_ours," + i + ")",
          i < 4 ? 5e-7 : 5e-4);
    }
  }

  private static void ranks(Checks checks, Page page) {
    page.heading("Rank correlation of observed and fitted LGD; the printed ρ is cut to two digits");
    page.table(
        "ranked",
        given("part", "Sample", TEXT, PARTS),
        given("rho", "Published ρ", DEC2, 0.89, 0.87, 0.83),
        given("n", "n", COUNT, 838, 457, 526),
        given("t", "Published t", DEC2, 58.37, 38.37, 34.56),
        each("from_rho", "t from that ρ", DEC2, "[rho]*SQRT(([n]-2)/(1-[rho]^2))"),
        each("from_t", "ρ from that t", DEC3, "[t]/SQRT([n]-2+[t]^2)"));
    for (int i = 1; i <= PARTS.size(); i++) {
      checks.exact(
          PARTS.get(i - 1) + ": the ρ that the published t implies",
          "=INDEX(ranked_rho," + i + ")",
          "INDEX(ranked_from_t," + i + ")",
          0.01);
    }
  }

  private static void auc(Template book) {
    Page page =
        book.page(
            "AUC",
            "The generalised AUC",
            "The ECB's measure, on a worked table of 1,000 loans in five predicted and two observed"
                + " classes.",
            "20 16*3 6 12 12 14 14");
    page.result(
        "gauc",
        "Generalised AUC",
        FormulaText.pick("LGD_VALIDATE(case_observed,case_predicted)", "gauc", 2),
        DEC4,
        "");
    page.split(
        5,
        () -> {
          page.heading("The table");
          page.table(
              "cell",
              given(
                  "predicted",
                  "Predicted",
                  PERCENT0,
                  0.02,
                  0.02,
                  0.07,
                  0.07,
                  0.15,
                  0.15,
                  0.25,
                  0.25,
                  0.35,
                  0.35),
              given(
                  "observed",
                  "Observed",
                  PERCENT0,
                  IntStream.range(0, 10).mapToObj(i -> i % 2 == 0 ? 0.02 : 0.07).toList()),
              given("loans", "Loans", COUNT, 181, 7, 237, 47, 160, 72, 98, 94, 24, 80),
              each("before", "Loans before", COUNT, "SUM([^before],[^loans])"));
        },
        () -> {
          page.heading("One row for each loan");
          page.table(
              "case",
              steps("loan", "Loan", COUNT, 1, 1, 1000),
              each("cell", "Table row", WHOLE, "MATCH([loan]-1,cell_before,1)"),
              each("predicted", "Predicted", PERCENT0, "INDEX(cell_predicted,[cell])"),
              each("observed", "Observed", PERCENT0, "INDEX(cell_observed,[cell])"));
        });
    book.checks().exact("The generalised AUC of the worked table", 0.6522, "gauc", 5e-5);
  }
}
