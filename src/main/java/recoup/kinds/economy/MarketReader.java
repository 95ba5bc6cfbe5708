package recoup.kinds.economy;

import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.model.economy.MarketChanges;
import recoup.stats.Polyline;
import recoup.table.Column;
import recoup.table.Table;
import recoup.table.grid.Field;

/** Reads a scenario's columns {@code market} and {@code segment}. */
public final class MarketReader {
  /** A number over this is more likely a level, such as 0.85, than a change. */
  private static final double LIKELY_LEVEL = 0.5;

  private MarketReader() {}

  /** The change that follows the word MARKET in a scenario's name. */
  public static double change(String text) {
    double change =
        MarketChanges.checked(
            "The change after MARKET",
            Field.of("The change after MARKET", text).number(Quantity.ANY));
    if (!text.contains("%")) {
      refuseLevels(change);
    }
    return change;
  }

  static MarketChanges read(Table table) {
    Optional<Column> segment = table.optionalColumn(MacroRoles.SEGMENT);
    if (!table.has(MacroRoles.MARKET)) {
      if (segment.isPresent()) {
        throw table.lacks("market, the only thing that can differ by segment", MacroRoles.MARKET);
      }
      return MarketChanges.NONE;
    }
    Column date = table.column(MacroRoles.DATE);
    Column market = table.column(MacroRoles.MARKET);
    Map<String, Map<Integer, Double>> points = new TreeMap<>(MarketChanges.BY_NAME);
    table.forEach(
        row -> {
          if (!row.isMissing(market)) {
            int month = Months.of(row.field(date).month());
            Field field = row.field(market);
            double change = MarketChanges.checked(field.name(), field.number(Quantity.ANY));
            String name = segment.map(row::text).orElse("");
            if (points.computeIfAbsent(name, any -> new TreeMap<>()).put(month, change) != null) {
              throw Failure.value(
                  "Row %s is a second value of market for %s; give one row for each month and"
                      + " segment.",
                  row.number(), Months.text(month));
            }
          }
        });
    points.values().forEach(path -> refuseLevels(Collections.min(path.values())));
    return new MarketChanges(new HashMap<>(Maps.transformValues(points, MarketReader::path)));
  }

  private static Polyline path(Map<Integer, Double> points) {
    return new Polyline(
        ImmutableDoubleArray.copyOf(points.keySet().stream().mapToDouble(month -> month)),
        ImmutableDoubleArray.copyOf(points.values()));
  }

  private static void refuseLevels(double least) {
    if (least > LIKELY_LEVEL) {
      throw Failure.num(
          "The market is given as %s, which looks like a level; give its change from the baseline,"
              + " such as -15%% for a level of 0.85.",
          least);
    }
  }
}
