package recoup.sample;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import recoup.base.Months;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.MacroTable;
import recoup.stats.Polyline;
import recoup.table.grid.CellSource;

/**
 * A made-up economy with a slump around 2009, in months that end in December 2015. Its shapes are
 * invented; only the sizes are like those of the real series. The last 120 months cover {@link
 * SyntheticSales} of the same seed.
 */
public record SyntheticMacro(long rows, long seed) implements CellSource {
  static final int LAST_MONTH = Months.of(YearMonth.of(2015, 12));

  private static final int MONTHS_SMOOTHED = 3;

  /** A series' course by year, and the size of its monthly wobble as a share of its level. */
  private record Course(Polyline byYear, double wobble) {}

  @Override
  public void scan(Visitor visitor) {
    SampleRows.visitMacro(visitor, rows, LAST_MONTH, List.of(MacroSeries.values()), this::level);
  }

  /** The rows as the engine takes them. */
  MacroTable table() {
    Map<MacroSeries, NavigableMap<Integer, Double>> levels = new EnumMap<>(MacroSeries.class);
    for (MacroSeries series : MacroSeries.values()) {
      for (int month = LAST_MONTH; month > LAST_MONTH - rows; month--) {
        levels.computeIfAbsent(series, any -> new TreeMap<>()).put(month, level(series, month));
      }
    }
    return MacroTable.of(levels);
  }

  /** The same for any number of rows. */
  private double level(MacroSeries series, int month) {
    Course course = course(series);
    double noise = 0;
    for (int back = 0; back < MONTHS_SMOOTHED; back++) {
      noise +=
          Draws.normal(seed + " " + series + " " + (month - back)) / Math.sqrt(MONTHS_SMOOTHED);
    }
    return Math.rint(100 * course.byYear().at(month / 12.0) * (1 + course.wobble() * noise)) / 100;
  }

  private static Course course(MacroSeries series) {
    return switch (series) {
      case USED_INDEX ->
          course(
              0.012, 2006, 140, 2008, 137, 2009, 122, 2010, 140, 2011.5, 153, 2014, 148, 2016, 147);
      case UNEMPLOYMENT ->
          course(0.012, 2006, 4.8, 2008, 4.9, 2009.8, 9.8, 2011, 9.2, 2013, 7.8, 2016, 5);
      case INVENTORY_SALES ->
          course(0.05, 2006, 2.5, 2008.3, 2.6, 2009, 4, 2009.8, 2.4, 2012, 2.1, 2016, 2.6);
      case GAS ->
          course(
              0.02, 2006, 200, 2007.3, 225, 2008.5, 320, 2009, 175, 2010, 230, 2011.3, 305, 2014.4,
              305, 2015, 250, 2016, 195);
      case NEW_SALES ->
          course(0.03, 2006, 17, 2008, 15.5, 2009.2, 10, 2011, 12.5, 2013, 15.5, 2016, 17.7);
      case INCOME ->
          course(
              0.006, 2006, 11500, 2008.4, 12200, 2009.8, 12000, 2012.9, 13100, 2013.2, 12850, 2016,
              14000);
      case DEBT_SERVICE -> course(0.004, 2006, 12.7, 2008, 13.1, 2010, 11.8, 2013, 10.1, 2016, 10);
      case REGISTRATIONS ->
          course(0.04, 2006, 1400, 2008, 1300, 2009.4, 860, 2011.5, 1050, 2016, 1450);
    };
  }

  private static Course course(double wobble, double... yearsAndLevels) {
    return new Course(Polyline.through(yearsAndLevels), wobble);
  }
}
