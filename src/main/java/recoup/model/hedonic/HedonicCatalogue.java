package recoup.model.hedonic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import recoup.base.Names;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vehicle;
import recoup.model.vehicle.VehicleCatalogue;
import recoup.model.vehicle.Vin;

/** The vehicles that a hedonic model has seen, which fill in whatever a user leaves out. */
public final class HedonicCatalogue {
  /** A make-model, with the medians of its sales. */
  public record Nameplate(MakeModel name, long sales, OptionalDouble msrp, double price) {}

  /**
   * The sales of a make-model-year, of one of its trims, or of a VIN prefix: their medians, and
   * each trait's commonest level or median. A trait of one sale, such as its condition, has that of
   * all sales.
   *
   * @param vin empty but for a VIN prefix
   * @param age in years
   */
  public record Listed(
      Cohort cohort,
      String vin,
      long sales,
      OptionalDouble msrp,
      double age,
      double mileage,
      List<String> levels) {
    public Listed {
      levels = List.copyOf(levels);
    }
  }

  private final List<Nameplate> nameplates;
  private final List<Listed> vehicles;
  private final List<Listed> trims;
  private final Optional<Trait> trim;
  private final Map<MakeModel, Nameplate> byName = new HashMap<>();
  private final Map<MakeModel, NavigableMap<Integer, Listed>> byYear = new HashMap<>();
  private final Map<Cohort, Map<String, Listed>> byTrim = new HashMap<>();
  private final Map<String, Listed> byVin = new HashMap<>();

  /** From the make-model-years and VIN prefixes, and the trims of years that have several. */
  public HedonicCatalogue(
      List<Trait> traits, List<Nameplate> nameplates, List<Listed> vehicles, List<Listed> trims) {
    int place = Slots.place(Trait.TRIM, traits);
    this.nameplates = List.copyOf(nameplates);
    this.vehicles = List.copyOf(vehicles);
    this.trims = List.copyOf(trims);
    this.trim = place < 0 ? Optional.empty() : Optional.of(traits.get(place));
    nameplates.forEach(nameplate -> byName.put(nameplate.name(), nameplate));
    for (Listed listed : vehicles) {
      Cohort cohort = listed.cohort();
      if (listed.vin().isEmpty()) {
        byYear
            .computeIfAbsent(cohort.name(), any -> new TreeMap<>())
            .put(cohort.modelYear(), listed);
      } else {
        byVin.put(listed.vin(), listed);
      }
    }
    if (place >= 0) {
      for (Listed listed : trims) {
        byTrim
            .computeIfAbsent(listed.cohort(), any -> new HashMap<>())
            .put(traits.get(place).key(listed.levels().get(place)), listed);
      }
    }
  }

  public List<Nameplate> nameplates() {
    return nameplates;
  }

  public List<Listed> vehicles() {
    return vehicles;
  }

  public List<Listed> trims() {
    return trims;
  }

  Optional<Nameplate> nameplate(MakeModel name) {
    return Optional.ofNullable(byName.get(name));
  }

  /**
   * The VIN's entry, or else that of the make-model's nearest year, in its trim if that is given.
   */
  Optional<Listed> find(Vehicle vehicle) {
    Listed ofVin = byVin.get(Vin.prefix(vehicle.vin()));
    if (ofVin != null && VehicleCatalogue.agrees(vehicle, ofVin.cohort())) {
      return Optional.of(ofVin);
    }
    NavigableMap<Integer, Listed> years = byYear.get(vehicle.name());
    if (years == null || vehicle.modelYear().isEmpty()) {
      return Optional.empty();
    }
    int year = vehicle.modelYear().getAsInt();
    Map.Entry<Integer, Listed> below = years.floorEntry(year);
    Map.Entry<Integer, Listed> above = years.ceilingEntry(year);
    Listed nearest =
        (above == null || (below != null && year - below.getKey() <= above.getKey() - year)
                ? below
                : above)
            .getValue();
    String given = vehicle.traits().get(Trait.TRIM);
    Map<String, Listed> ofYear = byTrim.get(nearest.cohort());
    return Optional.of(
        given == null || ofYear == null
            ? nearest
            : ofYear.getOrDefault(trim.orElseThrow().key(given), nearest));
  }

  /** The name with its make, which text such as "2020 Honda Pilot" does not set apart. */
  MakeModel withMake(MakeModel name) {
    return !name.make().isEmpty()
        ? name
        : nameplates.stream()
            .map(Nameplate::name)
            .filter(known -> !known.make().isEmpty() && name.key().startsWith(known.makeKey()))
            .findFirst()
            .map(
                known ->
                    new MakeModel(known.make(), name.key().substring(known.makeKey().length())))
            .orElse(name);
  }

  /** The known name that this one may be a misspelling of. */
  Optional<String> nearest(MakeModel name) {
    return Names.nearest(
        name.toString(), nameplates.stream().map(known -> known.name().toString()).toList());
  }
}
