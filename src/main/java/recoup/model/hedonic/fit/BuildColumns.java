package recoup.model.hedonic.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.model.hedonic.Slots;
import recoup.model.vehicle.Trait;
import recoup.stats.additive.Covariates;

/** Tells the columns that describe how a vehicle was built from those that describe one sale. */
final class BuildColumns {
  /** These roles count wherever they are, since a rare gearbox matters though few sales differ. */
  private static final List<String> ROLES =
      List.of(Trait.TRIM, "liters", "fuel", "transmission", "body", "drive", "cylinders", "doors");

  private static final double LEAST_AGREEMENT = 0.2;

  /** Over this, the make-model and its year say all that the column does. */
  private static final double FULL_AGREEMENT = 0.99;

  private static final int MOST = 6;

  private final List<Trait> traits;
  private final double[] agreements;
  private final List<Integer> varying = new ArrayList<>();

  BuildColumns(SampledRows rows) {
    this.traits = rows.all().traits();
    this.agreements =
        IntStream.range(0, traits.size())
            .mapToDouble(trait -> agreement(rows, Slots.factorOf(trait)))
            .toArray();
    for (int trait = 0; trait < traits.size(); trait++) {
      boolean flag = rows.all().sales().column(trait).levels().size() == 2;
      if (describesBuild(trait)
          && agreements[trait] < FULL_AGREEMENT
          && (role(trait) >= 0 || !flag)) {
        varying.add(trait);
      }
    }
    varying.sort(
        Comparator.comparingDouble(
            trait -> role(trait) >= 0 ? role(trait) : ROLES.size() + 1 - agreements[trait]));
  }

  /** Whether the trait at this place comes with the vehicle, and stays the same as it ages. */
  boolean describesBuild(int trait) {
    String name = traits.get(trait).name();
    return !name.equals(Trait.CONDITION)
        && (role(trait) >= 0 || name.equals(Trait.SEGMENT) || agreements[trait] > LEAST_AGREEMENT);
  }

  /** The places of those that get effects within each make-model. Roles come first. */
  List<Integer> withinModels() {
    return varying.stream().limit(MOST).toList();
  }

  private int role(int trait) {
    return ROLES.indexOf(traits.get(trait).name());
  }

  /**
   * How much more often two sales of one make, model and year share a level than any two sales do,
   * as a share of the most that they could: near 0 for a colour, and high for an engine.
   */
  private static double agreement(SampledRows rows, int slot) {
    Covariates row = rows.blank();
    Map<Integer, Integer> overall = new HashMap<>();
    double alike = 0;
    double pairs = 0;
    for (int model = 0; model < rows.groups(); model++) {
      Map<Integer, Map<Integer, Integer>> byYear = new HashMap<>();
      for (int i = rows.start(model); i < rows.start(model + 1); i++) {
        rows.read(i, row);
        overall.merge(row.level(slot), 1, Integer::sum);
        byYear
            .computeIfAbsent(row.level(Slots.YEAR), any -> new HashMap<>())
            .merge(row.level(slot), 1, Integer::sum);
      }
      for (Map<Integer, Integer> counts : byYear.values()) {
        int sales = counts.values().stream().mapToInt(Integer::intValue).sum();
        alike += (sales - 1) * chanceAlike(counts, sales);
        pairs += sales - 1;
      }
    }
    double chance = chanceAlike(overall, rows.size());
    return pairs == 0 || chance == 1 ? 0 : (alike / pairs - chance) / (1 - chance);
  }

  private static double chanceAlike(Map<Integer, Integer> counts, double sales) {
    double alike = counts.values().stream().mapToDouble(n -> n * (n - 1.0)).sum();
    return sales < 2 ? 0 : alike / (sales * (sales - 1));
  }
}
