package recoup.model.residual.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.RowSource;
import recoup.model.economy.MacroTable;
import recoup.model.residual.Method;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.equation.Basis;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.Vehicle;

/**
 * How one method did on the sales that it was fitted to, and on later ones.
 *
 * @param byHorizon the hold-out, by months after the cut-off
 * @param whyNotFitted empty unless the method could not be fitted
 */
public record MethodValidation(
    Method method,
    Accuracy inSample,
    Accuracy holdOut,
    NavigableMap<Integer, Accuracy> byHorizon,
    String whyNotFitted) {
  /**
   * Fits each method, and forecasts every sale under the true economy.
   *
   * @param training the sales up to the month {@code cutoff}
   * @param all those and the later ones
   */
  public static List<MethodValidation> of(
      List<Method> methods,
      RowSource<Sale> training,
      RowSource<Sale> all,
      int cutoff,
      MacroTable macro,
      FitSettings settings,
      FitLog log) {
    List<MethodValidation> results = new ArrayList<>();
    Map<Method, ResidualModel> models = new HashMap<>();
    try (PackedSales packed = new PackedSales(settings.resources())) {
      PreparedSales prepared = new PreparedSales(training, packed, macro, settings, new FitLog());
      for (Method method : methods) {
        String whyNot = "";
        try {
          models.put(method, Fit.of(method, prepared, settings, new FitLog()).model());
        } catch (Failure failure) {
          if (method != Method.CHALLENGER || methods.size() == 1) {
            throw failure;
          }
          whyNot = failure.reason();
        }
        results.add(
            new MethodValidation(method, new Accuracy(), new Accuracy(), new TreeMap<>(), whyNot));
      }
      IntSummaryStatistics months = new IntSummaryStatistics();
      all.read(
          log,
          sale -> {
            months.accept(sale.month());
            log.use();
            for (MethodValidation result : results) {
              ResidualModel model = models.get(result.method);
              if (model != null) {
                result.add(model, sale, sale.month() - cutoff);
              }
            }
          });
      log.requireMostRowsUsable();
      requireHoldOut(months, cutoff, prepared.basis(Method.CHAMPION), macro);
      noteMissingTerms(prepared, log);
    }
    return results;
  }

  private static void requireHoldOut(
      IntSummaryStatistics months, int cutoff, Basis basis, MacroTable macro) {
    if (months.getMax() <= cutoff) {
      throw Failure.num(
          "cutoff is %s, and the last usable sale is in %s; give an earlier cut-off, so that some"
              + " sales are held out.",
          Months.text(cutoff), Months.text(months.getMax()));
    }
    basis.centres().keySet().stream()
        .filter(variable -> variable.series().isPresent())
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

  private void add(ResidualModel model, Sale sale, int horizon) {
    List<Accuracy> samples =
        horizon <= 0
            ? List.of(inSample)
            : List.of(holdOut, byHorizon.computeIfAbsent(horizon, any -> new Accuracy()));
    try {
      double forecast =
          model
              .forecast(
                  vehicle(model, sale), sale.month(), model.outlook().baseline(), Optional.empty())
              .ptm(OptionalDouble.empty());
      samples.forEach(sample -> sample.add(sale.ptm(), forecast));
    } catch (Failure failure) {
      samples.forEach(sample -> sample.miss(failure.reason()));
    }
  }

  /** A blank feature is {@code unknown}, as in the fit, if the model has a level for that. */
  private static Vehicle vehicle(ResidualModel model, Sale sale) {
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
        OptionalDouble.of(sale.mileage()),
        "",
        OptionalInt.empty(),
        OptionalInt.empty());
  }
}
