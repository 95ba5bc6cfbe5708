package recoup.templates;

import static recoup.templates.layout.Column.array;
import static recoup.templates.layout.Column.each;
import static recoup.templates.layout.Column.steps;
import static recoup.templates.layout.Column.typed;
import static recoup.templates.layout.Format.COUNT;
import static recoup.templates.layout.Format.DEC1;
import static recoup.templates.layout.Format.DEC2;
import static recoup.templates.layout.Format.DEC3;
import static recoup.templates.layout.Format.DEC4;
import static recoup.templates.layout.Format.MONEY;
import static recoup.templates.layout.Format.PERCENT;
import static recoup.templates.layout.Format.PERCENT0;
import static recoup.templates.layout.Format.PERCENT2;
import static recoup.templates.layout.Format.TEXT;
import static recoup.templates.layout.Format.WHOLE;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import recoup.sample.SyntheticLiquidations;
import recoup.table.Grid;
import recoup.templates.layout.Chart;
import recoup.templates.layout.Page;
import recoup.templates.layout.Rule;
import recoup.templates.layout.Template;

/** {@code lgd-two-stage.xlsx}. */
final class TwoStageBook {

  private static final List<Double> RECOVERY =
      List.of(0.1, 0.9, 0.9, 0.7, 1.0, 1.0, 1.0, 1.0, 0.7, 0.7);

  private TwoStageBook() {}

  static Template describe() {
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
            24,
            15,
            15,
            15,
            15,
            15,
            15,
            15,
            15);
    page.input("collateral", "Collateral value", 100, MONEY, Rule.number(1, 1e9), "of every loan");
    tenLoans(book, page, "low", 20, new double[] {20, 0, 19, 0.05});
    tenLoans(book, page, "high", 90, new double[] {80, 0.11, 76, 0.16});
    TwoStageSimulation.simulation(book);
    TwoStageSimulation.bias(book);
    TwoStageSimulation.deciles(book);
    TwoStageSimulation.draws(book);
    sales(book);
    fit(book, "Fit");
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
                "LGD_TWOSTAGE(LGD_TWOSTAGE_FIT(INDEX("
                    + name
                    + ",1,2):INDEX("
                    + name
                    + ",11,3)),~ltv)")));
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

  static void sales(Template book) {
    Page page =
        book.page(
            "Sales",
            "Your collateral sales",
            "Paste up to 10,000 sales, with or without a loss. Give proceeds net of costs. The"
                + " sample is synthetic.",
            20,
            20,
            20,
            20,
            40);
    List<Object> values = Parts.column(SampleLoans.of(400), "original_value");
    page.paste(
        "sale",
        Parts.FIT_ROWS,
        typed("id", "Loan", TEXT, Rule.ANY, Parts.column(SampleLoans.of(400), "loan")),
        typed("exposure", "Exposure", MONEY, Parts.AMOUNT, sampleAmounts(0)),
        typed("value", "Collateral value", MONEY, Parts.AMOUNT, values),
        typed("proceeds", "Net proceeds", MONEY, Parts.AMOUNT, sampleAmounts(1)));
  }

  /** The sample sales' exposures (column 0) or proceeds (column 1). */
  static List<Double> sampleAmounts(int column) {
    Grid draws = SyntheticLiquidations.draw(400, 1.0, 0.22, 0.78, 0.16, 3);
    List<Object> values = Parts.column(SampleLoans.of(400), "original_value");
    return IntStream.range(0, values.size())
        .mapToObj(i -> Math.rint((Double) values.get(i) * (Double) draws.get(i + 1, column)))
        .toList();
  }

  /** The fit of the Sales sheet, whose handle is {@code sales_model}. */
  static void fit(Template book, String sheet) {
    Page page =
        book.page(
            sheet,
            "The two-stage model of your sales",
            "Stage 1: the chance of a loss is logistic(alpha_p + beta_p·LTV). Stage 2: the RR given"
                + " a loss is alpha_e + beta_e·LTV.",
            30,
            14,
            14,
            22,
            10,
            16,
            16,
            16,
            16);
    page.split(
        5,
        () -> {
          page.heading("Fit");
          page.input(
              "loss_threshold",
              "loss_threshold",
              0,
              PERCENT2,
              Rule.fraction(),
              "an LGD up to this counts as no loss");
          page.nameLast(1, "fit_options");
          page.output(
              "sales_model",
              "The model's handle",
              "RECOUP_MODEL(LGD_TWOSTAGE_FIT(sale_data,fit_options))",
              TEXT,
              "");
          page.output("sales_used", "Sales used", Parts.summary("sales_model", "n"), COUNT, "");
          page.output("sales_rr", "Mean RR", Parts.summary("sales_model", "mean_rr"), DEC3, "");
          page.output(
              "sales_actual",
              "Mean actual LGD",
              Parts.summary("sales_model", "mean_actual_lgd"),
              PERCENT2,
              "");
          page.output(
              "sales_naive",
              "Mean naive LGD",
              Parts.summary("sales_model", "mean_naive_lgd"),
              PERCENT2,
              "");
          page.result(
              "sales_staged",
              "Mean two-stage LGD",
              Parts.summary("sales_model", "mean_twostage_lgd"),
              PERCENT2,
              "");
          page.input("one_ltv", "One loan's LTV", 1.1, PERCENT, Parts.RATIO, "");
          page.result("one_lgd", "Its LGD", "LGD_TWOSTAGE(sales_model,one_ltv)", PERCENT2, "");
          page.heading("Coefficients");
          page.block(
              "coefficients",
              4,
              "RECOUP_SECTION(sales_model,\"coefficients\")",
              TEXT,
              DEC4,
              DEC4,
              TEXT);
        },
        () -> {
          page.heading("LGD by LTV");
          page.charts(
              Chart.of("Fitted to your sales", "LTV", PERCENT, "LGD", PERCENT)
                  .lines("fitted_ltv", "fitted_staged", "fitted_naive"));
        });

    Parts.fitLog(page, "sales_model");
    curve(page);
  }

  private static void curve(Page page) {
    page.heading("The chart's figures");
    page.table(
        "fitted",
        steps("ltv", "LTV", PERCENT0, 0.3, 0.05, 27),
        array("staged", "Two-stage", PERCENT2, "LGD_TWOSTAGE(sales_model,fitted_ltv)"),
        array("naive", "Naive", PERCENT2, "LGD_NAIVE(fitted_ltv,sales_rr)"));
  }
}
