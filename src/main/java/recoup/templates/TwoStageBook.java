package recoup.templates;

import static recoup.layout.Format.DEC1;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import java.util.List;
import java.util.function.UnaryOperator;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.templates.given.GivenModels;
import recoup.templates.parts.Parts;

/** {@code lgd-two-stage.xlsx}. */
final class TwoStageBook {

  private static final List<Double> RECOVERY =
      List.of(0.1, 0.9, 0.9, 0.7, 1.0, 1.0, 1.0, 1.0, 0.7, 0.7);

  private TwoStageBook() {}

  static Template describe(GivenModels given) {
    Template book =
        new Template(
            "Two-stage LGD for secured loans",
            "Shows why the mean recovery rate understates loss given default (LGD), and fits the"
                + " two-stage remedy to your own collateral sales.",
            "Hendrik Wagner, Credit Scoring and Credit Control XIII, 2013. LTV is exposure over"
                + " collateral value, and the recovery rate (RR) is sale proceeds over collateral"
                + " value, so LGD = max(0, 1 − RR/LTV). The sample sales are synthetic.");
    Page page =
        book.page(
            "Examples",
            "Ten loans, twice",
            "A lender keeps no more than it is owed. Good sales are capped and bad ones are not, so"
                + " the mean recovery rate promises too much.",
            "24 15*8");
    page.input("collateral", "Collateral value", 100, MONEY, Rule.number(1, 1e9), "of every loan");
    tenLoans(book, page, "low", 20, new double[] {20, 0, 19, 0.05});
    tenLoans(book, page, "high", 90, new double[] {80, 0.11, 76, 0.16});
    TwoStageSimulation.simulation(book);
    TwoStageSimulation.bias(book);
    TwoStageSimulation.deciles(book);
    TwoStageSimulation.draws(book);
    TwoStageSales.add(book, "Fit", given);
    return book;
  }

  /** {@code published}: naive revenue and LGD, then actual revenue and LGD. */
  private static void tenLoans(
      Template book, Page page, String name, int exposure, double[] published) {
    UnaryOperator<String> own = formula -> formula.replace("~", name + "_");
    page.heading("With a " + name + " exposure");
    page.input(name + "_exposure", "Exposure", exposure, MONEY, Rule.number(1, 1e9), "");
    page.table(
        name,
        steps("loan", "Loan", WHOLE, 1, 1, 10),
        each("ltv", "LTV", DEC2, own.apply("~exposure/collateral")),
        typed("rr", "Recovery rate", DEC2, Parts.RATIO, RECOVERY),
        each("proceeds", "Sale brings", DEC1, "[rr]*collateral"),
        each(
            "naive_kept",
            "Naive revenue",
            DEC1,
            own.apply("MIN(~exposure,AVERAGE(~rr)*collateral)")),
        array("naive", "Naive LGD", DEC3, own.apply("LGD_NAIVE(~ltv,AVERAGE(~rr))")),
        each("kept", "Actual revenue", DEC1, own.apply("MIN(~exposure,[proceeds])")),
        array("actual", "Actual LGD", DEC3, own.apply("LGD_NAIVE(~ltv,~rr)")),
        array(
            "staged",
            "Two-stage LGD",
            DEC3,
            own.apply(
                "LGD_TWOSTAGE(LGD_TWOSTAGE_FIT(INDEX(%1$s,1,2):INDEX(%1$s,11,3)),~ltv)"
                    .formatted(name))));
    page.totals(
        name,
        "Mean",
        "AVERAGE",
        "rr",
        "proceeds",
        "naive_kept",
        "naive",
        "kept",
        "actual",
        "staged");
    List<String> keys = List.of("naive_kept", "naive", "kept", "actual");
    List<String> labels = List.of("naive revenue", "naive LGD", "actual revenue", "actual LGD");
    String what = "Ten loans, exposure " + exposure + ": ";
    for (int i = 0; i < 4; i++) {
      book.checks()
          .exact(
              what + labels.get(i), published[i], own.apply("~" + keys.get(i) + "_total"), 0.005);
    }
    book.checks()
        .exact(
            what + "two-stage LGD equals the actual",
            own.apply("=~actual_total"),
            own.apply("~staged_total"),
            1e-9);
  }
}
