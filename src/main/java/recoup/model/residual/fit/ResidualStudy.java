package recoup.model.residual.fit;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import recoup.base.FitLog;
import recoup.model.residual.QualitySpreads;
import recoup.model.residual.QualitySpreads.Scope;
import recoup.model.residual.QualitySpreads.Spread;
import recoup.model.residual.Vintage;
import recoup.model.residual.Vintages;
import recoup.model.residual.equation.Point;
import recoup.model.residual.vehicle.Cohort;
import recoup.model.residual.vehicle.Feature;
import recoup.model.residual.vehicle.Levels;
import recoup.model.residual.vehicle.MakeModel;
import recoup.stats.Percentiles;

/** Learns the spread of quality and the run of vintages from a fit's logit residuals. */
final class ResidualStudy {
  /** The pairs of consecutive model years that a make-model needs to count toward phi. */
  private static final int PAIRS_FOR_PHI = 4;

  private final Map<Cohort, Percentiles> cohorts = new HashMap<>();
  private final Map<MakeModel, Percentiles> makeModels = new HashMap<>();
  private final Map<Integer, Percentiles> segments = new HashMap<>();
  private final Percentiles all = new Percentiles();
  private double squares;

  void add(Cohort cohort, Point point, double residual) {
    if (!cohort.name().isBlank()) {
      cohorts.computeIfAbsent(cohort, any -> new Percentiles()).add(residual);
      makeModels.computeIfAbsent(cohort.name(), any -> new Percentiles()).add(residual);
    }
    int segment = point.levels().get(Feature.SEGMENT.index());
    if (segment != Levels.ABSENT) {
      segments.computeIfAbsent(segment, any -> new Percentiles()).add(residual);
    }
    all.add(residual);
    squares += residual * residual;
  }

  double squares() {
    return squares;
  }

  QualitySpreads spreads(int minCount) {
    return new QualitySpreads(
        spreads(cohorts, Scope.MAKE_MODEL_YEAR, minCount),
        spreads(makeModels, Scope.MAKE_MODEL, minCount),
        spreads(segments, Scope.SEGMENT, minCount),
        spread(all, Scope.ALL));
  }

  Vintages vintages(FitLog log) {
    Map<MakeModel, NavigableMap<Integer, Double>> series = new TreeMap<>();
    cohorts.forEach(
        (cohort, residuals) ->
            series
                .computeIfAbsent(cohort.name(), any -> new TreeMap<>())
                .put(cohort.modelYear(), residuals.mean()));
    Map<MakeModel, Vintages.History> histories = new TreeMap<>();
    DoubleStream.Builder phis = DoubleStream.builder();
    series.forEach(
        (name, years) -> {
          double mean = years.values().stream().mapToDouble(x -> x).average().orElseThrow();
          histories.put(
              name,
              new Vintages.History(
                  years.size(), years.lastKey(), years.lastEntry().getValue(), mean));
          persistence(years, mean).ifPresent(phis);
        });
    OptionalDouble phi = phis.build().average();
    if (phi.isEmpty()) {
      log.note(
          "No make-model has enough model years in a row to estimate phi, so it is the published"
              + " 0.49.");
    }
    return new Vintages(phi.orElse(Vintage.PUBLISHED_PHI), histories);
  }

  /** The least-squares AR(1) coefficient of the demeaned series, kept within -1 and 1. */
  private static OptionalDouble persistence(Map<Integer, Double> years, double mean) {
    double products = 0;
    double earlierSquares = 0;
    int pairs = 0;
    for (Map.Entry<Integer, Double> year : years.entrySet()) {
      Double next = years.get(year.getKey() + 1);
      if (next != null) {
        products += (year.getValue() - mean) * (next - mean);
        earlierSquares += (year.getValue() - mean) * (year.getValue() - mean);
        pairs++;
      }
    }
    return pairs < PAIRS_FOR_PHI || earlierSquares < 1e-20
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(-1, Math.min(1, products / earlierSquares)));
  }

  private static <K extends Comparable<K>> Map<K, Spread> spreads(
      Map<K, Percentiles> groups, Scope scope, int minCount) {
    Map<K, Spread> spreads = new TreeMap<>();
    groups.forEach(
        (key, residuals) -> {
          if (residuals.count() >= minCount) {
            spreads.put(key, spread(residuals, scope));
          }
        });
    return spreads;
  }

  private static Spread spread(Percentiles residuals, Scope scope) {
    return new Spread(
        scope,
        residuals.count(),
        ImmutableDoubleArray.copyOf(
            QualitySpreads.KNOTS.stream().map(p -> residuals.at(p) - residuals.mean())));
  }
}
