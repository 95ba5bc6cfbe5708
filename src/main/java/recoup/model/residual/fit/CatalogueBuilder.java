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
  private final List<CohortCodes.Variant> variantOfCode;
  private final Seen[] variants;

  CatalogueBuilder(Levels levels, CohortCodes cohortCodes) {
    this.levels = levels;
    this.variantOfCode = cohortCodes.variants();
    this.variants = Stream.generate(Seen::new).limit(variantOfCode.size()).toArray(Seen[]::new);
  }

  void add(Batch batch) {
    for (int sale = 0; sale < batch.size(); sale++) {
      variants[batch.code(sale, Batch.VEHICLE)].add(batch, sale);
    }
  }

  /** A prefix that was sold under several names takes the commonest. */
  VehicleCatalogue build() {
    List<VehicleCatalogue.Entry> entries = new ArrayList<>();
    Map<Cohort, Seen> cohorts = new HashMap<>();
    for (int number = 0; number < variants.length; number++) {
      CohortCodes.Variant variant = variantOfCode.get(number);
      if (!variant.vin().isEmpty()) {
        entries.add(variants[number].entry(variant.vin(), variant.cohort()));
      }
      if (!variant.cohort().name().isBlank()) {
        cohorts.computeIfAbsent(variant.cohort(), any -> new Seen()).merge(variants[number]);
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
