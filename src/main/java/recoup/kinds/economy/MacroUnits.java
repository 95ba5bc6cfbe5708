package recoup.kinds.economy;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.MacroTable;
import recoup.stats.Polyline;

/** Tells the units of macro series: levels from growth, and percent from fractions. */
final class MacroUnits {
  /** Yearly growth that is mostly nearer 0 than this is in fractions, not percent. */
  private static final double LEAST_USUAL_GROWTH = 0.1;

  /** A gap of up to this many months is interpolated. */
  private static final int SHORT_GAP = 2;

  private MacroUnits() {}

  /** Fails unless each series could be in the unit that its header stands for. */
  static void check(MacroTable table) {
    table.levels().forEach(MacroUnits::requireLevels);
    requirePercent(table.incomeGrowth());
  }

  /** A series of a history in the model's unit. Any conversion or filled gap is noted. */
  static NavigableMap<Integer, Double> levels(MacroTable table, MacroSeries series, FitLog log) {
    NavigableMap<Integer, Double> values = bridged(table.get(series), series, log);
    if (series == MacroSeries.INCOME && values.isEmpty() && !table.incomeGrowth().isEmpty()) {
      log.note("Income is given as growth, and the model keeps it as an index that starts at 100.");
      return compounded(bridged(table.incomeGrowth(), series, log));
    }
    if (series.isRate() && !values.isEmpty() && Collections.max(values.values()) < 1) {
      log.note(
          "The series " + series.label() + " is in fractions, and the model keeps it in percent.");
      return Maps.transformValues(values, fraction -> 100 * fraction);
    }
    return values;
  }

  /** Fills short gaps along straight lines: agencies sometimes never publish a month. */
  private static NavigableMap<Integer, Double> bridged(
      NavigableMap<Integer, Double> values, MacroSeries series, FitLog log) {
    NavigableMap<Integer, Double> whole = new TreeMap<>(values);
    List<String> filled = new ArrayList<>();
    values.forEach(
        (month, level) -> {
          Map.Entry<Integer, Double> next = values.higherEntry(month);
          if (next != null && next.getKey() - month - 1 <= SHORT_GAP) {
            Polyline line = Polyline.through(month, level, next.getKey(), next.getValue());
            for (int missing = month + 1; missing < next.getKey(); missing++) {
              whole.put(missing, line.at(missing));
              filled.add(Months.text(missing));
            }
          }
        });
    if (!filled.isEmpty()) {
      log.note(
          Words.format(
              "The series %s has no value for %s, so it is interpolated from the months on either"
                  + " side.",
              series.label(), Words.list(filled)));
    }
    return whole;
  }

  private static void requireLevels(MacroSeries series, NavigableMap<Integer, Double> values) {
    // Counts of new vehicles have fallen thirty-fold in a month, when showrooms closed.
    boolean steady = series != MacroSeries.NEW_SALES && series != MacroSeries.REGISTRATIONS;
    values.forEach(
        (month, level) -> {
          if (level <= 0 || (series.isRate() && level > 100)) {
            throw Failure.num(
                "%s is %s in %s; give %s, not its growth or change.",
                series.label(),
                level,
                Months.text(month),
                series.isRate() ? "the rate in percent, such as 5.2" : "its level, above 0");
          }
          Map.Entry<Integer, Double> before = values.lowerEntry(month);
          if (steady
              && before != null
              && month - before.getKey() <= 12
              && !series.couldStep(before.getValue(), level)) {
            throw Failure.num(
                "%s goes from %s in %s to %s in %s; give levels in one unit throughout, not"
                    + " growth.",
                series.label(),
                before.getValue(),
                Months.text(before.getKey()),
                level,
                Months.text(month));
          }
        });
  }

  private static void requirePercent(NavigableMap<Integer, Double> growth) {
    growth.forEach(
        (month, rate) -> {
          if (rate <= -100 || rate > 1000) {
            throw Failure.num(
                "Income growth is %s in %s; give an annualised percentage from -100 to 1000, or"
                    + " head levels as income.",
                rate, Months.text(month));
          }
        });
    List<Double> moves = growth.values().stream().filter(rate -> rate != 0).toList();
    List<Double> small =
        moves.stream().filter(rate -> Math.abs(rate) < LEAST_USUAL_GROWTH).toList();
    if (2 * small.size() > moves.size()) {
      throw Failure.num(
          "Income growth is mostly as small as %s, as if in fractions; give percent, such as 2.5"
              + " for 2.5%%, in cells that are not formatted as percentages.",
          small.get(0));
    }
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
}
