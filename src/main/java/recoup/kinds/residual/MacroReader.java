package recoup.kinds.residual;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.model.residual.economy.MacroTable;
import recoup.model.residual.economy.Months;
import recoup.model.residual.economy.Series;
import recoup.table.CellSource;
import recoup.table.Column;
import recoup.table.Options;
import recoup.table.Role;
import recoup.table.Table;

/** Reads macro tables: our own layout, FRED's downloads, and the Federal Reserve's scenarios. */
final class MacroReader {
  static final Role DATE =
      Role.of("date", "the month or quarter", "observation_date", "month", "quarter", "period");
  private static final Role INCOME_GROWTH =
      Role.of(
          "income_growth",
          "annualised growth of real income, in percent",
          "Real disposable income growth");
  private static final ImmutableList<Role> ROLES =
      Stream.concat(
              Stream.of(DATE, INCOME_GROWTH), Arrays.stream(Series.values()).map(MacroReader::role))
          .collect(ImmutableList.toImmutableList());

  private MacroReader() {}

  /** The series of several tables. Of two that hold one series, the later serves, whole. */
  static MacroTable history(List<CellSource> sources, FitLog log) {
    Map<Series, NavigableMap<Integer, Double>> levels = new EnumMap<>(Series.class);
    for (int i = 0; i < sources.size(); i++) {
      String name = sources.size() == 1 ? "the macro table" : "macro table " + (i + 1);
      MacroTable table = read(sources.get(i), name);
      for (Series series : Series.values()) {
        NavigableMap<Integer, Double> values =
            series == Series.INCOME && table.get(series).isEmpty()
                ? compounded(table.incomeGrowth())
                : table.get(series);
        if (!values.isEmpty() && levels.put(series, values) != null) {
          log.note(
              "The series "
                  + series.label()
                  + " is in more than one table; the later, "
                  + name
                  + ", wins.");
        }
      }
    }
    for (Series rate : List.of(Series.UNEMPLOYMENT, Series.DEBT_SERVICE)) {
      NavigableMap<Integer, Double> values = levels.get(rate);
      if (values != null && Collections.max(values.values()) < 1) {
        // The named scenarios add points to these two.
        levels.put(rate, Maps.transformValues(values, fraction -> 100 * fraction));
        log.note(
            "The series " + rate.label() + " is in fractions, and the model keeps it in percent.");
      }
    }
    return MacroTable.of(levels);
  }

  /** One table, called {@code name} in reasons. Every cell of it that is not missing must read. */
  static MacroTable read(CellSource source, String name) {
    try {
      return read(Table.of(source, ROLES, Options.NONE));
    } catch (Failure failure) {
      throw failure.in("In " + name);
    }
  }

  private static MacroTable read(Table table) {
    Column date = table.column(DATE);
    Map<Series, NavigableMap<Integer, Double>> levels = new EnumMap<>(Series.class);
    for (Series series : Series.values()) {
      levels.put(series, values(table, date, role(series), Quantity.POSITIVE));
    }
    levels.values().removeIf(Map::isEmpty);
    refuseNearMisses(table);
    MacroTable macro = new MacroTable(levels, values(table, date, INCOME_GROWTH, Quantity.ANY));
    if (macro.months().findAny().isEmpty()) {
      throw Failure.value(
          "No column holds a known series; head one with its FRED id or with one of %s (the headers"
              + " are %s).",
          Words.list(Arrays.stream(Series.values()).map(Series::label).toList()),
          table.header().listed());
    }
    macro.incomeGrowth().forEach(MacroReader::requireGrowth);
    return macro;
  }

  /** A stress in a column that is not read would pass for no stress at all. */
  private static void refuseNearMisses(Table table) {
    List<String> absent =
        Arrays.stream(Series.values())
            .filter(series -> !table.has(role(series)))
            .map(Series::label)
            .toList();
    for (String header : table.header().names()) {
      String key = Names.key(header);
      Optional<String> meant =
          absent.stream()
              .filter(label -> key.startsWith(Names.key(label)))
              .findFirst()
              .or(
                  () ->
                      Names.nearest(header, absent)
                          .filter(
                              label ->
                                  Math.abs(Names.key(label).length() - key.length()) <= 1
                                      && key.regionMatches(0, label, 0, 2)));
      if (meant.isPresent() && ROLES.stream().noneMatch(role -> role.matches(header))) {
        throw Failure.value(
            "The column %s is not a known series; head it %s if it holds that series' levels, or"
                + " else remove it.",
            Words.quote(header), meant.get());
      }
    }
  }

