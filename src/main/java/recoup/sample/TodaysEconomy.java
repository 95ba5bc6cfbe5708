package recoup.sample;

import com.google.common.collect.ImmutableMap;
import java.time.YearMonth;
import java.util.Objects;
import recoup.base.Months;
import recoup.model.economy.MacroSeries;
import recoup.stats.Polyline;
import recoup.table.grid.CellSource;

/**
 * The made-up economy of {@link TodaysMarket}, in months that end in November 2026: a spike in
 * unemployment in 2020, and then a boom in used cars. It has no noise, and so no seed.
 */
public record TodaysEconomy(long rows) implements CellSource {
  static final int LAST_MONTH = Months.of(YearMonth.of(2026, 11));

  private static final ImmutableMap<MacroSeries, Polyline> BY_YEAR =
      ImmutableMap.of(
          MacroSeries.USED_INDEX,
          Polyline.through(
              2018, 138, 2020.1, 140, 2020.3, 133, 2020.8, 150, 2021.2, 156, 2022, 205, 2022.6, 201,
              2023, 189, 2024.5, 177, 2025.5, 182, 2027, 184),
          MacroSeries.UNEMPLOYMENT,
          Polyline.through(
              2018, 4, 2020.1, 3.5, 2020.3, 13, 2020.9, 6.8, 2022.2, 3.6, 2023.5, 3.6, 2025, 4.1,
              2027, 4.4),
          MacroSeries.GAS,
          Polyline.through(
              2018, 235, 2019.9, 232, 2020.3, 165, 2021, 205, 2022.45, 400, 2023, 300, 2024.3, 305,
              2025, 275, 2027, 285));

  @Override
  public void scan(Visitor visitor) {
    SampleRows.visitMacro(visitor, rows, LAST_MONTH, BY_YEAR.keySet(), TodaysEconomy::level);
  }

  static double level(MacroSeries series, int month) {
    return Math.rint(100 * Objects.requireNonNull(BY_YEAR.get(series)).at(month / 12.0)) / 100;
  }
}
