package recoup.model.residual.fit;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import recoup.base.FitLog;
import recoup.base.RowSource;
import recoup.model.residual.Method;
import recoup.model.residual.Pricer;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.economy.MacroTable;
import recoup.model.residual.equation.Basis;

/**
 * A model, with the record of how it was fitted.
 *
 * @param facts further items for its summary
 */
public record Fit(
    ResidualModel model,
    List<Regression> regressions,
    long sales,
    int firstMonth,
    int lastMonth,
    Map<String, Double> facts) {
  public Fit {
    regressions = List.copyOf(regressions);
    facts = ImmutableMap.copyOf(facts);
  }

  /** Fits a model. Only the challenger keeps the sales in memory. */
  public static Fit of(
      Method method, RowSource<Sale> sales, MacroTable macro, FitSettings settings, FitLog log) {
    return of(method, new Groundwork(sales, macro, settings, log), settings, log);
  }

  static Fit of(Method method, Groundwork ground, FitSettings settings, FitLog log) {
    Basis basis = ground.basis(method);
    CatalogueBuilder catalogue = new CatalogueBuilder(basis.levels());
    Part part =
        method == Method.CHALLENGER
            ? new ChallengerFitter(ground, basis, settings).fit(catalogue, log)
            : new ChampionFitter(ground, basis, settings).fit(method, catalogue, log);
    for (long sale = 0; sale < part.sales(); sale++) {
      log.use();
    }
    return new Fit(
        new ResidualModel(method, false, basis, catalogue.build(), ground.outlook(), part.pricer()),
        part.regressions(),
        part.sales(),
        ground.census().months().first(),
        ground.census().months().last(),
        part.facts());
  }

  /** What one method's fitter gives. */
  record Part(Pricer pricer, List<Regression> regressions, long sales, Map<String, Double> facts) {}
}
