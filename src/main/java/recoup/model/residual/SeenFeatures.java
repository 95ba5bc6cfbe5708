package recoup.model.residual;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.model.residual.equation.Equation;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.VehicleCatalogue;

/**
 * The range of the features' total effect, in logits, over the vehicles in a catalogue. Two levels
 * that nearly always come together can get large effects that cancel. A vehicle with only one of
 * them would be forecast at several times its value, or a fraction of it.
 */
record SeenFeatures(VehicleCatalogue catalogue, Equation price, double lowest, double highest) {
  /** About a factor of two in the price of an older vehicle. */
  private static final double MARGIN = 1;

  private static final int ODD_ONE_IN = 200;

  static SeenFeatures of(VehicleCatalogue catalogue, Equation price) {
    TreeMap<Double, Long> sales = new TreeMap<>();
    catalogue
        .entries()
        .forEach(entry -> sales.merge(price.atCentre(entry.levels()), entry.sales(), Long::sum));
    return new SeenFeatures(catalogue, price, edge(sales), edge(sales.descendingMap()));
  }

  /**
   * The first effect after the most extreme 0.5% of sales, which often cause such effects
   * themselves. NaN if there are no sales.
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

  /** Fails if the levels given put a vehicle far outside the range and from its catalogue entry. */
  void require(Identity vehicle) {
    Levels levels = price.design().basis().levels();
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
    double effect = price.atCentre(vehicle.levels());
    Predicate<ImmutableIntArray> isFar = other -> Math.abs(price.atCentre(other) - effect) > MARGIN;
    boolean outside = effect < lowest - MARGIN || effect > highest + MARGIN;
    if (!outside || !vehicle.entry().stream().map(VehicleCatalogue.Entry::levels).allMatch(isFar)) {
      return;
    }
    // Blame only a level whose own effect is large, and is cancelled in the vehicles that have it.
    changed.removeIf(feature -> !isFar.test(withUsual(vehicle, feature)));
    changed.removeIf(feature -> isKnown(vehicle, feature, levels) && !cancels(vehicle, feature));
    if (!changed.isEmpty()) {
      throw Failure.notFound(
          "With %s, the vehicle is unlike any that the model was fitted on, and its forecast would"
              + " be wild; give known levels that go together, as in the model's catalogue, or"
              + " leave them out.",
          Words.list(changed.stream().map(feature -> shown(vehicle, feature, levels)).toList()));
    }
  }

  /** Whether a listed vehicle has the same level, and yet is within the range. */
  private boolean cancels(Identity vehicle, Feature feature) {
    return catalogue.entries().stream()
        .filter(entry -> entry.levels().get(feature.index()) == vehicle.level(feature))
        .mapToDouble(entry -> price.atCentre(entry.levels()))
        .anyMatch(effect -> effect >= lowest && effect <= highest);
  }

  private static boolean isKnown(Identity vehicle, Feature feature, Levels levels) {
    return levels.find(feature, vehicle.given().feature(feature)) != Levels.ABSENT;
  }

  /** The vehicle's levels, with one feature reset to its catalogue level or the commonest. */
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
