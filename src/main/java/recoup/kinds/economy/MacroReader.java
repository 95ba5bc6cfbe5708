package recoup.kinds.economy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.MacroTable;
import recoup.model.economy.Scenario;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;

/** Reads macro tables: our own layout, FRED's downloads, and the Federal Reserve's scenarios. */
public final class MacroReader {
  private static final Pattern DAY_AND_MONTH = Pattern.compile("0?(\\d\\d?)[-/]0?(\\d\\d?)[-/].*");

  private MacroReader() {}

  /** The series of several tables. If two hold the same series, only the later is used. */
  public static MacroTable history(List<CellSource> sources, Options fit, FitLog log) {
    Map<MacroSeries, NavigableMap<Integer, Double>> levels = new EnumMap<>(MacroSeries.class);
    for (int i = 0; i < sources.size(); i++) {
      String name = sources.size() == 1 ? "the macro table" : "macro table " + (i + 1);
      CellSource source = sources.get(i);
      MacroTable table = SideTable.read(name, fit, options -> history(source, name, options, log));
      for (MacroSeries series : MacroSeries.values()) {
        NavigableMap<Integer, Double> values = MacroUnits.levels(table, series, log);
        if (!values.isEmpty() && levels.put(series, values) != null) {
          log.note(
              "The series %s is in more than one table; the later, %s, wins.",
              series.label(), name);
        }
      }
    }
    return MacroTable.of(levels);
  }

  /** A scenario's table of series, of market changes, or of both. */
  public static Scenario scenario(CellSource source, FitLog log) {
    String name = "the scenario";
    return SideTable.read(
        name,
        Options.NONE,
        options -> {
          Table table = withDatesSettled(source, MacroRoles.OF_SCENARIO, options);
          Scenario.Given given =
              new Scenario.Given(read(table, name, log), MarketReader.read(table));
          requireAny(given.months(), table, ", or market");
          MacroRoles.noteUnread(table, name, true, log);
          return given;
        });
  }

  private static MacroTable history(CellSource source, String name, Options options, FitLog log) {
    Table table = withDatesSettled(source, MacroRoles.ALL, options);
    MacroTable macro = read(table, name, log);
    requireAny(macro.months(), table, "");
    MacroRoles.noteUnread(table, name, false, log);
    return macro;
  }

  private static void requireAny(IntStream months, Table table, String more) {
    if (months.findAny().isEmpty()) {
      throw Failure.value(
          "No column holds a known series; head one with its FRED id or with one of %s%s (the"
              + " headers are %s).",
          Words.list(Arrays.stream(MacroSeries.values()).map(MacroSeries::label).toList()),
          more,
          table.header().listed());
    }
  }

  /**
   * The rows from the first date on. Labelled rows before it describe the columns, as in FRED-MD.
   */
  private static List<Row> datedRows(Table table, Column date, String name, FitLog log) {
    List<Row> rows = new ArrayList<>();
    table.forEach(
        row -> {
          String label = row.text(date);
          if (rows.isEmpty() && !label.isEmpty() && label.chars().noneMatch(Character::isDigit)) {
            log.note(
                Words.format(
                    "In %s, the row %s has no date, and is not read.", name, Words.quote(label)));
          } else {
            rows.add(row);
          }
        });
    return rows;
  }

  /** Every cell of a series that is not missing must read. */
  private static MacroTable read(Table table, String name, FitLog log) {
    Column date = table.column(MacroRoles.DATE);
    List<Row> rows = datedRows(table, date, name, log);
    Map<MacroSeries, NavigableMap<Integer, Double>> levels = new EnumMap<>(MacroSeries.class);
    for (MacroSeries series : MacroSeries.values()) {
      levels.put(series, values(table, rows, date, MacroRoles.of(series)));
    }
    levels.values().removeIf(Map::isEmpty);
    MacroRoles.refuseNearMisses(table);
    MacroTable macro = new MacroTable(levels, values(table, rows, date, MacroRoles.INCOME_GROWTH));
    MacroUnits.check(macro);
    return macro;
  }

  /**
   * A spreadsheet saves FRED's dates as 1/1/2016, 2/1/2016 and so on, which show no order. A macro
   * table has one row a month, so the part that is always 1 is the day.
   */
  private static Table withDatesSettled(CellSource source, List<Role> roles, Options options) {
    Table table = Table.byHeaders(source, roles, options);
    int date = table.column(MacroRoles.DATE).index();
    Set<String> firsts = new HashSet<>();
    Set<String> seconds = new HashSet<>();
    table.forEach(
        row -> {
          Matcher parts = DAY_AND_MONTH.matcher(Cells.trim(Cells.text(row.cell(date))));
          if (parts.matches()) {
            firsts.add(parts.group(1));
            seconds.add(parts.group(2));
          }
        });
    boolean dayFirst = firsts.equals(Set.of("1")) && seconds.size() > 1;
    boolean monthFirst = seconds.equals(Set.of("1")) && firsts.size() > 1;
    if (!dayFirst && !monthFirst) {
      return table;
    }
    return Table.byHeaders(source, roles, SideTable.notation(options, dayFirst ? "dmy" : "mdy"));
  }

  private static NavigableMap<Integer, Double> values(
      Table table, List<Row> rows, Column date, Role role) {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    if (!table.has(role)) {
      return values;
    }
    Column column = table.column(role);
    Set<Boolean> writtenAsQuarter = new HashSet<>();
    rows.forEach(
        row -> {
          if (!row.isMissing(column)) {
            int month = Months.of(row.field(date).month());
            writtenAsQuarter.add(row.text(date).toLowerCase(Locale.ROOT).contains("q"));
            if (values.put(month, row.field(column).number(Quantity.ANY)) != null) {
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
}
