package recoup.kinds.residual;

import com.google.common.base.CharMatcher;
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
import recoup.kinds.economy.MacroRoles;
import recoup.kinds.economy.MarketReader;
import recoup.kinds.vehicle.Distance;
import recoup.model.economy.Scenario;
import recoup.model.economy.Shock;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/** Reads what a forecast takes besides its vehicle: date, scenario, usage and quality. */
public final class ForecastInputs {
  private static final Pattern SCENARIO =
      Pattern.compile("([A-Za-z]\\w*(?:\\s*\\+\\s*\\w+)*)(?:\\s+(.+))?");
  private static final ImmutableMap<String, Set<Shock>> NAMES =
      ImmutableMap.of(
          "BASELINE",
          Set.of(),
          "RECESSION",
          Set.of(Shock.RECESSION),
          "S4",
          Set.of(Shock.RECESSION),
          "OIL",
          Set.of(Shock.OIL),
          "S6",
          Set.of(Shock.OIL),
          "CREDIT",
          Set.of(Shock.CREDIT),
          "MARKET",
          Set.of());

  private static final String MARKET = "MARKET";
  private static final Pattern CHANGE =
      Pattern.compile(
          "\\bMARKET\\h*+([-+\\u2212]?\\h?[\\d.,]++(?:\\h?%|(?![-/])))", Pattern.CASE_INSENSITIVE);

  private static final double MOST_MARKET_RISK = 10;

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

  /** Whether a scenario's cells are a table: it has a known header, or is not mostly words. */
  public static boolean isTable(Grid scenario) {
    if (scenario.rows() == 1 || scenario.columns() == 1) {
      return false;
    }
    List<Object> filled = scenario.stream().filter(cell -> !Cells.isBlank(cell)).toList();
    List<String> words =
        filled.stream()
            .filter(String.class::isInstance)
            .map(cell -> Cells.trim((String) cell))
            .filter(text -> Character.isLetter(text.charAt(0)))
            .toList();
    return 2 * words.size() <= filled.size() || words.stream().anyMatch(MacroRoles::isHeader);
  }

  /** The scenario in a macro table. The log notes any columns that are not read. */
  public static Scenario scenario(CellSource table, FitLog log) {
    return MacroReader.scenario(table, log);
  }

  /**
   * Names with + between them, MARKET with its change, and then any start. Blank is the baseline.
   */
  public static Scenario scenario(Field field) {
    if (field.isBlank()) {
      return Scenario.BASELINE;
    }
    Set<Shock> alone = NAMES.get(field.text());
    if (alone != null && !field.text().equals(MARKET)) { // the usual case needs no pattern
      return new Scenario.Named(alone, 0, OptionalInt.empty());
    }
    Matcher change = CHANGE.matcher(field.text());
    List<String> changes = change.results().map(found -> found.group(1)).toList();
    Matcher text = SCENARIO.matcher(change.replaceAll(MARKET));
    if (field.text().length() > 200 || !text.matches()) {
      throw field.wrongKind("a macro table, or one of " + Words.list(NAMES.keySet()));
    }
    Set<Shock> shocks = new HashSet<>();
    int markets = 0;
    for (String name : Splitter.on('+').trimResults().split(text.group(1))) {
      Set<Shock> named = NAMES.get(name.toUpperCase(Locale.ROOT));
      if (named == null) {
        throw Failure.value(
            "There is no scenario %s; %s", Words.quote(name), Names.suggest(name, NAMES.keySet()));
      }
      shocks.addAll(named);
      markets += name.equalsIgnoreCase(MARKET) ? 1 : 0;
    }
    if (markets > 1 || markets != changes.size()) {
      throw field.wrongKind(
          "MARKET once, with its change and then any start, as in \"OIL+MARKET -15% 2027-01\"");
    }
    String start = text.group(2);
    return new Scenario.Named(
        shocks,
        markets == 0 ? 0 : MarketReader.change(CharMatcher.whitespace().removeFrom(changes.get(0))),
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
          "%s is %s miles a year; give a number such as 12000, %s.",
          field.name(),
          miles,
          miles <= 1 ? "and any quality in the next argument" : "not thousands");
    }
    return Optional.of(new Usage(Usage.Path.ALLOWANCE, miles));
  }

  /** A percentile above 0, as a fraction. */
  public static OptionalDouble quality(Field field) {
    OptionalDouble quality = field.optionalNumber(Quantity.FRACTION);
    quality.ifPresent(given -> Quantity.POSITIVE.check(field.name(), given));
    return quality;
  }

  /** A probability strictly between 0 and 1. */
  public static double probability(Field field) {
    double p = field.number(Quantity.ANY);
    if (!(p > 0 && p < 1)) {
      throw Failure.num(
          "%s is %s; give a fraction above 0 and under 1, such as 0.1 for 10%%.", field.name(), p);
    }
    return p;
  }

  /** A multiple of the market's past risk; 1 if blank. */
  public static double marketRisk(Field field) {
    double risk = field.number(Quantity.ANY, 1);
    if (risk < 0 || risk > MOST_MARKET_RISK) {
      throw Failure.num(
          "%s is %s; give a multiple of the market's past risk, from 0 to %s, such as 1.5.",
          field.name(), risk, MOST_MARKET_RISK);
    }
    return risk;
  }
}
