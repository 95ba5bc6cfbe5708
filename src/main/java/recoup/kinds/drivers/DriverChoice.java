package recoup.kinds.drivers;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.Words;
import recoup.kinds.columns.NamedColumn;
import recoup.kinds.columns.NamedColumns;
import recoup.model.drivers.Driver;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.LinearPredictor;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/**
 * The drivers that a fit's option lists, or else the usual ones that its table has.
 *
 * @param usual those found by their roles
 * @param further those found by their headers
 */
public record DriverChoice(List<Role> usual, NamedColumns further) {
  private static final Splitter ITEMS = Splitter.on(',').trimResults().omitEmptyStrings();

  /**
   * Chooses among a table's columns.
   *
   * @param fixed the roles whose columns can never be drivers
   * @param usual the drivers that serve if the option is blank
   */
  public static DriverChoice of(
      CellSource source,
      Options options,
      Option option,
      List<Role> fixed,
      List<Role> usual,
      FitLog log) {
    Table table = Table.of(source, joined(fixed, usual), options);
    Field listed = options.get(option);
    if (listed.isBlank()) {
      log.note(
          "To choose other columns, list them in the option %s, or give it ALL.", option.key());
      return new DriverChoice(usual.stream().filter(table::has).toList(), NamedColumns.NONE);
    }
    List<Role> byRole = new ArrayList<>();
    List<String> byHeader = new ArrayList<>();
    for (String item :
        listed.text().equalsIgnoreCase(Table.NO_COLUMN)
            ? List.<String>of()
            : ITEMS.split(listed.text())) {
      Optional<Role> role = DriverRoles.named(item, usual).filter(table::has);
      if (role.isPresent() && (table.isNamed(role.get()) || !isHeader(item, table))) {
        byRole.add(role.get());
      } else {
        byHeader.add(item);
      }
    }
    NamedColumns further =
        NamedColumns.choose(
            Table.of(source, joined(fixed, byRole), options),
            Field.of(listed.name(), String.join(",", byHeader)),
            log);
    further.all().forEach(column -> requireOwnName(column.name(), fixed, options, option));
    return new DriverChoice(byRole.stream().distinct().toList(), further);
  }

  /** A driver's column and its coefficient are found by its name, so nothing else may have it. */
  private static void requireOwnName(
      String name, List<Role> fixed, Options options, Option option) {
    boolean redirected =
        options.has(name) && !Names.key(options.get(name).text()).equals(Names.key(name));
    if (redirected
        || DriverRoles.named(name, fixed).isPresent()
        || name.equals(LinearPredictor.INTERCEPT)) {
      throw Failure.value(
          "The option %s takes the column %s, but the model uses that name for something else;"
              + " rename the column, or list the others without it.",
          option.key(), Words.quote(name));
    }
  }

  public List<Driver> drivers() {
    // A model table keeps these two signs to part names from levels. Headers match without them.
    CharMatcher reserved = CharMatcher.anyOf("|=");
    return Stream.concat(
            usual.stream().map(role -> Driver.of(role.name(), true, "")),
            further.all().stream()
                .map(c -> Driver.of(reserved.replaceFrom(c.name(), '/'), c.numeric(), c.unit())))
        .toList();
  }

  /** The columns of the fit's own tables, in which a further column has no synonyms. */
  public DriverColumns columns(List<Role> own) {
    Stream<Role> plain =
        further.all().stream()
            .filter(column -> DriverRoles.named(column.name(), own).isEmpty())
            .map(NamedColumn::role);
    return new DriverColumns(
        new Drivers(drivers(), Optional.empty()), joined(joined(own, usual), plain.toList()));
  }

  private static boolean isHeader(String name, Table table) {
    return table.header().names().stream().map(Names::key).anyMatch(Names.key(name)::equals);
  }

  private static List<Role> joined(List<Role> first, List<Role> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
