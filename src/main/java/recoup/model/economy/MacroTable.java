package recoup.model.economy;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Economic series by month, which may have gaps.
 *
 * @param levels the series that have any value
 * @param incomeGrowth annualised growth of income in percent, as the Federal Reserve gives it
 */
public record MacroTable(
    Map<MacroSeries, NavigableMap<Integer, Double>> levels,
    NavigableMap<Integer, Double> incomeGrowth) {
  public static final MacroTable EMPTY = of(Map.of());

  public MacroTable {
    levels = Maps.immutableEnumMap(Maps.transformValues(levels, ImmutableSortedMap::copyOfSorted));
    incomeGrowth = ImmutableSortedMap.copyOfSorted(incomeGrowth);
  }

  /** A table of levels alone. */
  public static MacroTable of(Map<MacroSeries, NavigableMap<Integer, Double>> levels) {
    return new MacroTable(levels, ImmutableSortedMap.of());
  }

  /** What a month at an annualised growth in percent multiplies a level by. */
  public static double monthlyFactor(double growth) {
    return Math.pow(1 + growth / 100, 1.0 / 12);
  }

  /** A series' values; none if the table lacks it. */
  public NavigableMap<Integer, Double> get(MacroSeries series) {
    return levels.getOrDefault(series, ImmutableSortedMap.of());
  }

  /** The series that it gives, as levels or as growth. */
  Set<MacroSeries> series() {
    Set<MacroSeries> given = new TreeSet<>(levels.keySet());
    if (!incomeGrowth.isEmpty()) {
      given.add(MacroSeries.INCOME);
    }
    return given;
  }

  /** The months that have any value. */
  public IntStream months() {
    return Stream.concat(levels.values().stream(), Stream.of(incomeGrowth))
        .flatMap(values -> values.keySet().stream())
        .mapToInt(Integer::intValue);
  }
}
