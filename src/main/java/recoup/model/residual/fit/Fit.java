package recoup.model.residual.fit;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.RowSource;
import recoup.base.Words;
import recoup.model.economy.MacroTable;
import recoup.model.residual.Method;
import recoup.model.residual.Pricer;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Equation;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Levels;
import recoup.stats.CrossProducts;
import recoup.stats.Regression;

/**
 * A model, with the record of how it was fitted.
 *
 * @param regressions by the name of the equation
 * @param facts further items for its summary
 */
public record Fit(
    PublishedModel model,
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
    CatalogueBuilder catalogue = new CatalogueBuilder(basis.levels(), prepared.census().fleet());
    Part part =
        method == Method.CHALLENGER
            ? new ChallengerFitter(prepared, basis, settings).fit(catalogue, log)
            : new ChampionFitter(prepared, method, basis, settings).fit(catalogue, log);
    warnOfNoDepreciation(part.price(), log);
    for (long sale = 0; sale < part.sales(); sale++) {
      log.use();
    }
    return new Fit(
        new PublishedModel(
            method,
            false,
            basis,
            catalogue.build(),
            prepared.outlook(),
            part.pricer(),
            prepared.months().last()),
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

  private static void warnOfNoDepreciation(Equation price, FitLog log) {
    List<Levels.Level> segments = price.design().basis().levels().of(Feature.SEGMENT);
    List<String> flat = new ArrayList<>();
    for (int segment = 0; segment < Math.max(1, segments.size()); segment++) {
      int[] levels = new int[Feature.ALL.size()];
      levels[Feature.SEGMENT.index()] = segment;
      if (!price.fallsWithAge(ImmutableIntArray.copyOf(levels))) {
        flat.add(segments.isEmpty() ? "any vehicle" : segments.get(segment).name());
      }
    }
    if (!flat.isEmpty()) {
      log.warn(
          "At the sales' mean age, the fitted value does not fall with age for %s, so those"
              + " forecasts may show no depreciation; give sales of a wider range of ages,"
              + " raise min_level_count, or try another method.",
          Words.list(flat));
    }
  }

  /**
   * What one method's fitter gives.
   *
   * @param price the equation of the typical price
   */
  record Part(
      Pricer pricer,
      Equation price,
      Map<String, Regression> regressions,
      long sales,
      Map<String, Double> facts) {}
}
