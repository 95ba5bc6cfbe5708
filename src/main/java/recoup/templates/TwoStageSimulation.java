package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC1;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENTILE;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.headed;
import static recoup.layout.PageColumn.spill;
import static recoup.layout.PageColumn.steps;

import java.util.Collections;
import java.util.List;
import recoup.layout.Chart;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.templates.parts.Parts;

/** The published simulation in {@code lgd-two-stage.xlsx}. */
final class TwoStageSimulation {
  private static final int DRAWS = 10_000;
  private static final int PLOTTED = 600;

  private TwoStageSimulation() {}

  static void simulation(Template book) {
    Page page =
        book.page(
            "Simulation",
            "10,000 simulated loans",
            "LTV and RR are independent normal draws. The source's seed is not known, so the"
                + " figures match within sampling error. The scatter charts draw the first "
                + PLOTTED
                + " loans.",
            "26 14*9");
    page.split(
        3,
        () -> {
          page.heading("Inputs");
          page.input("mean_ltv", "Mean LTV", 0.8, DEC2, Rule.number(0.1, 3), "");
          page.input("sd_ltv", "Its standard deviation", 0.1, DEC2, Rule.number(0.001, 1), "");
          page.input("mean_rr", "Mean RR", 0.8, DEC2, Rule.number(0.1, 3), "");
          page.input("sd_rr", "Its standard deviation", 0.1, DEC2, Rule.number(0.001, 1), "");
          page.input("seed", "Seed", 1, WHOLE, Rule.whole(0, 1e9), "");
          page.output(
              "sim_model", "Two-stage fit", "RECOUP_MODEL(LGD_TWOSTAGE_FIT(draw_pairs))", TEXT, "");
        },
        () -> {
          page.heading("LGD");
          page.table(
              "sim",
              given("kind", "Measure", TEXT, "Actual", "Naive", "Two-stage"),
              given(
                  "mean",
                  "Mean",
                  DEC6,
                  "=AVERAGE(draw_actual)",
                  "=AVERAGE(draw_naive)",
                  "=AVERAGE(draw_staged)"),
              given("published", "Published", DEC6, 0.0641159, 0.0431487, 0.0641020),
              given(
                  "sd",
                  "Std deviation",
                  DEC6,
                  "=STDEV(draw_actual)",
                  "=STDEV(draw_naive)",
                  "=STDEV(draw_staged)"),
              given("published_sd", "Published", DEC6, 0.0910706, 0.0600829, 0.0542779));
        });
    page.warn(
        "MIN(draw_ltv,draw_rr)<0",
        "Some draws are below 0; raise a mean or lower a standard deviation.");
    simulationCharts(page);
    simulationChecks(book);
  }

  private static void simulationCharts(Page page) {
    page.charts(
        Chart.of(
                "Capping pulls the effective RR down",
                "Ratio",
                DEC1,
                "Loans in a bin of 0.025",
                COUNT)
            .lines("bin_middle", "bin_rr", "bin_ltv", "bin_effective")
            .across(0.4, 1.2),
        Chart.of("LTV against RR", "LTV", DEC1, "RR", DEC1)
            .cloud("draw_ltv", "draw_rr")
            .first(PLOTTED));
    page.charts(
        Chart.of("Actual and predicted LGD over LTV", "LTV", DEC1, "LGD", PERCENT)
            .cloud("draw_ltv", "draw_actual", "draw_naive", "draw_staged")
            .first(PLOTTED),
        Chart.of("Actual and predicted LGD over RR", "RR", DEC1, "LGD", PERCENT)
            .cloud("draw_rr", "draw_actual", "draw_naive", "draw_staged")
            .first(PLOTTED));
    page.heading("The distributions");
    page.table(
        "bin",
        steps("from", "From (both ends are open)", DEC3, 0.4, 0.025, 32),
        each("middle", "Middle", DEC4, "[from]+0.0125"),
        each("rr", "RR", COUNT, Parts.inBin("bin", "draw_rr", 0.025)),
        each("ltv", "LTV", COUNT, Parts.inBin("bin", "draw_ltv", 0.025)),
        each("effective", "Effective RR", COUNT, Parts.inBin("bin", "draw_effective", 0.025)));
  }

  private static void simulationChecks(Template book) {
    // Two independent samples differ by √2 sampling errors; four of those are allowed. Each
    // error is the figure's standard deviation over 200 seeds, in NumPy and statsmodels.
    List<String> kinds = List.of("actual", "naive", "two-stage");
    double[] meanTolerance = {0.0019, 0.0007, 0.0019};
    double[] sdTolerance = {0.003, 0.0013, 0.004};
    for (int i = 0; i < 3; i++) {
      String row = "," + (i + 1) + ")";
      book.checks()
          .sampled(
              "Simulation: mean " + kinds.get(i) + " LGD",
              "=INDEX(sim_published" + row,
              "INDEX(sim_mean" + row,
              meanTolerance[i]);
      book.checks()
          .sampled(
              "Simulation: standard deviation of " + kinds.get(i) + " LGD",
              "=INDEX(sim_published_sd" + row,
              "INDEX(sim_sd" + row,
              sdTolerance[i]);
    }
  }

