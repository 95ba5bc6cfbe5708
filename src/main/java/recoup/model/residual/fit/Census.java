package recoup.model.residual.fit;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.residual.vehicle.Feature;
import recoup.model.residual.vehicle.Levels;

/** The first pass over the sales: which levels, months and ages they hold. */
final class Census {
  private final Map<Feature, Multiset<String>> spellings = new EnumMap<>(Feature.class);
  private final NavigableSet<Integer> months = new TreeSet<>();
  private final IntSummaryStatistics ages = new IntSummaryStatistics();
  private double mpySum;
  private double logMsrpSum;

  void add(Sale sale) {
    for (Feature feature : Feature.ALL) {
      spellings.computeIfAbsent(feature, any -> HashMultiset.create()).add(sale.level(feature));
    }
    months.add(sale.month());
    ages.accept(sale.age());
    mpySum += sale.mpy();
    logMsrpSum += Math.log(sale.msrp());
  }

  long sales() {
    return ages.getCount();
  }

  NavigableSet<Integer> months() {
    return months;
  }

  IntSummaryStatistics ages() {
    return ages;
  }

  double meanMpy() {
    return mpySum / (double) sales();
  }

  double meanLogMsrp() {
    return logMsrpSum / (double) sales();
  }

  /** The levels of each feature that has any value, with the rare ones pooled. */
  Levels levels(int minCount, FitLog log) {
    Map<Feature, List<Levels.Level>> levels = new EnumMap<>(Feature.class);
    List<String> absent = new ArrayList<>();
    spellings.forEach(
        (feature, counts) -> {
          if (counts.elementSet().equals(Set.of(Feature.UNKNOWN))) {
            absent.add(feature.label());
          } else {
            levels.put(feature, pooled(feature, counts, minCount, log));
          }
        });
    if (!absent.isEmpty()) {
      log.note("The sales have no " + Words.list(absent) + ", so those terms are left out.");
    }
    return new Levels(levels);
  }

  private static List<Levels.Level> pooled(
      Feature feature, Multiset<String> counts, int minCount, FitLog log) {
    Map<String, Levels.Level> byKey = new TreeMap<>();
    counts.elementSet().stream()
        .sorted(
            Comparator.<String>comparingInt(counts::count).reversed().thenComparing(name -> name))
        .forEach(name -> count(byKey, feature.key(name), name, counts.count(name)));
    Map<String, Levels.Level> kept = new TreeMap<>();
    List<String> rare = new ArrayList<>();
    byKey.forEach(
        (key, level) -> {
          if (level.sales() >= minCount || key.equals(Feature.OTHER)) {
            count(kept, key, level.name(), level.sales());
          } else {
            count(kept, Feature.OTHER, Feature.OTHER, level.sales());
            rare.add(level.name());
          }
        });
    if (!rare.isEmpty()) {
      log.note(
          Words.format(
              "These levels of %s have under %s sales, and pool as other: %s.",
              feature.label(), minCount, Words.list(rare)));
    }
    return kept.values().stream()
        .sorted(Comparator.comparingLong(Levels.Level::sales).reversed())
        .toList();
  }

  private static void count(Map<String, Levels.Level> levels, String key, String name, long sales) {
    levels.merge(
        key,
        new Levels.Level(name, sales),
        (first, more) -> new Levels.Level(first.name(), first.sales() + more.sales()));
  }
}
