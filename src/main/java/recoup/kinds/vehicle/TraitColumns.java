package recoup.kinds.vehicle;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;

/** Reads a hedonic model's traits from the columns that a table has for them. */
public final class TraitColumns {
  /** Ends the name of a further column whose header the model or the scorer has a use for. */
  public static final String RENAMED = "_column";

  private static final ImmutableMap<String, Role> ROLES =
      Maps.uniqueIndex(SaleRoles.TRAITS, Role::name);
  private static final ImmutableMap<String, Feature> FEATURES =
      Maps.uniqueIndex(Feature.ALL, Feature::label);

  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Memo<String>> readers = new LinkedHashMap<>();

  /** For a table that has the traits' {@link #roles}. */
  public TraitColumns(Table table, List<Trait> traits) {
    for (Trait trait : traits) {
      table
          .optionalColumn(role(trait))
          .ifPresent(
              column -> {
                columns.add(column);
                readers.put(
                    trait.name(),
                    new Memo<>(
                        column,
                        row ->
                            level(
                                trait,
                                row.isMissing(column) ? VehicleRows.BLANK : row.field(column))));
              });
    }
  }

  /** These roles, and then those of the traits that are further columns. */
  public static List<Role> roles(List<Role> own, List<Trait> traits) {
    return Stream.concat(
            own.stream(),
            traits.stream()
                .filter(trait -> !ROLES.containsKey(trait.name()))
                .map(TraitColumns::role))
        .toList();
  }

  public static Role role(Trait trait) {
    Role known = ROLES.get(trait.name());
    if (known != null) {
      return known;
    }
    Role further =
        Role.of(
            trait.name(),
            "a further column that the model was fitted on",
            Strings.CS.removeEnd(trait.name(), RENAMED));
    return trait.numeric() ? further : further.asText();
  }

  /** The feature that a trait is, if it is one. */
  public static Optional<Feature> feature(Trait trait) {
    return Optional.ofNullable(FEATURES.get(trait.name()));
  }

  /** A cell as a trait's level. Where a number is wanted, text that is none stays as text. */
  public static String level(Trait trait, Field field) {
    String text = field.text();
    String spelt = feature(trait).map(feature -> feature.spelt(text)).orElse(text);
    if (!trait.numeric() || spelt.isEmpty()) {
      return Trait.level(spelt);
    }
    OptionalDouble number = number(field);
    if (number.isEmpty()) {
      number = number(field.holding(Cells.trim(Strings.CI.removeEnd(spelt, trait.unit()))));
    }
    return number.isPresent() ? Words.exact(number.getAsDouble()) : Trait.level(spelt);
  }

  private static OptionalDouble number(Field field) {
    try {
      return OptionalDouble.of(field.number(Quantity.ANY));
    } catch (Failure noNumber) {
      return OptionalDouble.empty();
    }
  }

  public List<Column> columns() {
    return columns;
  }

  /** The reader of a trait's column, if the table has one. */
  public Optional<Memo<String>> reader(Trait trait) {
    return Optional.ofNullable(readers.get(trait.name()));
  }

  /** The row's level of each trait that has a column, by the trait's name. */
  Map<String, String> read(Row row) {
    if (readers.isEmpty()) {
      return Map.of();
    }
    ImmutableMap.Builder<String, String> levels =
        ImmutableMap.builderWithExpectedSize(readers.size());
    readers.forEach((trait, reader) -> levels.put(trait, reader.get(row)));
    return levels.buildOrThrow();
  }
}
