package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;
import static recoup.templates.parts.Parts.filled;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import recoup.kinds.twostage.TwoStageKind;
import recoup.layout.Chart;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.sample.SyntheticLiquidations;
import recoup.table.grid.Grid;
import recoup.templates.given.GivenModels;
import recoup.templates.parts.ModelPage;
import recoup.templates.parts.Parts;

/** The user's collateral sales and their two-stage fit, whose handle is {@code sales_model}. */
final class TwoStageSales {
  private static final int SAMPLE = 400;

  private TwoStageSales() {}

  /** Adds the fit on a sheet of this name, after the Sales sheet or the given model's sheet. */
  static void add(Template book, String sheet, GivenModels given) {
    boolean fitsHere = given.find(TwoStageKind.INSTANCE).isEmpty();
    if (fitsHere) {
      sales(book);
    } else {
      ModelPage.addLgd(book, TwoStageKind.INSTANCE, given);
    }
    fit(book, sheet, source(given), fitsHere);
  }

  /** The sheet that the model comes from, and the cell that says if its data are made up. */
  static Map.Entry<String, String> source(GivenModels given) {
    return given.find(TwoStageKind.INSTANCE).isEmpty()
        ? Map.entry("Sales", "sale_sample")
        : Map.entry("LGD model", "lgd_model_sample");
  }

  private static void sales(Template book) {
    Page page =
        book.page(
            "Sales",
            "Your collateral sales",
            "Paste up to 10,000 sales, with or without a loss. Give proceeds net of costs.",
            "20*4 40");
    Grid loans = SampleLoans.of(SAMPLE);
    List<Object> values = Parts.column(loans, "original");
    Grid draws = SyntheticLiquidations.draw(SAMPLE, 1.0, 0.22, 0.78, 0.16, 3);
    IntFunction<List<Double>> timesValue =
        ratio ->
            IntStream.range(0, SAMPLE)
                .mapToObj(i -> Math.rint((Double) values.get(i) * (Double) draws.get(i + 1, ratio)))
                .toList();
    page.pasteOverSample(
        "sale",
        Parts.FIT_ROWS,
        filled(loans, "id", "Loan", TEXT, Rule.ANY),
        typed("exposure", "Exposure", MONEY, Parts.AMOUNT, timesValue.apply(0)),
        typed("value", "Collateral value", MONEY, Parts.AMOUNT, values),
        typed("proceeds", "Net proceeds", MONEY, Parts.AMOUNT, timesValue.apply(1)));
  }

  private static void fit(
      Template book, String sheet, Map.Entry<String, String> source, boolean fitsHere) {
    Page page =
        book.page(
            sheet,
            "The two-stage model of your sales",
            "Stage 1: the chance of a loss is logistic(alpha_p + beta_p·LTV). Stage 2: the RR given"
                + " a loss is alpha_e + beta_e·LTV.",
            "30 14 14 22 10 16*4");
    page.cautionWhileSynthetic(Map.ofEntries(source));
    page.warnWith(source.getKey());
    page.split(
        5,
        () -> {
          page.heading("Fit");
          if (fitsHere) {
            refit(page);
          } else {
            Parts.handle(
                page,
                "sales_model",
                "lgd_model",
                "The model on the LGD model sheet cannot be read.");
          }
          page.output("sales_used", "Sales used", Parts.summary("sales_model", "n"), COUNT, "");
          page.output(
              "sales_rr", "Mean recovery rate", Parts.summary("sales_model", "mean_rr"), DEC3, "");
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
          page.output(
              "sales_r2",
              "Share of variance explained",
              Parts.summary("sales_model", "r2"),
              PERCENT,
              "");
          oneLoan(page);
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

    Parts.fitLog(page, "sales_model", fitsHere);
    curve(page);
  }

  private static void refit(Page page) {
    page.input(
        "loss_threshold",
        "Loss threshold",
        0,
        PERCENT2,
        Rule.fraction(),
        "an LGD up to this counts as no loss");
    page.nameLast(1, "fit_options");
    Parts.handle(
        page,
        "sales_model",
        "LGD_TWOSTAGE_FIT(sale_data,fit_options)",
        "The fit failed on the Sales sheet's rows.");
  }

  private static void oneLoan(Page page) {
    page.input("one_ltv", "One loan's LTV", 1.1, PERCENT, Parts.RATIO, "");
    page.result("one_lgd", "Its LGD", "LGD_TWOSTAGE(sales_model,one_ltv)", PERCENT2, "");
    String cautions = Parts.ltvCautions("sales_model", "one_ltv", "{TRUE;FALSE}");
    page.caution("one_caution", "IF(ISNUMBER(one_lgd),INDEX(" + cautions + ",2,1)&\"\",\"\")");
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
