package recoup.model.vehicle;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;

/** The vehicles that a model has seen, which fill in whatever a user leaves out. */
public final class VehicleCatalogue {
  /** How many model years away an entry may be, and still stand in. */
  public static final int NEAREST_YEARS = 3;

  /**
   * A make-model-year or a VIN prefix, with its median MSRP and commonest levels.
   *
   * @param vin empty for a make-model-year
   */
  public record Entry(
      String vin, Cohort cohort, long sales, double msrp, ImmutableIntArray levels) {}

  private final Levels levels;
  private final List<Entry> entries;
  private final OptionalDouble medianMsrp;
  private final Map<String, Entry> byVin = new HashMap<>();
  private final Map<MakeModel, NavigableMap<Integer, Entry>> byName = new HashMap<>();
  private final Map<Integer, LevelTally> bySegment = new HashMap<>();

  public VehicleCatalogue(Levels levels, List<Entry> entries) {
    this.levels = levels;
    this.entries = List.copyOf(entries);
    this.medianMsrp =
        entries.stream().mapToDouble(Entry::msrp).sorted().skip(entries.size() / 2).findFirst();
    for (Entry entry : entries) {
      if (entry.vin().isEmpty()) {
        byName
            .computeIfAbsent(entry.cohort().name(), name -> new TreeMap<>())
            .put(entry.cohort().modelYear(), entry);
        bySegment
            .computeIfAbsent(
                entry.levels().get(Feature.SEGMENT.index()), segment -> new LevelTally(levels))
            .add(entry.levels()::get, Ints.saturatedCast(entry.sales()));
      } else {
        byVin.put(entry.vin(), entry);
      }
    }
  }

  /** The item of the nearest year within three; of two equally near, the earlier. */
  public static <T> Optional<Map.Entry<Integer, T>> nearest(
      NavigableMap<Integer, T> years, int year) {
    return years.subMap(year - NEAREST_YEARS, true, year + NEAREST_YEARS, true).entrySet().stream()
        .min(Comparator.comparingInt(item -> Math.abs(item.getKey() - year)));
  }

  public List<Entry> entries() {
    return entries;
  }

  /** The median of the entries' MSRPs; empty if there are no entries. */
  public OptionalDouble medianMsrp() {
    return medianMsrp;
  }

  /** Fills in what the vehicle leaves out. One that is not listed must give its own features. */
  public Identity identify(Vehicle vehicle) {
    Optional<Entry> entry = ofVin(vehicle).or(() -> ofName(vehicle));
    if (entry.isEmpty()) {
      requireDescribed(vehicle);
    }
    ImmutableIntArray usual = entry.map(Entry::levels).orElseGet(() -> usualInSegment(vehicle));
    ImmutableIntArray.Builder numbers = ImmutableIntArray.builder(Feature.ALL.size());
    for (int i = 0; i < Feature.ALL.size(); i++) {
      Feature feature = Feature.ALL.get(i);
      String given = vehicle.feature(feature);
      numbers.add(
          given.isEmpty() || !levels.has(feature) ? usual.get(i) : levels.serving(feature, given));
    }
    MakeModel name = entry.map(found -> found.cohort().name()).orElse(vehicle.name());
    int year = vehicle.modelYear().orElseGet(() -> entry.orElseThrow().cohort().modelYear());
    return new Identity(vehicle, new Cohort(name, year), numbers.build(), entry);
  }

  /** A VIN's entry, unless the vehicle says that it is something else. */
  private Optional<Entry> ofVin(Vehicle vehicle) {
    return Optional.ofNullable(byVin.get(Vin.prefix(vehicle.vin())))
        .filter(entry -> agrees(vehicle, entry.cohort()));
  }

  /** Whether what is given of a vehicle's make, model and model year is the listed one's. */
  public static boolean agrees(Vehicle vehicle, Cohort cohort) {
    MakeModel given = vehicle.name();
    MakeModel listed = cohort.name();
    String make = given.make().isEmpty() ? listed.make() : given.make();
    String model = given.model().isEmpty() ? listed.model() : given.model();
    return (given.equals(listed) || new MakeModel(make, model).equals(listed))
        && vehicle.modelYear().orElse(cohort.modelYear()) == cohort.modelYear();
  }

  private Optional<Entry> ofName(Vehicle vehicle) {
    NavigableMap<Integer, Entry> years = byName.get(vehicle.name());
    if (years == null || vehicle.modelYear().isEmpty()) {
      return Optional.empty();
    }
    int year = Math.min(vehicle.modelYear().getAsInt(), years.lastKey());
    return Optional.ofNullable(years.get(year))
        .or(() -> nearest(years, year).map(Map.Entry::getValue));
  }

  private ImmutableIntArray usualInSegment(Vehicle vehicle) {
    LevelTally tally =
        levels.has(Feature.SEGMENT)
            ? bySegment.get(levels.serving(Feature.SEGMENT, vehicle.feature(Feature.SEGMENT)))
            : null;
    return (tally == null ? new LevelTally(levels) : tally).commonest();
  }

  private void requireDescribed(Vehicle vehicle) {
    List<Feature> builtIn = levels.features().stream().filter(Feature::isBuiltIn).toList();
    List<Feature> telling = levels.has(Feature.SEGMENT) ? List.of(Feature.SEGMENT) : builtIn;
    boolean named = !vehicle.name().isBlank() || !vehicle.vin().isEmpty();
    boolean described =
        telling.isEmpty()
            ? vehicle.msrp().isPresent() || !named
            : telling.stream().anyMatch(feature -> !vehicle.feature(feature).isEmpty());
    if (described && vehicle.modelYear().isPresent()) {
      return;
    }
    String instead =
        "describe it with "
            + Words.list(
                Stream.concat(Stream.of("model_year", "msrp"), builtIn.stream().map(Feature::label))
                    .toList());
    if (!vehicle.vin().isEmpty()
        && (vehicle.name().model().isEmpty() || vehicle.modelYear().isEmpty())) {
      Entry other = byVin.get(Vin.prefix(vehicle.vin()));
      throw Failure.notFound(
          "The VIN %s is %s; give make, model and model_year instead, or %s.",
          Words.quote(vehicle.vin()),
          other == null
              ? "not in the model's catalogue, which goes by the first 11 characters"
              : "a " + other.cohort() + " in the model's catalogue, not the vehicle given",
          instead);
    }
    if (vehicle.modelYear().isEmpty()) {
      throw Failure.value("The vehicle has no model_year; add it, or give a VIN.");
    }
    if (!named) {
      throw Failure.value(
          "The vehicle has no make and model, nor a VIN; add them, or %s.", instead);
    }
    throw Failure.notFound(
        "The %s is not in the model's catalogue%s; check the name, or %s.",
        new Cohort(vehicle.name(), vehicle.modelYear().getAsInt()), hint(vehicle.name()), instead);
  }

  private String hint(MakeModel name) {
    NavigableMap<Integer, Entry> years = byName.get(name);
    if (years != null) {
      return " (it has model years " + years.firstKey() + " to " + years.lastKey() + ")";
    }
    List<String> names = byName.keySet().stream().sorted().map(MakeModel::toString).toList();
    return Names.nearest(name.toString(), names)
        .map(near -> " (the nearest is " + near + ")")
        .orElse("");
  }
}
