package recoup.model.residual;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.VehicleCatalogue;

/**
 * The range, in logits, of what their features together do for the vehicles in a catalogue. Levels
 * that nearly always go together get large effects that cancel, so one without the other can move a
 * forecast several times over.
 */
record SeenFeatures(double lowest, double highest) {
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

  /** Fails if a level given takes a vehicle far outside the range, and far from its own entry. */
  void require(Identity vehicle, Levels levels, VehicleCatalogue catalogue, Pricer pricer) {
    List<Feature> changed = new ArrayList<>();
    for (Feature feature : levels.features()) {
      if (feature.isBuiltIn()
          && !vehicle.given().feature(feature).isEmpty()
          && !vehicle.isAsListed(feature)) {
        changed.add(feature);
      }
    }
    if (changed.isEmpty()) {
      return;
    }
    double effect = pricer.featureEffect(vehicle.levels());
    Predicate<ImmutableIntArray> isFar =
        other -> Math.abs(pricer.featureEffect(other) - effect) > MARGIN;
    boolean outside = effect < lowest - MARGIN || effect > highest + MARGIN;
    if (!outside || !vehicle.entry().stream().map(VehicleCatalogue.Entry::levels).allMatch(isFar)) {
      return;
    }
    // Small effects that add up are sound, and so is a large one that nothing cancels.
    changed.removeIf(feature -> !isFar.test(withUsual(vehicle, feature)));
    changed.removeIf(
        feature ->
            isKnown(vehicle, feature, levels) && !cancels(vehicle, feature, catalogue, pricer));
    if (!changed.isEmpty()) {
      throw Failure.notFound(
          "With %s, the vehicle is unlike any that the model was fitted on, and its forecast would"
              + " be wild; give known levels that go together, as in the model's catalogue, or"
              + " leave them out.",
          Words.list(changed.stream().map(feature -> shown(vehicle, feature, levels)).toList()));
    }
  }

  /** Whether a listed vehicle has the same level, and yet is within the range. */
  private boolean cancels(
      Identity vehicle, Feature feature, VehicleCatalogue catalogue, Pricer pricer) {
    return catalogue.entries().stream()
        .filter(entry -> entry.levels().get(feature.index()) == vehicle.level(feature))
        .mapToDouble(entry -> pricer.featureEffect(entry.levels()))
        .anyMatch(effect -> effect >= lowest && effect <= highest);
  }

  private static boolean isKnown(Identity vehicle, Feature feature, Levels levels) {
    return levels.find(feature, vehicle.given().feature(feature)) != Levels.ABSENT;
  }

  /** The vehicle's levels, but for one feature that of its entry, or else the commonest. */
  private static ImmutableIntArray withUsual(Identity vehicle, Feature feature) {
    int[] levels = vehicle.levels().toArray();
    levels[feature.index()] =
        vehicle.entry().map(own -> own.levels().get(feature.index())).orElse(0);
    return ImmutableIntArray.copyOf(levels);
  }

  private static String shown(Identity vehicle, Feature feature, Levels levels) {
    String shown = feature.label() + " " + Words.quote(vehicle.given().feature(feature));
    return isKnown(vehicle, feature, levels)
        ? shown
        : Words.format(
            "%s (which counts as other: the model knows %s)",
            shown, Words.list(levels.of(feature).stream().map(Levels.Level::name).toList()));
  }
}
