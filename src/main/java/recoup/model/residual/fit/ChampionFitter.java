package recoup.model.residual.fit;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import recoup.base.FitLog;
import recoup.model.residual.Champion;
import recoup.model.residual.Effects;
import recoup.model.residual.Method;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Design;
import recoup.model.residual.equation.Equation;
import recoup.model.residual.equation.ShortDesign;
import recoup.model.vehicle.Cohort;
import recoup.stats.CrossProducts;
import recoup.stats.Expansion;
import recoup.stats.Logit;
import recoup.stats.NormalEquations;
import recoup.stats.Regression;
import recoup.stats.SparseRow;

/**
 * Fits the champion or the enhanced model in two passes over the packed sales: one sums the
 * cross-products, and one studies the residuals.
 */
final class ChampionFitter {
  private final PreparedSales prepared;
  private final Method method;
  private final Design design;
  private final ShortDesign shortDesign;
  private final FitSettings settings;
  private final List<Cohort> cohorts;

  ChampionFitter(PreparedSales prepared, Method method, Basis basis, FitSettings settings) {
    this.prepared = prepared;
    this.method = method;
    this.design = Design.champion(basis);
    this.shortDesign = new ShortDesign(design);
    this.settings = settings;
    this.cohorts = prepared.census().cohortCodes().cohorts();
  }

  Fit.Part fit(CatalogueBuilder catalogue, FitLog log) {
    Optional<PenalisedBlocks> blocks =
        method == Method.ENHANCED
            ? Optional.of(new PenalisedBlocks(design.size(), prepared.months(), cohorts))
            : Optional.empty();
    int steps = blocks.map(PenalisedBlocks::marketColumns).orElse(0);
    CrossProducts sums = PreparedSales.sumsFor(design, steps + 1);
    prepared.inBatches(
        prepared.sales(),
        Summed::new,
        summed -> {
          int month = summed.batch.month();
          Expansion expansion = shortDesign.expansion(month, prepared.history(), steps, 1);
          blocks.ifPresent(all -> all.addMonth(month, expansion, summed.byCohort));
          expansion.add(summed.products, sums);
          catalogue.add(summed.batch);
        });

    long n = prepared.sales().size();
    Map<String, Double> facts = new LinkedHashMap<>();
    NormalEquations plain = new NormalEquations(sums, design.size());
    long freedom = Fit.freedom(n, plain.rank(), "sales", "give more of them");
    Optional<PenalisedBlocks.Solution> penalised =
        blocks.map(
            all -> Penalties.solve(all.with(sums), freedom, settings.penalties(), facts, log));
    NormalEquations solved = penalised.map(PenalisedBlocks.Solution::equations).orElse(plain);
    double[] coefficients = Arrays.copyOf(solved.coefficients(0), design.size());
    Equation equation = new Equation(design, ImmutableDoubleArray.copyOf(coefficients));
    Optional<Effects> effects = penalised.map(PenalisedBlocks.Solution::effects);

    ResidualStudy study = new ResidualStudy(cohorts, design.basis().levels(), settings);
    prepared.inBatches(
        prepared.sales(),
        batch -> Map.entry(batch, residuals(batch, coefficients, effects)),
        residuals -> study.add(residuals.getKey(), residuals.getValue()));
    double dispersion = solved.residualSquares(0) / (double) freedom;
    ResidualStudy.Findings findings = study.findings(log);
    facts.put("residual_sd", Math.sqrt(dispersion));
    facts.put("phi", findings.vintages().phi());
    Regression regression =
        new Regression(
            design.terms(),
            new ArrayRealVector(coefficients),
            solved.inverse(design.size()).scalarMultiply(dispersion),
            n,
            freedom,
            study.squares(),
            Fit.totalSquares(sums, design.size() + steps));
    return new Fit.Part(
        new Champion(equation, effects, findings.vintages(), findings.spreads()),
        regression,
        Map.of(method.label(), regression),
        n,
        facts);
  }

  private double[] residuals(Batch batch, double[] coefficients, Optional<Effects> effects) {
    double[] shortened =
        shortDesign
            .expansion(batch.month(), prepared.history(), 0, 0)
            .shorten(coefficients, shortDesign.size());
    IntFunction<SparseRow> rows = batch.rows(shortDesign);
    double[] residuals = new double[batch.size()];
    for (int sale = 0; sale < residuals.length; sale++) {
      double fitted = rows.apply(sale).dot(shortened);
      if (effects.isPresent()) {
        fitted += effects.get().sum(cohorts.get(batch.code(sale, Batch.COHORT)), batch.month());
      }
      residuals[sale] = Logit.logit(batch.response(sale)) - fitted;
    }
    return residuals;
  }

  /** The cross-products of a batch's short rows, and for the enhanced model each cohort's sum. */
  private final class Summed {
    private final Batch batch;
    private final CrossProducts products = new CrossProducts(shortDesign.size() + 1);
    private final Map<Integer, double[]> byCohort = new HashMap<>();

    Summed(Batch batch) {
      this.batch = batch;
      IntFunction<SparseRow> rows = batch.rows(shortDesign);
      for (int sale = 0; sale < batch.size(); sale++) {
        add(sale, rows.apply(sale));
      }
    }

    private void add(int sale, SparseRow row) {
      row.add(shortDesign.size(), Logit.logit(batch.response(sale)));
      products.add(row, 1);
      if (method == Method.ENHANCED) {
        row.addTo(
            byCohort.computeIfAbsent(
                batch.code(sale, Batch.COHORT), any -> new double[products.columns()]));
      }
    }
  }
}