  static void bias(Template book) {
    Page page =
        book.page(
            "Bias",
            "Bias as the mean LTV varies",
            "The simulation is run and fitted again at each mean LTV. Bias is mean predicted LGD"
                + " less mean actual LGD.",
            "12*8 46");
    page.table(
        "bias",
        steps("ltv", "Mean LTV", DEC2, 0.6, 0.1, 7),
        each("actual", "Actual LGD", DEC4, Parts.summary("[model]", "mean_actual_lgd")),
        each("naive_lgd", "Naive LGD", DEC4, Parts.summary("[model]", "mean_naive_lgd")),
        each("staged_lgd", "Two-stage LGD", DEC4, Parts.summary("[model]", "mean_twostage_lgd")),
        each("naive", "Naive bias", DEC4, "[naive_lgd]-[actual]"),
        each("staged", "Two-stage bias", DEC4, "[staged_lgd]-[actual]"),
        each("naive_share", "Naive, relative", PERCENT, "IF([actual]=0,0,[naive]/[actual])"),
        each("staged_share", "Two-stage, relative", PERCENT, "IF([actual]=0,0,[staged]/[actual])"),
        each(
            "model",
            "The fit's handle",
            TEXT,
            "RECOUP_MODEL(LGD_TWOSTAGE_FIT(LGD_SIMULATE("
                + DRAWS
                + ",[ltv],sd_ltv,mean_rr,sd_rr,seed)))"));
    page.charts(
        Chart.of("Absolute bias", "Mean LTV", DEC1, "Predicted less actual LGD", DEC3)
            .lines("bias_ltv", "bias_naive", "bias_staged")
            .across(0.6, 1.2),
        Chart.of("Relative bias", "Mean LTV", DEC1, "Share of actual LGD", PERCENT)
            .lines("bias_ltv", "bias_naive_share", "bias_staged_share")
            .across(0.6, 1.2));
  }

  static void deciles(Template book) {
    Page page =
        book.page(
            "Deciles",
            "Actual against predicted, by decile",
            "Both predictions rise with LTV, so the simulated loans are cut into tenths by LTV. A"
                + " sound model's means lie on the diagonal.",
            "16*9");
    String mean = "AVERAGEIFS(draw_%s,draw_ltv,\">\"&[from],draw_ltv,\"<=\"&[to])";
    String spread = "{=PERCENTILE(IF((draw_ltv>[from])*(draw_ltv<=[to]),draw_actual),[@])}";
    page.table(
        "decile",
        steps("number", "Decile", WHOLE, 1, 1, 10),
        each("from", "LTV above", DEC3, "SUM([^to])"),
        each("to", "Up to", DEC3, "ROUNDUP(SMALL(draw_ltv,[number]*" + DRAWS / 10 + "),9)"),
        each("naive", "Naive", DEC4, mean.formatted("naive")),
        each("staged", "Two-stage", DEC4, mean.formatted("staged")),
        each("actual", "Actual mean", DEC4, mean.formatted("actual")),
        given("spread", "", DEC4, Collections.nCopies(10, spread))
            .under(PERCENTILE, 0.1, 0.5, 0.9));
    page.charts(
        decileChart("Naive: means", "naive", "actual"),
        decileChart("Two-stage: means", "staged", "actual"));
    page.charts(
        decileChart("Naive: percentiles of actual LGD", "naive", "spread"),
        decileChart("Two-stage: percentiles of actual LGD", "staged", "spread"));
  }

  private static Chart decileChart(String title, String predicted, String actual) {
    return Chart.of(title, "Mean predicted LGD", PERCENT, "Actual LGD", PERCENT)
        .dots("decile_" + predicted, "decile_" + actual)
        .guide("decile_" + predicted, "decile_" + predicted);
  }

  static void draws(Template book) {
    Page page =
        book.page(
            "Draws",
            "The simulated loans",
            "One row for each loan of the Simulation sheet. The effective RR is the lesser of RR"
                + " and LTV.",
            "18*6");
    page.freezeNextRow();
    page.table(
        "draw",
        DRAWS,
        headed("ltv", DEC4, "LGD_SIMULATE(" + DRAWS + ",mean_ltv,sd_ltv,mean_rr,sd_rr,seed)"),
        spill("rr", "", DEC4),
        array("effective", "Effective RR", DEC4, "IF(draw_rr<draw_ltv,draw_rr,draw_ltv)"),
        array("actual", "Actual", DEC4, "LGD_NAIVE(draw_ltv,draw_rr)"),
        array("naive", "Naive", DEC4, "LGD_NAIVE(draw_ltv,mean_rr)"),
        array("staged", "Two-stage", DEC4, "LGD_TWOSTAGE(sim_model,draw_ltv)"));
    page.nameColumns("draw_pairs", "draw_ltv", "draw_rr");
  }
}
