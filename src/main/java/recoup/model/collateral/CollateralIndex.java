package recoup.model.collateral;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;

/** A curve for every make-model, every make, and all vehicles. */
public final class CollateralIndex {
  /** The caution for a vehicle with no make. */
  public static final String NO_MAKE = "the make is missing, so the curve of all vehicles serves";

  private record Key(String make, String model) {
    static Key of(String make, String model) {
      return new Key(Names.key(make), Names.key(model));
    }
  }

  private final ImmutableMap<Key, ChosenCurve> curves;
  private final List<String> makes;
  private final AgeBasis ageBasis;

  /** An index of these curves, which must hold one for all vehicles and no group twice. */
  public CollateralIndex(List<ChosenCurve> curves, AgeBasis ageBasis) {
    this.ageBasis = ageBasis;
    Map<Key, ChosenCurve> byKey = new LinkedHashMap<>();
    for (ChosenCurve chosen : curves) {
      if (byKey.put(Key.of(chosen.make(), chosen.model()), chosen) != null) {
        throw Failure.value(
            "The index has two curves for %s %s; keep one.", chosen.make(), chosen.model());
      }
    }
    if (!byKey.containsKey(Key.of("", ""))) {
      throw Failure.value(
          "The index has no curve for all vehicles; use the table as the fit gave it.");
    }
    this.curves = ImmutableMap.copyOf(byKey);
    this.makes =
        curves.stream().map(ChosenCurve::make).filter(name -> !name.isEmpty()).distinct().toList();
  }

  public List<ChosenCurve> curves() {
    return curves.values().asList();
  }

  /** The curve for a vehicle. An unknown model gets its make's; an empty make, all vehicles'. */
  public ChosenCurve find(String make, String model) {
    String makeKey = Names.key(make);
    if (makeKey.isEmpty() && !make.isEmpty()) {
      throw unknown(make);
    }
    ChosenCurve own = curves.get(new Key(makeKey, make.isEmpty() ? "" : Names.key(model)));
    if (own != null) {
      return own;
    }
    ChosenCurve ofMake = curves.get(Key.of(make, ""));
    if (ofMake == null) {
      throw unknown(make);
    }
    return new ChosenCurve(
        make,
        model,
        0,
        ofMake.fitted(),
        "the model is not in the data, so the make serves: " + ofMake.reason());
  }

  /** The true average of a vehicle that {@link #find} found: its curve's value at the age. */
  public IndexValue average(ChosenCurve vehicle, double ageMonths) {
    return new IndexValue(vehicle.fitted().curve().value(ageMonths), cautions(vehicle, ageMonths));
  }

  /** Its true index: a known earlier value, carried along its curve. */
  public IndexValue indexed(
      ChosenCurve vehicle, double ageMonths, double originalValue, double originalAgeMonths) {
    List<String> cautions = cautions(vehicle, ageMonths);
    vehicle.ages("original_age_months").caution(originalAgeMonths).ifPresent(cautions::add);
    return new IndexValue(
        vehicle.fitted().curve().indexed(ageMonths, originalValue, originalAgeMonths), cautions);
  }

  private List<String> cautions(ChosenCurve vehicle, double ageMonths) {
    List<String> cautions = new ArrayList<>(vehicle.cautions(ageMonths));
    if (vehicle.make().isEmpty() && !makes.isEmpty()) {
      cautions.add(0, NO_MAKE);
    }
    return cautions;
  }

  /** What the ages in its data were worked out from. */
  public AgeBasis ageBasis() {
    return ageBasis;
  }

  /** The one make that a name shortens, unless the index holds the name itself. */
  public Optional<String> spelledOut(String make) {
    return curves.containsKey(Key.of(make, "")) ? Optional.empty() : Names.spelledOut(make, makes);
  }

  private Failure unknown(String make) {
    return Failure.notFound(
        "make is %s, which the index does not hold; leave it out to use the curve of all"
            + " vehicles%s",
        Words.quote(make), makes.isEmpty() ? "." : ", or " + Names.suggest(make, makes));
  }
}
