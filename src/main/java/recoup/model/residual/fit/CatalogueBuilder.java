package recoup.model.residual.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import recoup.model.residual.equation.Point;
import recoup.model.residual.vehicle.Cohort;
import recoup.model.residual.vehicle.LevelTally;
import recoup.model.residual.vehicle.Levels;
import recoup.model.residual.vehicle.VehicleCatalogue;
import recoup.model.residual.vehicle.Vin;
import recoup.stats.Percentiles;

/** Finds each make-model-year's and each VIN prefix's median MSRP and commonest levels. */
final class CatalogueBuilder {
  private record Key(String vin, Cohort cohort) {}

  private record Seen(Percentiles msrps, LevelTally levels) {}

  private final Levels levels;
  private final Map<Key, Seen> seen = new HashMap<>();

  CatalogueBuilder(Levels levels) {
    this.levels = levels;
  }

  void add(Sale sale, Point point) {
    if (!sale.cohort().name().isBlank()) {
      add("", sale, point);
    }
    String vin = Vin.prefix(sale.vin());
    if (!vin.isEmpty()) {
      add(vin, sale, point);
    }
  }

  /** A prefix that was sold under several names takes the commonest. */
  VehicleCatalogue build() {
    Set<String> vins = new HashSet<>();
    List<VehicleCatalogue.Entry> entries = new ArrayList<>();
    seen.forEach(
        (key, sales) ->
            entries.add(
                new VehicleCatalogue.Entry(
                    key.vin(),
                    key.cohort(),
                    sales.msrps().count(),
                    sales.msrps().at(0.5),
                    sales.levels().commonest())));
    entries.sort(
        Comparator.comparing(VehicleCatalogue.Entry::vin)
            .thenComparingLong(entry -> entry.vin().isEmpty() ? 0 : -entry.sales())
            .thenComparing(VehicleCatalogue.Entry::cohort));
    return new VehicleCatalogue(
        levels,
        entries.stream().filter(entry -> entry.vin().isEmpty() || vins.add(entry.vin())).toList());
  }

  private void add(String vin, Sale sale, Point point) {
    Seen sales =
        seen.computeIfAbsent(
            new Key(vin, sale.cohort()),
            key -> new Seen(new Percentiles(), new LevelTally(levels)));
    sales.msrps().add(sale.msrp());
    sales.levels().add(point.levels(), 1);
  }
}
