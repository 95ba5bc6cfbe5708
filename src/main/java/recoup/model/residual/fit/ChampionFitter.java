package recoup.model.residual.fit;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import recoup.base.FitLog;
import recoup.model.residual.Champion;
import recoup.model.residual.Effects;
import recoup.model.residual.Method;
import recoup.model.residual.Vintages;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Design;
import recoup.model.residual.equation.Equation;
import recoup.stats.CrossProducts;
import recoup.stats.Logit;
import recoup.stats.NormalEquations;
import recoup.stats.SparseRow;

/**
 * Fits the champion or the enhanced model in two passes, neither of which keeps a sale: one sums
 * the cross-products, and one studies the residuals.
 */
final class ChampionFitter {
  private final Groundwork ground;
  private final Design design;
  private final FitSettings settings;

  ChampionFitter(Groundwork ground, Basis basis, FitSettings settings) {
    this.ground = ground;
    this.design = Design.champion(basis);
    this.settings = settings;
  }

  Fit.Part fit(Method method, CatalogueBuilder catalogue, FitLog log) {
    Optional<PenalisedBlocks> blocks =
        method == Method.ENHANCED
            ? Optional.of(new PenalisedBlocks(design.size(), ground.census().months()))
            : Optional.empty();
    int steps = blocks.map(PenalisedBlocks::marketColumns).orElse(0);
    int response = design.size() + steps;
    CrossProducts sums = Groundwork.sumsFor(design, steps + 1);
    SparseRow row = design.newRow(2);
    ground.replay(
        design.basis(),
        (sale, point) -> {
          catalogue.add(sale, point);
          design.fill(row, point);
          blocks.ifPresent(all -> all.addMarket(row, sale.month()));
          row.add(response, Logit.logit(sale.ptm()));
          sums.add(row, 1);
          blocks.ifPresent(all -> all.add(sale.cohort(), row));
        });

    long n = ground.census().sales();
    Map<String, Double> facts = new LinkedHashMap<>();
    NormalEquations plain = new NormalEquations(sums, design.size());
    long freedom = Regression.freedom(n, plain.rank(), "sales", "give more of them");
    Optional<PenalisedBlocks.Solution> penalised =
        blocks.map(all -> Penalties.solve(all, sums, freedom, settings.penalties(), facts, log));
    NormalEquations solved = penalised.map(PenalisedBlocks.Solution::equations).orElse(plain);
    Equation equation =
        new Equation(
            design,
            ImmutableDoubleArray.copyOf(Arrays.copyOf(solved.coefficients(0), design.size())));
    Optional<Effects> effects = penalised.map(PenalisedBlocks.Solution::effects);

    ResidualStudy study = new ResidualStudy();
    ground.replay(
        design.basis(),
        (sale, point) -> {
          double fitted =
              equation.fitted(point)
                  + effects.map(all -> all.sum(sale.cohort(), sale.month())).orElse(0.0);
          study.add(sale.cohort(), point, Logit.logit(sale.ptm()) - fitted);
        });
    double dispersion = solved.residualSquares(0) / (double) freedom;
    Vintages vintages = study.vintages(log);
    facts.put("residual_sd", Math.sqrt(dispersion));
    facts.put("phi", vintages.phi());
    Regression regression =
        new Regression(
            method.label(),
            equation,
            Regression.standardErrors(solved, solved.unitVariances(), design.size(), dispersion),
            n,
            freedom,
            Regression.r2(study.squares(), Regression.totalSquares(sums, response)));
    return new Fit.Part(
        new Champion(equation, effects, vintages, study.spreads(settings.minQualityCount())),
        List.of(regression),
        n,
        facts);
  }
}
