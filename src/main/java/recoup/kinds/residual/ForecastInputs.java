package recoup.kinds.residual;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.economy.MacroReader;
import recoup.kinds.vehicle.Distance;
import recoup.model.economy.Scenario;
import recoup.model.economy.Shock;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** Reads what a forecast takes besides its vehicle: date, scenario, usage and quality. */
public final class ForecastInputs {
  private static final Pattern SCENARIO =
      Pattern.compile("([A-Za-z]\\w*(?:\\s*\\+\\s*\\w+)*)(?:\\s+(.+))?");
  private static final ImmutableMap<String, Set<Shock>> NAMES =
      ImmutableMap.of(
          "BASELINE", Set.of(),
          "RECESSION", Set.of(Shock.RECESSION),
          "S4", Set.of(Shock.RECESSION),
          "OIL", Set.of(Shock.OIL),
          "S6", Set.of(Shock.OIL),
          "CREDIT", Set.of(Shock.CREDIT));

  private ForecastInputs() {}

  /** The month of the date, or else of the vehicle's sale. */
  public static int month(Field date, Vehicle vehicle) {
    if (!date.isBlank()) {
      return Months.of(date.month());
    }
    return vehicle
        .saleMonth()
        .orElseThrow(
            () ->
                Failure.value(
                    "date is blank, and the vehicle has no sale_date; give one of them."));
  }

  /** Whether a scenario's cells are a macro table, rather than names. */
  public static boolean isTable(Grid scenario) {
    return scenario.rows() > 1
        && scenario.columns() > 1
        && (scenario.isBlank()
            || !scenario.stream().map(Cells::text).allMatch(ForecastInputs::isNameOrBlank));
  }

  /** The scenario in a macro table. The log notes any columns that are not read. */
  public static Scenario scenario(CellSource table, FitLog log) {
    return new Scenario.Given(MacroReader.read(table, "the scenario", Options.NONE, log));
  }

  /** Names with + between them, and then any month in which they start. Blank is the baseline. */
  public static Scenario scenario(Field field) {
    if (field.isBlank()) {
      return Scenario.BASELINE;
    }
    Matcher text = SCENARIO.matcher(field.text());
    if (field.text().length() > 200 || !text.matches()) {
      throw field.wrongKind("a macro table, or one of " + Words.list(NAMES.keySet()));
    }
    Set<Shock> shocks = new HashSet<>();
    for (String name : Splitter.on('+').trimResults().split(text.group(1))) {
      Set<Shock> named = NAMES.get(name.toUpperCase(Locale.ROOT));
      if (named == null) {
        throw Failure.value(
            "There is no scenario %s; %s", Words.quote(name), Names.suggest(name, NAMES.keySet()));
      }
      shocks.addAll(named);
    }
    String start = text.group(2);
    return new Scenario.Named(
        shocks,
        start == null
            ? OptionalInt.empty()
            : OptionalInt.of(Months.of(Field.of("The scenario's start", start).month())));
  }

  /** A path's name, or the miles a year of an allowance. */
  public static Optional<Usage> usage(Field field) {
    if (field.isBlank()) {
      return Optional.empty();
    }
    for (Usage.Path path : List.of(Usage.Path.STABLE, Usage.Path.INCREASING, Usage.Path.PARKED)) {
      if (field.text().equalsIgnoreCase(path.name())) {
        return Optional.of(new Usage(path, 0));
      }
    }
    if (field.text().chars().noneMatch(Character::isDigit)) {
      throw field.wrongKind("STABLE, INCREASING, PARKED, or a number of miles a year");
    }
    double miles = Distance.of(field).miles();
    if (miles > 0 && miles < 100) {
      throw Failure.num(
          "%s is %s miles a year; give a number such as 12000, and any quality in the next"
              + " argument.",
          field.name(), miles);
    }
    return Optional.of(new Usage(Usage.Path.ALLOWANCE, miles));
  }

  /** A percentile above 0, as a fraction. */
  public static OptionalDouble quality(Field field) {
    OptionalDouble quality = field.optionalNumber(Quantity.FRACTION);
    quality.ifPresent(given -> Quantity.POSITIVE.check(field.name(), given));
    return quality;
  }

  private static boolean isNameOrBlank(String text) {
    String start = Cells.trim(text).toUpperCase(Locale.ROOT);
    return start.isEmpty() || NAMES.keySet().stream().anyMatch(start::startsWith);
  }
}
