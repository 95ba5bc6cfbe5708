package recoup.model.residual.fit;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.RowSource;
import recoup.model.economy.MacroTable;
import recoup.model.residual.Method;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.equation.Basis;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.Vehicle;

/** Validates the methods that forecast price-to-MSRP, which share one reading of the sales. */
public final class PublishedValidation {
  private PublishedValidation() {}

  /**
   * Fits the method of each result, and adds its forecast of every sale under the true economy.
   *
   * @param training the sales up to the month {@code cutoff}
   * @param all those and the later ones
   */
  public static void run(
      List<MethodValidation> results,
      RowSource<Sale> training,
      RowSource<Sale> all,
      int cutoff,
      MacroTable macro,
      FitSettings settings,
      FitLog log) {
    Map<MethodValidation, PublishedModel> models = new LinkedHashMap<>();
    try (PackedSales packed = new PackedSales(settings.resources())) {
      PreparedSales prepared = new PreparedSales(training, packed, macro, settings, new FitLog());
      for (MethodValidation result : results) {
        try {
          models.put(result, Fit.of(result.method(), prepared, settings, new FitLog()).model());
        } catch (Failure failure) {
          if (result.method() != Method.CHALLENGER || results.size() == 1) {
            throw failure;
          }
          result.notFitted(failure.reason());
        }
      }
      IntSummaryStatistics months = new IntSummaryStatistics();
      all.read(
          log,
          sale -> {
            months.accept(sale.month());
            log.use();
            models.forEach(
                (result, model) ->
                    result.add(
                        model,
                        vehicle(model, sale),
                        sale.month(),
                        sale.price(),
                        sale.month() - cutoff));
          });
      log.requireMostRowsUsable();
      requireHoldOut(months, cutoff);
      requireEconomy(months, prepared.basis(Method.CHAMPION), macro);
      noteMissingTerms(prepared, log);
    }
  }

  /** Fails unless some of the sales' months are after the cut-off. */
  public static void requireHoldOut(IntSummaryStatistics months, int cutoff) {
    if (months.getMax() <= cutoff) {
      throw Failure.num(
          "cutoff is %s, and the last usable sale is in %s; give an earlier cut-off, so that some"
              + " sales are held out.",
          Months.text(cutoff), Months.text(months.getMax()));
    }
  }

  private static void requireEconomy(IntSummaryStatistics months, Basis basis, MacroTable macro) {
    basis
        .macroVariables()
        .forEach(
            variable -> MacroHistory.require(macro, variable, months.getMin(), months.getMax()));
  }

  private static void noteMissingTerms(PreparedSales prepared, FitLog log) {
    if (!prepared.basis(Method.CHAMPION).seasonal()) {
      log.note("The models have no month-of-year terms.");
    }
    if (!prepared.outlook().whyNone().isEmpty()) {
      log.note("The models have no macro terms: " + prepared.outlook().whyNone() + ".");
    }
  }

  /** A blank feature is {@code unknown}, as in the fit, if the model has a level for that. */
  public static Vehicle vehicle(PublishedModel model, Sale sale) {
    Levels levels = model.basis().levels();
    List<String> features = new ArrayList<>(sale.features());
    for (Feature feature : levels.features()) {
      if (features.get(feature.index()).isEmpty()
          && (levels.find(feature, Feature.UNKNOWN) != Levels.ABSENT
              || levels.find(feature, Feature.OTHER) != Levels.ABSENT)) {
        features.set(feature.index(), Feature.UNKNOWN);
      }
    }
    return new Vehicle(
        sale.cohort().name(),
        sale.vin(),
        OptionalInt.of(sale.cohort().modelYear()),
        OptionalDouble.of(sale.msrp()),
        features,
        Map.of(),
        OptionalDouble.of(sale.mileage()),
        "",
        OptionalInt.empty(),
        OptionalInt.empty());
  }
}
