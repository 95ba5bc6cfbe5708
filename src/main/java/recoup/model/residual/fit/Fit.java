package recoup.model.residual.fit;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.FittedRanges;
import recoup.base.RowSource;
import recoup.model.economy.MacroTable;
import recoup.model.residual.DataSupport;
import recoup.model.residual.Method;
import recoup.model.residual.Pricer;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Variable;
import recoup.stats.CrossProducts;
import recoup.stats.Regression;

/**
 * A model, with the record of how it was fitted.
 *
 * @param main the equation of the typical price
 * @param regressions by the name of the equation
 * @param facts further items for its summary
 */
public record Fit(
    PublishedModel model,
    Regression main,
    Map<String, Regression> regressions,
    long sales,
    int firstMonth,
    int lastMonth,
    Map<String, Double> facts) {
  public Fit {
    regressions = ImmutableMap.copyOf(regressions);
    facts = ImmutableMap.copyOf(facts);
  }

  /** Fits a model. It reads the sales once. */
  public static Fit of(
      Method method, RowSource<Sale> sales, MacroTable macro, FitSettings settings, FitLog log) {
    try (PackedSales packed = new PackedSales(settings.resources())) {
      return of(method, new PreparedSales(sales, packed, macro, settings, log), settings, log);
    }
  }

  static Fit of(Method method, PreparedSales prepared, FitSettings settings, FitLog log) {
    Basis basis = prepared.basis(method);
    CatalogueBuilder catalogue =
        new CatalogueBuilder(basis.levels(), prepared.census().cohortCodes());
    Part part =
        method == Method.CHALLENGER
            ? new ChallengerFitter(prepared, basis, settings).fit(catalogue, log)
            : new ChampionFitter(prepared, method, basis, settings).fit(catalogue, log);
    PublishedModel model =
        new PublishedModel(
            method,
            false,
            basis,
            catalogue.build(),
            prepared.outlook(),
            part.pricer(),
            prepared.months().last(),
            support(prepared, basis));
    new PublishedChecks(model, prepared, log).run(part.main(), part.sales());
    for (long sale = 0; sale < part.sales(); sale++) {
      log.use();
    }
    return new Fit(
        model,
        part.main(),
        part.regressions(),
        part.sales(),
        prepared.months().first(),
        prepared.months().last(),
        part.facts());
  }

  /** The residual degrees of freedom, of which there must be some. */
  static long freedom(long n, long rank, String rows, String advice) {
    if (n <= rank) {
      throw Failure.num(
          "The %s %s are too few: the equation's terms fit them all exactly; %s.", n, rows, advice);
    }
    return n - rank;
  }

  /** The sum of squares of a column about its mean, where column 0 is the constant. */
  static double totalSquares(CrossProducts sums, int column) {
    return sums.get(column, column) - sums.get(column, 0) * sums.get(column, 0) / sums.get(0, 0);
  }

  private static DataSupport support(PreparedSales prepared, Basis basis) {
    FittedRanges.Builder ranges = FittedRanges.builder().merge(prepared.census().ranges());
    for (Variable variable : basis.macroVariables()) {
      prepared
          .months()
          .forEach(month -> ranges.add(variable.label(), variable.in(prepared.history(), month)));
    }
    return new DataSupport(ranges.build(), StressCheck.unpinned(prepared, basis.macroVariables()));
  }

  /**
   * What one method's fitter gives.
   *
   * @param main the equation of the typical price
   */
  record Part(
      Pricer pricer,
      Regression main,
      Map<String, Regression> regressions,
      long sales,
      Map<String, Double> facts) {}
}
