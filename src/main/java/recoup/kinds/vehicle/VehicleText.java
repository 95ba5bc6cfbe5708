package recoup.kinds.vehicle;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vehicle;
import recoup.table.Role;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/** A vehicle as labels and values: in text, or in a block of two columns. */
public final class VehicleText {
  public static final ImmutableList<Role> ROLES =
      SaleRoles.withTraits(
          Roles.MAKE,
          Roles.MODEL,
          Roles.MODEL_YEAR,
          SaleRoles.VIN,
          SaleRoles.MSRP,
          SaleRoles.MILEAGE,
          SaleRoles.AS_OF,
          SaleRoles.SALE_DATE);

  private static final ImmutableMap<String, Role> BY_KEY =
      Maps.uniqueIndex(ROLES, role -> Names.key(role.name()));
  private static final Pattern YEAR =
      Pattern.compile("^((?:19|20|21)\\d\\d)\\b|\\b((?:19|20|21)\\d\\d)$");
  private static final Pattern VIN = Pattern.compile("(?=.*\\d)[\\p{Alnum}*]{11,17}");
  private static final Pattern LABEL = Pattern.compile("\\b(\\w++)\\s*+=");
  private static final Splitter PAIRS = Splitter.on(CharMatcher.anyOf(";\n")).omitEmptyStrings();

  private VehicleText() {}

  /** The role that a label stands for. */
  static Optional<Role> role(String label) {
    return role(label, List.of());
  }

  /** The same, among a model's further columns too. */
  static Optional<Role> role(String label, List<Trait> traits) {
    String key = Names.key(label);
    return Optional.ofNullable(BY_KEY.get(key))
        .or(
            () ->
                traits.stream()
                    .filter(trait -> Names.key(trait.name()).equals(key))
                    .findFirst()
                    .map(TraitColumns::role))
        .or(
            () ->
                TraitColumns.roles(ROLES, traits).stream()
                    .filter(role -> role.matches(label))
                    .findFirst());
  }

  /** From {@code label=value} pairs, a VIN alone, or a name such as "2013 Honda Accord". */
  public static Vehicle parse(Field field, List<Trait> traits) {
    String text = field.text();
    Map<String, Field> given = new HashMap<>();
    Matcher year = YEAR.matcher(text);
    if (text.contains("=")) {
      for (String pair : PAIRS.split(text)) {
        int equals = pair.indexOf('=');
        if (equals > 0 && !holdsPair(pair.substring(equals + 1))) {
          put(
              given,
              traits,
              Cells.trim(pair.substring(0, equals)),
              Cells.trim(pair.substring(equals + 1)));
        } else if (!Cells.isBlank(pair)) {
          throw Failure.value(
              "In the vehicle, %s is not in the form label=value; write pairs with semicolons"
                  + " between them.",
              Cells.show(pair));
        }
      }
    } else if (VIN.matcher(text).matches()) {
      put(given, traits, "vin", text);
    } else if (field.cell() instanceof String && year.find()) {
      put(given, traits, "model_year", year.group());
      put(given, traits, "model", CharMatcher.anyOf(", ").trimFrom(year.replaceFirst("")));
    } else {
      throw field.wrongKind(
          "a table, a VIN, or text such as \"make=Jeep; model=Wrangler; model_year=2014\"");
    }
    return vehicle(given, traits);
  }

  /** From labels in one column and values in the next, under any heading such as "item, value". */
  static Vehicle ofBlock(Grid block, List<Trait> traits) {
    Map<String, Field> given = new HashMap<>();
    for (int row = 0; row < block.rows(); row++) {
      String label = Field.of("vehicle", block.get(row, 0)).text();
      boolean heading = given.isEmpty() && Names.key(Cells.text(block.get(row, 1))).equals("value");
      if (!heading && !Cells.allBlank(block.line(row))) {
        put(given, traits, label, block.get(row, 1));
      }
    }
    return vehicle(given, traits);
  }

