package recoup.model.residual.fit;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import recoup.base.FitLog;
import recoup.base.FittedRanges;
import recoup.base.Words;
import recoup.model.residual.DataSupport;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Levels;

/** The first pass over the sales: it finds their levels, vehicles and ages, and codes them. */
final class SalesCensus {
  /** One way of writing a level. */
  private static final class Spelling {
    private final int code;
    private int sales;

    Spelling(int code) {
      this.code = code;
    }
  }

  private final List<Map<String, Spelling>> spellings = new ArrayList<>();
  private final CohortCodes cohortCodes = new CohortCodes();
  private final IntSummaryStatistics ages = new IntSummaryStatistics();
  private final int[] codes = new int[Batch.CODES];
  private final FittedRanges.Builder ranges = FittedRanges.builder();
  private double mpySum;
  private double logMsrpSum;

  SalesCensus() {
    Feature.ALL.forEach(feature -> spellings.add(new HashMap<>()));
  }

  /** Counts a sale, and packs it. */
  void add(Sale sale, PackedSales packed) {
    for (int feature = 0; feature < spellings.size(); feature++) {
      Map<String, Spelling> known = spellings.get(feature);
      String level = sale.level(feature);
      Spelling spelling = known.get(level);
      if (spelling == null) {
        spelling = new Spelling(known.size());
        known.put(level, spelling);
      }
      spelling.sales++;
      codes[feature] = spelling.code;
    }
    cohortCodes.code(sale, codes);
    int age = sale.age();
    double mpy = sale.mpy();
    codes[Batch.AGE] = age;
    ages.accept(age);
    ranges
        .add(DataSupport.MILEAGE, Math.rint(sale.mileage()))
        .add(DataSupport.MPY, mpy)
        .add(DataSupport.MSRP, sale.msrp());
    mpySum += mpy;
    logMsrpSum += Math.log(sale.msrp());
    packed.add(sale.month(), codes, sale.ptm(), mpy, sale.msrp());
  }

  CohortCodes cohortCodes() {
    return cohortCodes;
  }

  IntSummaryStatistics ages() {
    return ages;
  }

  FittedRanges.Builder ranges() {
    return ranges;
  }

  double meanMpy() {
    return mpySum / (double) ages.getCount();
  }

  double meanLogMsrp() {
    return logMsrpSum / (double) ages.getCount();
  }

  /** The levels of each feature that has any value, with the rare ones pooled. */
  Levels levels(int minCount, FitLog log) {
    Map<Feature, List<Levels.Level>> levels = new EnumMap<>(Feature.class);
    List<String> absent = new ArrayList<>();
    for (Feature feature : Feature.ALL) {
      Multiset<String> counts = HashMultiset.create();
      spellings.get(feature.index()).forEach((name, spelling) -> counts.add(name, spelling.sales));
      if (counts.elementSet().equals(Set.of(Feature.UNKNOWN))) {
        absent.add(feature.label());
      } else {
        levels.put(feature, pooled(feature, counts, minCount, log));
      }
    }
    if (!absent.isEmpty()) {
      log.note("The sales have no " + Words.list(absent) + ", so those terms are left out.");
    }
    return new Levels(levels);
  }

  /** For each feature, the number of the level that each code stands for. */
  int[][] levelOfSpelling(Levels levels) {
    int[][] numbers = new int[Feature.ALL.size()][];
    for (Feature feature : Feature.ALL) {
      Map<String, Spelling> known = spellings.get(feature.index());
      int[] own = new int[known.size()];
      known.forEach(
          (name, spelling) ->
              own[spelling.code] =
                  levels.has(feature) ? levels.serving(feature, name) : Levels.ABSENT);
      numbers[feature.index()] = own;
    }
    return numbers;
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
          "These levels of %s have under %s sales, and pool as other: %s.",
          feature.label(), minCount, Words.list(rare));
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
