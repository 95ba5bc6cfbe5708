package recoup.kinds.chain;

import static recoup.kinds.chain.Figures.orBlank;

import java.util.List;
import java.util.function.ToDoubleFunction;
import recoup.base.Quantity;
import recoup.model.chain.PerformingFit;
import recoup.model.chain.PerformingModel;
import recoup.model.panel.Loan;
import recoup.stats.Estimate;
import recoup.stats.LeastSquares;
import recoup.stats.RegressionReport;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Model I in a model table, as the three blocks of Excel's regression tool, and back. */
final class RegressionSections {
  private static final String COEFFICIENTS = "model_i";
  private static final String ESTIMATE = "Coefficients";
  private static final String INTERCEPT = "Intercept";

  private RegressionSections() {}

  static List<Section> of(PerformingFit fit, List<Loan.Input> inputs) {
    RegressionReport report = fit.report();
    LeastSquares.Fit line = report.fit();
    Section statistics =
        Section.items("model_i_statistics")
            .row("Multiple R", orBlank(Math.sqrt(report.rSquare())))
            .row("R Square", orBlank(report.rSquare()))
            .row("Adjusted R Square", orBlank(report.adjustedRSquare()))
            .row("Standard Error", orBlank(report.standardError()))
            .row("Observations", line.n())
            .build();
    Section anova =
        Section.builder("model_i_anova", "source", "df", "SS", "MS", "F", "Significance F")
            .row(
                "Regression",
                report.regressionFreedom(),
                report.regressionSquares(),
                orBlank(report.regressionMeanSquare()),
                orBlank(report.f()),
                orBlank(report.significanceF()))
            .row(
                "Residual",
                report.residualFreedom(),
                line.residualSquares(),
                orBlank(report.residualMeanSquare()),
                "",
                "")
            .row("Total", line.n() - 1, line.totalSquares(), "", "", "")
            .build();
    Section.Builder coefficients =
        Section.builder(
            COEFFICIENTS,
            "term",
            ESTIMATE,
            "Standard Error",
            "t Stat",
            "P-value",
            "Lower 95%",
            "Upper 95%");
    add(coefficients, INTERCEPT, line.coefficients().get(0), report);
    for (Loan.Input input : inputs) {
      int term = fit.terms().indexOf(input);
      add(
          coefficients,
          input.label(),
          term < 0 ? Estimate.fixed(0) : line.coefficients().get(term + 1),
          report);
    }
    return List.of(statistics, anova, coefficients.build());
  }

  static PerformingModel model(ModelTable table, boolean usesLtv) {
    Section section = table.section(COEFFICIENTS);
    ToDoubleFunction<String> estimate =
        term -> section.entry(term).get(ESTIMATE).number(Quantity.ANY);
    return new PerformingModel(
        estimate.applyAsDouble(INTERCEPT),
        estimate.applyAsDouble("loan_age"),
        estimate.applyAsDouble("dti"),
        estimate.applyAsDouble("fico"),
        usesLtv ? estimate.applyAsDouble("ltv") : 0);
  }

  private static void add(
      Section.Builder section, String term, Estimate estimate, RegressionReport report) {
    double margin = report.margin(estimate);
    section.row(
        term,
        estimate.value(),
        estimate.standardError(),
        orBlank(report.t(estimate)),
        orBlank(report.p(estimate)),
        orBlank(estimate.value() - margin),
        orBlank(estimate.value() + margin));
  }
}
