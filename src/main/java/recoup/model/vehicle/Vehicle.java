package recoup.model.vehicle;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A vehicle as a user describes it. Whatever is empty was left out.
 *
 * @param features a folded level for each of {@link Feature#ALL}
 * @param traits levels as written, by their traits' names; an empty one is a blank cell of a table
 * @param mileage in miles
 * @param convertedFrom the mileage as it was written, if that was in another unit
 * @param asOf the month in which the odometer read {@code mileage}
 */
public record Vehicle(
    MakeModel name,
    String vin,
    OptionalInt modelYear,
    OptionalDouble msrp,
    List<String> features,
    Map<String, String> traits,
    OptionalDouble mileage,
    String convertedFrom,
    OptionalInt asOf,
    OptionalInt saleMonth) {
  public Vehicle {
    features = List.copyOf(features);
    traits = ImmutableMap.copyOf(traits);
  }

  /** The level given for a feature, or empty. */
  public String feature(Feature feature) {
    return features.get(feature.index());
  }

  /** The same vehicle, whose odometer read so many miles in that month. */
  public Vehicle withOdometer(double miles, int month) {
    return new Vehicle(
        name,
        vin,
        modelYear,
        msrp,
        features,
        traits,
        OptionalDouble.of(miles),
        convertedFrom,
        OptionalInt.of(month),
        saleMonth);
  }

  /** The same vehicle, with these traits left out. */
  public Vehicle without(List<String> names) {
    Map<String, String> kept = Maps.filterKeys(traits, trait -> !names.contains(trait));
    return new Vehicle(
        name, vin, modelYear, msrp, features, kept, mileage, convertedFrom, asOf, saleMonth);
  }
}
