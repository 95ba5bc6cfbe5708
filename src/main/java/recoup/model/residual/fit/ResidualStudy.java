package recoup.model.residual.fit;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import recoup.base.FitLog;
import recoup.base.InOrder;
import recoup.model.residual.QualitySpreads;
import recoup.model.residual.QualitySpreads.Scope;
import recoup.model.residual.QualitySpreads.Spread;
import recoup.model.residual.Vintage;
import recoup.model.residual.Vintages;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.MakeModel;
import recoup.stats.Percentiles;

/** Learns the spread of quality and the run of vintages from a fit's logit residuals. */
final class ResidualStudy {
  /** The pairs of consecutive model years that a make-model needs to count toward phi. */
  private static final int PAIRS_FOR_PHI = 4;

  /** Into how many shares the groups are split between threads. */
  private static final int SHARES = 32;

  /** What the residuals show. */
  record Findings(QualitySpreads spreads, Vintages vintages) {}

  private final List<Cohort> cohortOfCode;
  private final FitSettings settings;
  private final int segments;

  /** The residuals by cohort and segment. The wider groups are merged from these. */
  private final Percentiles[][] cells;

  private double squares;

  ResidualStudy(List<Cohort> cohortOfCode, Levels levels, FitSettings settings) {
    this.settings = settings;
    this.cohortOfCode = cohortOfCode;
    this.segments = levels.of(Feature.SEGMENT).size();
    this.cells = new Percentiles[cohortOfCode.size()][Math.max(1, segments)];
  }

  void add(Batch batch, double[] residuals) {
    for (int sale = 0; sale < residuals.length; sale++) {
      Percentiles[] bySegment = cells[batch.code(sale, Batch.COHORT)];
      int segment = segments == 0 ? 0 : batch.level(sale, Feature.SEGMENT.index());
      if (bySegment[segment] == null) {
        bySegment[segment] = new Percentiles();
      }
      bySegment[segment].add(residuals[sale]);
      squares += residuals[sale] * residuals[sale];
    }
  }

  double squares() {
    return squares;
  }

  Findings findings(FitLog log) {
    Map<Cohort, List<Percentiles>> cohorts = new LinkedHashMap<>();
    Map<MakeModel, List<Percentiles>> makeModels = new HashMap<>();
    Map<Integer, List<Percentiles>> bySegment = new HashMap<>();
    for (int code = 0; code < cells.length; code++) {
      Cohort cohort = cohortOfCode.get(code);
      for (int segment = 0; segment < cells[code].length; segment++) {
        Percentiles cell = cells[code][segment];
        if (cell != null) {
          bySegment.computeIfAbsent(segment, any -> new ArrayList<>()).add(cell);
          if (!cohort.name().isBlank()) {
            cohorts.computeIfAbsent(cohort, any -> new ArrayList<>()).add(cell);
            makeModels.computeIfAbsent(cohort.name(), any -> new ArrayList<>()).add(cell);
          }
        }
      }
    }
    Map<Integer, Percentiles> ofSegments = inParallel(bySegment, Percentiles::merged);
    return new Findings(
        new QualitySpreads(
            spreads(cohorts, Scope.MAKE_MODEL_YEAR),
            spreads(makeModels, Scope.MAKE_MODEL),
            spreads(
                segments == 0 ? Map.of() : Maps.transformValues(ofSegments, List::of),
                Scope.SEGMENT),
            spread(Percentiles.merged(List.copyOf(ofSegments.values())), Scope.ALL)),
        vintages(cohorts, log));
  }

  private static Vintages vintages(Map<Cohort, List<Percentiles>> cohorts, FitLog log) {
    Map<MakeModel, NavigableMap<Integer, Double>> series = new TreeMap<>();
    cohorts.forEach(
        (cohort, residuals) ->
            series
                .computeIfAbsent(cohort.name(), any -> new TreeMap<>())
                .put(cohort.modelYear(), Percentiles.merged(residuals).mean()));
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

  /** A group with too few sales gets no spread of its own. */
  private <K extends Comparable<K>> Map<K, Spread> spreads(
      Map<K, List<Percentiles>> groups, Scope scope) {
    Map<K, Spread> all = inParallel(groups, parts -> spread(Percentiles.merged(parts), scope));
    all.values().removeIf(spread -> spread.sales() < settings.minQualityCount());
    return all;
  }

  private <K extends Comparable<K>, R> Map<K, R> inParallel(
      Map<K, List<Percentiles>> groups, Function<List<Percentiles>, R> work) {
    Map<K, R> results = new TreeMap<>();
    InOrder.run(
        Lists.partition(List.copyOf(groups.entrySet()), 1 + groups.size() / SHARES),
        settings.resources().threads(),
        some ->
            some.stream().map(one -> Map.entry(one.getKey(), work.apply(one.getValue()))).toList(),
        done -> done.forEach(one -> results.put(one.getKey(), one.getValue())));
    return results;
  }

  private static Spread spread(Percentiles residuals, Scope scope) {
    return new Spread(
        scope,
        residuals.count(),
        ImmutableDoubleArray.copyOf(
            Arrays.stream(residuals.atEach(QualitySpreads.KNOTS.toArray()))
                .map(x -> x - residuals.mean())));
  }
}
