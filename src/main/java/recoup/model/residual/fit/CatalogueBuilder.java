package recoup.model.residual.fit;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.VehicleCatalogue;
import recoup.stats.Percentiles;

/** Finds each make-model-year's and each VIN prefix's median MSRP and commonest levels. */
final class CatalogueBuilder {
  private final Levels levels;
  private final List<CohortCodes.Kind> kindOfCode;

  /** Where each feature's levels start in a row of counts; then the row's length. */
  private final int[] starts = new int[Feature.ALL.size() + 1];

  private final int[] features;
  private final Seen[] kinds;

  CatalogueBuilder(Levels levels, CohortCodes fleet) {
    this.levels = levels;
    this.kindOfCode = fleet.kinds();
    for (Feature feature : Feature.ALL) {
      starts[feature.index() + 1] = starts[feature.index()] + levels.of(feature).size();
    }
    this.features = levels.features().stream().mapToInt(Feature::index).toArray();
    this.kinds = Stream.generate(Seen::new).limit(kindOfCode.size()).toArray(Seen[]::new);
  }

  void add(Batch batch) {
    for (int sale = 0; sale < batch.size(); sale++) {
      kinds[batch.code(sale, Batch.VEHICLE)].add(batch, sale);
    }
  }

  /** A prefix that was sold under several names takes the commonest. */
  VehicleCatalogue build() {
    List<VehicleCatalogue.Entry> entries = new ArrayList<>();
    Map<Cohort, Seen> cohorts = new HashMap<>();
    for (int number = 0; number < kinds.length; number++) {
      CohortCodes.Kind kind = kindOfCode.get(number);
      if (!kind.vin().isEmpty()) {
        entries.add(kinds[number].entry(kind.vin(), kind.cohort()));
      }
      if (!kind.cohort().name().isBlank()) {
        cohorts.computeIfAbsent(kind.cohort(), any -> new Seen()).merge(kinds[number]);
      }
    }
    cohorts.forEach((cohort, seen) -> entries.add(seen.entry("", cohort)));
    entries.sort(
        Comparator.comparing(VehicleCatalogue.Entry::vin)
            .thenComparingLong(entry -> entry.vin().isEmpty() ? 0 : -entry.sales())
            .thenComparing(VehicleCatalogue.Entry::cohort));
    Set<String> vins = new HashSet<>();
    return new VehicleCatalogue(
        levels,
        entries.stream().filter(entry -> entry.vin().isEmpty() || vins.add(entry.vin())).toList());
  }

  /** The MSRPs of some sales, and how many had each level. */
  private final class Seen {
    private final Percentiles msrps = new Percentiles();
    private final int[] counts = new int[starts[Feature.ALL.size()]];

    void add(Batch batch, int sale) {
      msrps.add(batch.msrp(sale));
      for (int feature : features) {
        counts[starts[feature] + batch.level(sale, feature)]++;
      }
    }

    void merge(Seen other) {
      msrps.merge(other.msrps);
      Arrays.setAll(counts, level -> counts[level] + other.counts[level]);
    }

    VehicleCatalogue.Entry entry(String vin, Cohort cohort) {
      int[] usual = new int[Feature.ALL.size()];
      Arrays.setAll(usual, f -> commonest(Arrays.copyOfRange(counts, starts[f], starts[f + 1])));
      return new VehicleCatalogue.Entry(
          vin, cohort, msrps.count(), msrps.at(0.5), ImmutableIntArray.copyOf(usual));
    }
  }

  /** The level with the highest count. A tie goes to the one that is commoner in all the sales. */
  static int commonest(int[] counts) {
    return counts.length == 0 ? Levels.ABSENT : Ints.indexOf(counts, Ints.max(counts));
  }
}
