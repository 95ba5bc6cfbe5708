package recoup.model.residual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.model.residual.vehicle.Feature;
import recoup.model.residual.vehicle.Identity;
import recoup.model.residual.vehicle.Levels;
import recoup.model.residual.vehicle.VehicleCatalogue;

/**
 * The range, in logits, of what their features together do for the vehicles in a catalogue. Levels
 * that nearly always go together get large effects that cancel, so one without the other can move a
 * forecast several times over.
 */
public record SeenFeatures(double lowest, double highest) {
  /** About a factor of two in the price of an older vehicle. */
  private static final double MARGIN = 1;

  private static final int ODD_ONE_IN = 200;

  static SeenFeatures of(VehicleCatalogue catalogue, Pricer pricer) {
    TreeMap<Double, Long> sales = new TreeMap<>();
    catalogue
        .entries()
        .forEach(
            entry -> sales.merge(pricer.featureEffect(entry.levels()), entry.sales(), Long::sum));
    return new SeenFeatures(edge(sales), edge(sales.descendingMap()));
  }

  /**
   * The first effect past the odd few sales, which are often what set such effects; NaN if none.
   */
  private static double edge(Map<Double, Long> sales) {
    long odd = sales.values().stream().mapToLong(Long::longValue).sum() / ODD_ONE_IN;
    for (Map.Entry<Double, Long> effect : sales.entrySet()) {
      odd -= effect.getValue();
      if (odd < 0) {
        return effect.getKey();
      }
    }
    return Double.NaN;
  }

  /**
   * Fails if falling back on the level "other" takes a vehicle far outside the range, and far from
   * its own catalogue entry too.
   */
  void require(Identity vehicle, Levels levels, Pricer pricer) {
    List<String> unseen = new ArrayList<>();
    for (Feature feature : levels.features()) {
      String given = vehicle.given().feature(feature);
      if (feature.isBuiltIn() && !given.isEmpty() && levels.find(feature, given) == Levels.ABSENT) {
        unseen.add(
            feature.label()
                + " "
                + Words.quote(given)
                + " (it knows "
                + Words.list(levels.of(feature).stream().map(Levels.Level::name).toList())
                + ")");
      }
    }
    if (unseen.isEmpty()) {
      return;
    }
    double effect = pricer.featureEffect(vehicle.levels());
    boolean outside = effect < lowest - MARGIN || effect > highest + MARGIN;
    if (outside
        && vehicle.entry().stream()
            .allMatch(own -> Math.abs(pricer.featureEffect(own.levels()) - effect) > MARGIN)) {
      throw Failure.notFound(
          "The model has not seen %s, and its level \"other\" would be wild for this vehicle; use a"
              + " known level, or leave it out.",
          String.join(" or ", unseen));
    }
  }
}
