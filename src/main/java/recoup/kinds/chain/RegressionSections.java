package recoup.kinds.chain;

import static recoup.table.cell.Cells.orBlank;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Beta;
import recoup.kinds.core.CoefficientTable;
import recoup.model.chain.PerformingFit;
import recoup.model.chain.PerformingModel;
import recoup.model.panel.Loan;
import recoup.stats.Estimate;
import recoup.stats.LeastSquares;
import recoup.stats.Regression;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Writes Model I as the three blocks of Excel's regression tool, and reads it back. */
final class RegressionSections {
  private static final CoefficientTable COEFFICIENTS =
      new CoefficientTable(
          "model_i",
          List.of(
              "term",
              "Coefficients",
              "Standard Error",
              "t Stat",
              "P-value",
              "Lower 95%",
              "Upper 95%"));

  private RegressionSections() {}

  static List<Section> of(PerformingFit performing, List<Loan.Input> inputs) {
    Regression fit = performing.regression();
    int slopes = fit.terms().size() - 1;
    double freedom = (double) fit.freedom();
    double explained = Math.max(0, fit.totalSquares() - fit.residualSquares());
    double r2 = explained / fit.totalSquares();
    double meanSquare = fit.residualSquares() / freedom;
    double f = explained / slopes / meanSquare;
    // F's upper tail is taken directly, since 1 minus the distribution function is 0 below 1e-16.
    double significance =
        Double.isFinite(f)
            ? Beta.regularizedBeta(freedom / (freedom + slopes * f), freedom / 2, slopes / 2.0)
            : Double.NaN;
    Section statistics =
        Section.items("model_i_statistics")
            .row("Multiple R", orBlank(Math.sqrt(r2)))
            .row("R Square", orBlank(r2))
            .row("Adjusted R Square", orBlank(1 - (1 - r2) * (fit.n() - 1.0) / freedom))
            .row("Standard Error", orBlank(Math.sqrt(meanSquare)))
            .row("Observations", fit.n())
            .build();
    Section anova =
        Section.builder("model_i_anova", "source", "df", "SS", "MS", "F", "Significance F")
            .row(
                "Regression",
                slopes,
                explained,
                orBlank(explained / slopes),
                orBlank(f),
                orBlank(significance))
            .row("Residual", freedom, fit.residualSquares(), orBlank(meanSquare), "", "")
            .row("Total", fit.n() - 1, fit.totalSquares(), "", "", "")
            .build();
    Map<String, Estimate> terms = new LinkedHashMap<>();
    terms.put(LeastSquares.INTERCEPT, fit.estimate(LeastSquares.INTERCEPT));
    inputs.forEach(input -> terms.put(input.label(), fit.estimate(input.label())));
    return List.of(
        statistics,
        anova,
        COEFFICIENTS.write(terms, term -> tests(fit.estimate(term), fit.freedom())));
  }

  static PerformingModel model(ModelTable table, boolean usesLtv) {
    return new PerformingModel(
        COEFFICIENTS.number(table, LeastSquares.INTERCEPT),
        COEFFICIENTS.number(table, "loan_age"),
        COEFFICIENTS.number(table, "dti"),
        COEFFICIENTS.number(table, "fico"),
        usesLtv ? COEFFICIENTS.number(table, "ltv") : 0);
  }

  private static List<?> tests(Estimate term, long freedom) {
    return List.of(
        term.t(), term.p(freedom), term.limit(0.025, freedom), term.limit(0.975, freedom));
  }
}
