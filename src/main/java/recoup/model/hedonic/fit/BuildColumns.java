package recoup.model.hedonic.fit;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import recoup.model.vehicle.Trait;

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
    List<int[]> cohorts = cohorts(rows);
    this.agreements =
        IntStream.range(0, traits.size())
            .mapToDouble(trait -> agreement(rows, cohorts, trait))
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

  /** The sampled sales of each make, model and year, by their places among all the sales. */
  private static List<int[]> cohorts(SampledRows rows) {
    List<int[]> cohorts = new ArrayList<>();
    for (int model = 0; model < rows.groups(); model++) {
      Map<Integer, List<Integer>> byYear = new TreeMap<>();
      for (int i = rows.start(model); i < rows.start(model + 1); i++) {
        int sale = rows.source(i);
        byYear.computeIfAbsent(rows.all().sales().year(sale), any -> new ArrayList<>()).add(sale);
      }
      byYear.values().forEach(sales -> cohorts.add(Ints.toArray(sales)));
    }
    return cohorts;
  }

  /**
   * How much more often two sales of one make, model and year share a level than any two sales do,
   * as a share of the most that they could: near 0 for a colour, and high for an engine.
   */
  private static double agreement(SampledRows rows, List<int[]> cohorts, int trait) {
    CodedColumn column = rows.all().sales().column(trait);
    int[] counts = new int[column.levels().size()];
    double alike = 0;
    double pairs = 0;
    for (int[] sales : cohorts) {
      alike += (sales.length - 1) * chanceAlike(column, sales, counts);
      pairs += sales.length - 1;
    }
    double chance = chanceAlike(column, rows.sources(), counts);
    return pairs == 0 || chance == 1 ? 0 : (alike / pairs - chance) / (1 - chance);
  }

  /** The chance that two of the sales share a level. The counts start and end at 0. */
  private static double chanceAlike(CodedColumn column, int[] sales, int[] counts) {
    long alike = 0;
    for (int sale : sales) {
      alike += counts[column.code(sale)]++;
    }
    for (int sale : sales) {
      counts[column.code(sale)] = 0;
    }
    return sales.length < 2 ? 0 : 2.0 * (double) alike / (sales.length * (sales.length - 1.0));
  }
}