  private static NavigableMap<Integer, Double> values(
      Table table, Column date, Role role, Quantity quantity) {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    if (!table.has(role)) {
      return values;
    }
    Column column = table.column(role);
    Set<Boolean> writtenAsQuarter = new HashSet<>();
    table.forEach(
        row -> {
          if (!row.isMissing(column)) {
            int month = Months.of(row.field(date).month());
            writtenAsQuarter.add(row.text(date).toLowerCase(Locale.ROOT).contains("q"));
            if (values.put(month, row.field(column).number(quantity)) != null) {
              throw Failure.value(
                  "Row %s is a second value of %s for %s; give one row a month or a quarter.",
                  row.number(), column.header(), Months.text(month));
            }
          }
        });
    return writtenAsQuarter.equals(Set.of(true)) || isQuarterly(values) ? held(values) : values;
  }

  /** Whether the months all have one place in their quarters, and two are a quarter apart. */
  private static boolean isQuarterly(NavigableMap<Integer, Double> values) {
    return values.keySet().stream().map(month -> month % 3).distinct().count() == 1
        && values.keySet().stream().anyMatch(month -> values.containsKey(month + 3));
  }

  private static NavigableMap<Integer, Double> held(NavigableMap<Integer, Double> quarters) {
    NavigableMap<Integer, Double> months = new TreeMap<>();
    quarters.forEach(
        (month, value) ->
            IntStream.range(0, 3).forEach(i -> months.put(month - month % 3 + i, value)));
    return months;
  }

  /** An index from growth rates. A gap stays a gap. */
  private static NavigableMap<Integer, Double> compounded(NavigableMap<Integer, Double> growth) {
    NavigableMap<Integer, Double> index = new TreeMap<>();
    double level = 100;
    for (Map.Entry<Integer, Double> month : growth.entrySet()) {
      level *= MacroTable.monthlyFactor(month.getValue());
      index.put(month.getKey(), level);
    }
    return index;
  }

  private static void requireGrowth(int month, double growth) {
    if (growth <= -100) {
      throw Failure.num(
          "Income growth is %s in %s; give an annualised percentage above -100.",
          growth, Months.text(month));
    }
  }

  private static Role role(Series series) {
    String name = series.label();
    return switch (series) {
      case USED_INDEX ->
          Role.of(
              name,
              "a used-vehicle price index",
              "manheim",
              "manheim index",
              "used car cpi",
              "CUSR0000SETA02",
              "CUUR0000SETA02");
      case UNEMPLOYMENT ->
          Role.of(
              name,
              "the unemployment rate, in percent",
              "unemployment rate",
              "UNRATE",
              "UNRATENSA");
      case INVENTORY_SALES ->
          Role.of(name, "the auto inventory-to-sales ratio", "inventory to sales", "AISRSA");
      case GAS ->
          Role.of(
              name,
              "the gasoline CPI",
              "gasoline",
              "gasoline cpi",
              "gas price",
              "gas prices",
              "gas cpi",
              "CUSR0000SETB01",
              "CUUR0000SETB01");
      case NEW_SALES ->
          Role.of(
              name,
              "sales of new cars and light trucks",
              "new vehicle sales",
              "TOTALSA",
              "ALTSALES");
      case INCOME ->
          Role.of(name, "disposable personal income", "disposable income", "DSPIC96", "DSPI");
      case DEBT_SERVICE ->
          Role.of(
              name, "the household debt service ratio, in percent", "debt service ratio", "TDSP");
      case REGISTRATIONS -> Role.of(name, "registrations of new vehicles", "new registrations");
    };
  }
}