  /** The text of the values whose labels are roles or traits; others are ignored, as in a table. */
  public static String join(List<Field> labels, List<Field> values, List<Trait> traits) {
    if (labels.size() != values.size()) {
      throw Failure.value(
          "There are %s and %s; give one value for each label.",
          Words.count(labels.size(), "label"), Words.count(values.size(), "value"));
    }
    Map<Role, String> pairs = new LinkedHashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i).text();
      Optional<Role> role = role(label, traits);
      if (role.isPresent()
          && pairs.put(
                  role.get(),
                  written(role.get(), values.get(i).under(label, role.get().measure()), traits))
              != null) {
        throw Failure.value("Two labels stand for %s; keep one.", role.get().name());
      }
    }
    if (!pairs.containsKey(SaleRoles.MILEAGE)) {
      Distance.refuseUnreadOdometer(labels.stream().map(Field::text).toList());
    }
    if (pairs.isEmpty()) {
      throw Failure.value(
          "No label describes a vehicle; use some of %s.", Words.list(names(traits)));
    }
    return pairs.entrySet().stream()
        .filter(pair -> !pair.getValue().isEmpty())
        .map(pair -> pair.getKey().name() + "=" + pair.getValue())
        .collect(Collectors.joining("; "));
  }

  /** From its name, and a field for each other role; a blank one was left out. */
  static Vehicle vehicle(
      Supplier<MakeModel> name,
      Function<Role, Field> fields,
      List<String> features,
      Map<String, String> levels) {
    Field year = fields.apply(Roles.MODEL_YEAR);
    Field odometer = fields.apply(SaleRoles.MILEAGE);
    Optional<Distance> mileage =
        odometer.isBlank() ? Optional.empty() : Optional.of(Distance.of(odometer));
    return new Vehicle(
        name.get(),
        fields.apply(SaleRoles.VIN).text(),
        year.isBlank()
            ? month(fields.apply(VehicleYear.REGISTRATION)).stream().map(Months::year).findFirst()
            : OptionalInt.of(year.integer(Quantity.YEAR)),
        fields.apply(SaleRoles.MSRP).optionalNumber(Quantity.POSITIVE),
        features,
        levels,
        mileage.isPresent() ? OptionalDouble.of(mileage.get().miles()) : OptionalDouble.empty(),
        mileage.map(Distance::convertedFrom).orElse(""),
        month(fields.apply(SaleRoles.AS_OF)),
        month(fields.apply(SaleRoles.SALE_DATE)));
  }

  private static Vehicle vehicle(Map<String, Field> given, List<Trait> traits) {
    Map<String, String> levels = new HashMap<>();
    for (Role role : SaleRoles.HEDONIC) {
      levels.put(role.name(), given.getOrDefault(role.name(), VehicleRows.BLANK).text());
    }
    for (Trait trait : traits) {
      if (given.containsKey(trait.name())) {
        levels.put(trait.name(), TraitColumns.level(trait, given.get(trait.name())));
      }
    }
    levels.values().removeIf(String::isEmpty);
    Function<Role, Field> fields = role -> given.getOrDefault(role.name(), VehicleRows.BLANK);
    List<String> features = new ArrayList<>(Feature.ALL.size());
    for (Feature feature : Feature.ALL) {
      String text = fields.apply(SaleRoles.FEATURES.get(feature.index())).text();
      features.add(text.isEmpty() ? text : feature.fold(text));
    }
    return vehicle(
        () -> new MakeModel(fields.apply(Roles.MAKE).text(), fields.apply(Roles.MODEL).text()),
        fields,
        features,
        levels);
  }

  /** Whether a value holds another label=value pair, as when commas separate the pairs. */
  private static boolean holdsPair(String value) {
    return value.contains("=")
        && LABEL.matcher(value).results().anyMatch(label -> role(label.group(1)).isPresent());
  }

  private static void put(
      Map<String, Field> given, List<Trait> traits, String label, Object value) {
    Role role =
        role(label, traits)
            .orElseThrow(
                () ->
                    Failure.value(
                        "A vehicle has no %s; %s",
                        Words.quote(label), Names.suggest(label, names(traits))));
    Object cell = value instanceof String && Cells.isMissing(value) ? Cells.BLANK : value;
    Field field = Field.of("The vehicle's " + role.name(), cell);
    if (given.put(role.name(), field.under(label, role.measure())) != null) {
      throw Failure.value("The vehicle's %s is given twice; keep one.", role.name());
    }
  }

  /** A value in a form that reads the same without the cells around it. */
  private static String written(Role role, Field value, List<Trait> traits) {
    if (Cells.isMissing(value.cell())) {
      return "";
    }
    if (List.of(SaleRoles.AS_OF, SaleRoles.SALE_DATE, VehicleYear.REGISTRATION).contains(role)) {
      return value.month().toString();
    }
    if (role.equals(SaleRoles.MILEAGE)) {
      return Distance.of(value).text();
    }
    if (role.equals(SaleRoles.MSRP)) {
      return Words.exact(value.number(Quantity.ANY));
    }
    String text =
        traits.stream()
            .filter(trait -> trait.numeric() && trait.name().equals(role.name()))
            .findFirst()
            .map(trait -> TraitColumns.level(trait, value))
            .orElseGet(value::text);
    return CharMatcher.anyOf(";\n").replaceFrom(text, ' '); // names match without them
  }

  private static OptionalInt month(Field field) {
    return field.isBlank() ? OptionalInt.empty() : OptionalInt.of(Months.of(field.month()));
  }

  private static List<String> names(List<Trait> traits) {
    return TraitColumns.roles(ROLES, traits).stream().map(Role::name).toList();
  }
}
