package recoup.model.hedonic.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  private BuildColumns() {}

  /** The places of the traits that describe the build. Roles come first. */
  static List<Integer> among(SampledRows rows) {
    List<Trait> traits = rows.all().sales().traits();
    Map<Integer, Double> ranks = new TreeMap<>();
    for (int trait = 0; trait < traits.size(); trait++) {
      double agreement = agreement(rows, Slots.factorOf(trait));
      int role = ROLES.indexOf(traits.get(trait).name());
      boolean flag = rows.all().sales().column(trait).levels().size() == 2;
      if (agreement < FULL_AGREEMENT && (role >= 0 || (!flag && agreement > LEAST_AGREEMENT))) {
        ranks.put(trait, role >= 0 ? role : ROLES.size() + 1 - agreement);
      }
    }
    return ranks.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(MOST)
        .map(Map.Entry::getKey)
        .toList();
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
