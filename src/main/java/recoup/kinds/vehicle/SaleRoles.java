package recoup.kinds.vehicle;

import com.google.common.collect.ImmutableList;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.table.Role;
import recoup.table.unit.Measure;

/** The columns of sales, which also describe a vehicle to forecast. */
public final class SaleRoles {
  public static final Role SALE_DATE =
      Role.of(
          "sale_date",
          "the date of the sale",
          "date",
          "date sold",
          "sold date",
          "sale month",
          "auction date",
          "PurchDate",
          "purchase date");
  public static final Role PRICE =
      Role.of(
              "price",
              "the wholesale price",
              "sale price",
              "selling price",
              "sold price",
              "auction price",
              "hammer price",
              "VehBCost")
          .in(Measure.MONEY);
  public static final Role MSRP =
      Role.of("msrp", "the list price when new", "list price", "original msrp", "sticker price")
          .in(Measure.MONEY);
  public static final Role MILEAGE =
      Role.of(
              "mileage",
              "the odometer reading",
              "odometer",
              "miles",
              "VehOdo",
              "odo",
              "odometer reading",
              "milage",
              "km",
              "kilometres",
              "kilometers")
          .in(Measure.MILES);
  public static final Role VIN =
      Role.of("vin", "the VIN, or its first 11 characters", "vin number", "vin prefix").asText();
  public static final Role AS_OF =
      Role.of("as_of", "the date of the odometer reading", "odometer date", "mileage date");

  /** A role for each of {@link Feature#ALL}. */
  static final ImmutableList<Role> FEATURES =
      Feature.ALL.stream()
          .map(feature -> of(feature).asText())
          .collect(ImmutableList.toImmutableList());

  /** The roles that only the hedonic method reads. */
  static final ImmutableList<Role> HEDONIC =
      ImmutableList.of(
          Role.of(Trait.TRIM, "the trim level (hedonic method)", "trim level", "trim name")
              .asText(),
          Role.of("transmission", "the gearbox (hedonic method)", "transmission type", "gearbox")
              .asText(),
          Role.of(
              Trait.CONDITION,
              "the condition, as a grade or a word (hedonic method)",
              "condition grade",
              "vehicle condition"));

  /** The roles that the hedonic method reads as they are written. */
  public static final ImmutableList<Role> TRAITS =
      ImmutableList.<Role>builder().addAll(HEDONIC).addAll(FEATURES).build();

  public static final ImmutableList<Role> SALES =
      withTraits(SALE_DATE, PRICE, MSRP, Roles.MODEL_YEAR, MILEAGE, Roles.MAKE, Roles.MODEL, VIN);

  private SaleRoles() {}

  /** These roles, and then the features'. */
  static ImmutableList<Role> withFeatures(Role... roles) {
    return ImmutableList.<Role>builder().add(roles).addAll(FEATURES).build();
  }

  /** These roles, then the features', those of the hedonic method, and the registration. */
  static ImmutableList<Role> withTraits(Role... roles) {
    return ImmutableList.<Role>builder()
        .addAll(withFeatures(roles))
        .addAll(HEDONIC)
        .add(VehicleYear.REGISTRATION)
        .build();
  }

  private static Role of(Feature feature) {
    String name = feature.label();
    return switch (feature) {
      case REGION ->
          Role.of(
              name,
              "the US state or Census region of the sale",
              "state",
              "US region",
              "census region");
      case DOORS -> Role.of(name, "the number of doors", "number of doors");
      case LITERS ->
          Role.of(
              name,
              "the engine's size in litres",
              "litres",
              "liter",
              "litre",
              "engine liters",
              "engine litres",
              "engine size");
      case CYLINDERS -> Role.of(name, "the number of cylinders", "cylinder", "engine cylinders");
      case DRIVE -> Role.of(name, "the driven wheels", "drive type", "drivetrain", "driven wheels");
      case BODY -> Role.of(name, "the body style", "body type", "body style", "vehicle style");
      case SALE_TYPE -> Role.of(name, "the kind of sale or seller", "auction", "sale channel");
      case FUEL -> Role.of(name, "the fuel", "fuel type", "engine fuel type");
      case INDUCTION ->
          Role.of(name, "turbo, supercharged or standard", "induction type", "aspiration");
      case EXTERIOR ->
          Role.of(
              name, "the paint's colour", "color", "colour", "exterior color", "exterior colour");
      case INTERIOR -> Role.of(name, "the interior's colour", "interior color", "interior colour");
      case SEGMENT ->
          Role.of(name, "the market segment", "vehicle segment", "size", "vehicle size");
    };
  }
}
