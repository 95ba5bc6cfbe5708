package recoup.model.residual.fit;

import com.google.common.collect.ImmutableSortedMap;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.MacroTable;
import recoup.model.economy.Outlook;
import recoup.model.residual.equation.Variable;

/** Takes from a macro table the history that a model keeps, and checks that it covers the sales. */
final class MacroHistory {
  /** The longest reach of any variable. */
  private static final int MONTHS_BEFORE = 24;

  private MacroHistory() {}

  /** The history of the variables' series, for sales from one month to another. */
  static Outlook of(MacroTable macro, List<Variable> variables, int first, int last, FitLog log) {
    Map<MacroSeries, NavigableMap<Integer, Double>> kept = new EnumMap<>(MacroSeries.class);
    for (Variable variable : variables) {
      require(macro, variable, first, last);
    }
    for (Variable variable : variables) {
      kept.computeIfAbsent(
          variable.series().orElseThrow(),
          series -> unbroken(series, macro.get(series), first - variable.reach(), first, log));
    }
    int shared = kept.values().stream().mapToInt(NavigableMap::lastKey).min().orElseThrow();
    int end = Math.max(shared, last);
    if (kept.values().stream().anyMatch(values -> values.lastKey() != end)) {
      log.note(
          "The macro series end in different months. The baseline continues each from its own end,"
              + " and a named scenario starts after %s.",
          Months.text(end));
    }
    return Outlook.ofMacroTerms(MacroTable.of(kept), end);
  }

  /** For a model without macro terms: the used-car index at its last sale, if the table has it. */
  static Outlook ofIndexAlone(MacroTable macro, int last, String whyNone) {
    Double level = macro.get(MacroSeries.USED_INDEX).get(last);
    MacroTable kept =
        level == null
            ? MacroTable.EMPTY
            : MacroTable.of(Map.of(MacroSeries.USED_INDEX, ImmutableSortedMap.of(last, level)));
    return Outlook.followingIndex(kept, last, last, whyNone);
  }

  /** Fails unless the table has every month that a variable reads for sales in these months. */
  static void require(MacroTable macro, Variable variable, int first, int last) {
    MacroSeries series = variable.series().orElseThrow();
    NavigableMap<Integer, Double> values = macro.get(series);
    int from = first - variable.reach();
    int to = last - variable.lag();
    if (values.firstKey() > from) {
      throw Failure.value(
          "The macro table is too short for its lags: %s starts in %s, and the sales of %s need it"
              + " from %s, for %s; add the earlier months.",
          series.label(),
          Months.text(values.firstKey()),
          Months.text(first),
          Months.text(from),
          variable.label());
    }
    if (values.lastKey() < to) {
      throw Failure.value(
          "The macro table is too short: %s ends in %s, and the sales need it to %s; add the later"
              + " months, or leave those sales out with the option until.",
          series.label(), Months.text(values.lastKey()), Months.text(to));
    }
    for (int month = from; month <= to; month++) {
      if (!values.containsKey(month)) {
        throw Failure.value(
            "The macro table has a gap: %s is missing in %s; give every month from %s to %s.",
            series.label(), Months.text(month), Months.text(from), Months.text(to));
      }
    }
  }

  /** The run of months without a gap around one that is known to be there. */
  private static NavigableMap<Integer, Double> unbroken(
      MacroSeries series,
      NavigableMap<Integer, Double> values,
      int around,
      int firstSale,
      FitLog log) {
    int from = around;
    while (from > firstSale - MONTHS_BEFORE && values.containsKey(from - 1)) {
      from--;
    }
    int to = around;
    while (values.containsKey(to + 1)) {
      to++;
    }
    if (to < values.lastKey()) {
      log.warn(
          "The macro table has a gap after the sales: %s is missing in %s, so its history stops"
              + " there and the baseline takes over.",
          series.label(), Months.text(to + 1));
    }
    return values.subMap(from, true, to, true);
  }
}
