package recoup.model.residual.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.LevelTally;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.VehicleCatalogue;
import recoup.stats.Percentiles;

/** Finds each make-model-year's and each VIN prefix's median MSRP and commonest levels. */
final class CatalogueBuilder {
  private final Levels levels;
  private final List<CohortCodes.Kind> kindOfCode;
  private final Seen[] kinds;

  CatalogueBuilder(Levels levels, CohortCodes fleet) {
    this.levels = levels;
    this.kindOfCode = fleet.kinds();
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
    private final LevelTally tally = new LevelTally(levels);

    void add(Batch batch, int sale) {
      msrps.add(batch.msrp(sale));
      tally.add(feature -> batch.level(sale, feature), 1);
    }

    void merge(Seen other) {
      msrps.merge(other.msrps);
      tally.merge(other.tally);
    }

    VehicleCatalogue.Entry entry(String vin, Cohort cohort) {
      return new VehicleCatalogue.Entry(
          vin, cohort, msrps.count(), msrps.at(0.5), tally.commonest());
    }
  }
}
