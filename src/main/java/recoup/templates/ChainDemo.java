package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.FIGURE;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.SCIENCE;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Words;
import recoup.headless.Headless;
import recoup.layout.Chart;
import recoup.layout.Format;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.Template;
import recoup.table.grid.Grid;
import recoup.templates.parts.Findings;
import recoup.templates.parts.Parts;

/** The sheets of {@code lgd-chain.xlsx} that lay open the chain fitted to a synthetic panel. */
final class ChainDemo {
  private static final String SOURCE =
      "From the DEMO chain, fitted to a synthetic panel, so it is only illustrative.";

  private ChainDemo() {}

  static void studies(Template book) {
    Page page =
        book.page(
            "Studies",
            "The three period studies",
            "How long probation, resolution and recovery last. " + SOURCE,
            "36 18 14*5 12*4");
    new Findings(book, "period")
        .level("Probation period, in months", 3, months("probation"))
        .level("Resolution period, in months", 5, months("resolution"))
        .level("Maximum recovery period, in months", 40, months("recovery"))
        .negative(
            "Re-default after 3 months less that of late loans, in points",
            "=100*(AVERAGE(redefault_3)-AVERAGE(redefault_late))",
            "100*(AVERAGE(cured_3)-AVERAGE(cured_2))")
        .write(page, WHOLE);
    int vintages = section("resolution_study").columns();
    page.charts(
        // The first year has no cure after the longer probations.
        Chart.of("Re-default rates by year", "Year", WHOLE, "Default within 12 months", PERCENT)
            .lines("cured_1", "cured_2", "cured_3", "cured_4", "cured_5", "cured_6")
            .rows(1, section("probation_study").rows() - 2)
            .across(Double.NaN, Double.NaN, 1),
        // The last vintage has not been watched for long enough.
        Chart.of(
                "Resolution by vintage",
                "Months since default",
                WHOLE,
                "Defaults resolved",
                PERCENT)
            .lines(
                "resolved_1",
                IntStream.range(4, vintages)
                    .mapToObj(i -> "resolved_" + i)
                    .toArray(String[]::new)));
    page.charts(
        Chart.of(
                "Cumulative recovery after charge-off",
                "Months since charge-off",
                WHOLE,
                "Share of the balance",
                PERCENT)
            .lines("recovered_1", "recovered_2"));
    page.heading("Probation");
    show(
        page,
        "cured",
        "probation_study",
        WHOLE,
        PERCENT,
        PERCENT,
        PERCENT,
        PERCENT,
        PERCENT,
        COUNT);
    page.heading("Resolution");
    show(page, "resolved", "resolution_study", WHOLE, PERCENT);
    page.heading("Recovery");
    show(page, "recovered", "recovery_study", WHOLE, PERCENT, PERCENT2, COUNT);
  }

  static void models(Template book) {
    Page page =
        book.page(
            "Models",
            "The tree, and the other two fitted models",
            "The published tree's splits are not available; months since default led it, and FICO"
                + " never appeared. "
                + SOURCE,
            "24 68 16 12*4");
    page.heading("Model II, in default: one rule for each leaf of the tree");
    show(page, "rule", "model_ii_rules", WHOLE, TEXT, DEC3, COUNT);
    page.heading("What the tree leans on");
    show(page, "weight", "model_ii_importance", TEXT, PERCENT);
    page.charts(
        Chart.of(
                "Importance in the synthetic tree",
                "Input",
                TEXT,
                "Share of the fall in error",
                PERCENT)
            .bars("weight_1", "weight_2"));
    page.heading("Model III, after charge-off");
    show(page, "hazard", "model_iii", TEXT, DEC6);
    page.heading("Model I, performing");
    show(page, "line", "model_i", TEXT, DEC6, DEC6, DEC2, SCIENCE, DEC6);
    page.heading("Its statistics");
    show(page, "statistic", "model_i_statistics", TEXT, FIGURE);
    book.checks()
        .illustrative(
            "Model III: the slope of the hazard in DTI",
            -0.0179,
            FormulaText.pick(formula("model_iii"), "dti", 2),
            false);
    book.checks()
        .illustrative(
            "Model III: the slope of the hazard in FICO",
            0.00094,
            FormulaText.pick(formula("model_iii"), "fico", 2),
            true);
    book.checks()
        .illustrative(
            "Model I: the coefficient of DTI",
            "=INDEX(beta_value,3)",
            FormulaText.pick(formula("model_i"), "dti", 2),
            true);
  }

  static void validation(Template book) {
    Page page =
        book.page(
            "Validation",
            "Observed against fitted",
            "Each model in sample, on other accounts, and on later months. A small backtest_p means"
                + " that the LGD is too low. "
                + SOURCE,
            "10 16 11 12 13 11*4 13 13 11");
    show(
        page,
        "tested",
        "validation",
        TEXT,
        TEXT,
        COUNT,
        DEC3,
        DEC2,
        DEC3,
        DEC3,
        DEC3,
        DEC3,
        DEC2,
        DEC3);
    List<Object> models = Parts.column(section("observed_vs_fitted"), "model");
    page.charts(
        Stream.of("I", "II", "III")
            .map(
                model ->
                    Chart.of(
                            "Model " + model + ", all three samples",
                            "Mean fitted LGD",
                            PERCENT,
                            "Mean observed LGD",
                            PERCENT)
                        .dots("group_4", "group_5")
                        .guide("group_4", "group_4")
                        .across(0, model.equals("III") ? 1 : 0.5, 0.25)
                        .up(0, model.equals("III") ? 1 : 0.5)
                        .rows(models.indexOf(model), Collections.frequency(models, model)))
            .toArray(Chart[]::new));
    page.heading("The charts' figures: rows in groups by fitted LGD");
    show(page, "group", "observed_vs_fitted", TEXT, TEXT, COUNT, DEC3);
    List<String> parts = List.of("in sample", "out of sample", "out of time");
    for (int i = 1; i <= parts.size(); i++) {
      book.checks()
          .illustrative(
              "Rank correlation " + parts.get(i - 1) + "; ours is the least of the three models",
              "=INDEX(ranked_rho," + i + ")",
              Words.format(
                  "MIN(INDEX(tested_4,%s),INDEX(tested_4,%s),INDEX(tested_4,%s))", i, i + 3, i + 6),
              true);
    }
  }

  /** A whole section. The last format serves for any further columns. */
  private static void show(Page page, String name, String section, Format... formats) {
    Grid cells = section(section);
    Format[] all = new Format[cells.columns()];
    Arrays.setAll(all, i -> formats[Math.min(i, formats.length - 1)]);
    page.block(name, cells.rows() - 1, formula(section), all);
  }

  private static String months(String period) {
    return FormulaText.pick(formula("periods"), period, 2);
  }

  private static Grid section(String name) {
    return Headless.evaluate(formula(name), Map.of());
  }

  private static String formula(String section) {
    return "RECOUP_SECTION(\"DEMO chain\",\"" + section + "\")";
  }
}
