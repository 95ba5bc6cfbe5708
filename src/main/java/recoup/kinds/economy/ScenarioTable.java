package recoup.kinds.economy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.model.economy.Economy;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.MarketChanges;
import recoup.model.economy.Scenario;
import recoup.model.residual.ResidualModel;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/** The table that a scenario amounts to, which can be edited and given back as a scenario. */
public final class ScenarioTable {
  private static final int PUBLISHED_HORIZON = 48;

  /** The baseline's used-car index, in a model that has no history of it. */
  private static final double INDEX_BASE = 100;

  private ScenarioTable() {}

  /** The months from the scenario's start: 48 if blank, or all those of a longer table. */
  public static Grid of(ResidualModel model, Scenario scenario, Field months) {
    Economy economy = model.outlook().under(scenario);
    MarketChanges market = economy.market();
    market.requireAmong(model.segments());
    Map<String, IntFunction<Object>> series = new LinkedHashMap<>();
    economy.series().forEach(one -> series.put(one.label(), month -> economy.find(one, month)));
    // The index can carry a stress only after the last sale. An earlier one is shown as the market.
    boolean asMarket =
        economy.followsIndex()
            && economy.hasShocks()
            && economy.start() <= model.marketRisk().lastSale();
    int first = economy.start();
    String index = MacroSeries.USED_INDEX.label();
    if (asMarket) {
      series.remove(index);
    } else if (economy.followsIndex() && !series.containsKey(index)) {
      series.put(index, month -> INDEX_BASE * economy.indexRatio(month));
      first--; // given back, the table's first level is read as the baseline
    }
    int own =
        scenario instanceof Scenario.Given given
            ? given.months().max().orElseThrow() - economy.start() + 1
            : 0;
    int end =
        months.isBlank()
            ? economy.start() + Math.max(PUBLISHED_HORIZON, own)
            : first + months.integer(Quantity.TERM);
    boolean changes = asMarket || !market.isEmpty();
    List<String> segments =
        market.isEmpty() ? List.of("") : List.copyOf(market.bySegment().keySet());
    boolean bySegment = !segments.equals(List.of(""));

    List<Object> header = new ArrayList<>(List.of(MacroRoles.DATE.name()));
    header.addAll(series.keySet());
    if (changes) {
      header.addAll(
          bySegment
              ? List.of(MacroRoles.MARKET.name(), MacroRoles.SEGMENT.name())
              : List.of(MacroRoles.MARKET.name()));
    }
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (int month = first; month < end; month++) {
      for (String segment : segments) {
        List<Object> row = new ArrayList<>(List.of(Months.text(month)));
        for (IntFunction<Object> level : series.values()) {
          row.add(segment.equals(segments.get(0)) ? level.apply(month) : ""); // once a month
        }
        Collections.addAll(
            row,
            asMarket ? economy.factor(month, segment) - 1 : market.at(month, segment),
            segment);
        rows.add(row.subList(0, header.size()));
      }
    }
    if (model.synthetic()) {
      header.add(MacroRoles.SYNTHETIC);
    }
    return Grid.ofRows(rows);
  }
}
