package recoup.kinds.economy;

import java.util.ArrayList;
import java.util.List;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.model.economy.Economy;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.Scenario;
import recoup.model.residual.ResidualModel;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/** The macro table that a scenario amounts to, which can be edited and given back as a scenario. */
public final class ScenarioTable {
  private static final int PUBLISHED_HORIZON = 48;

  private ScenarioTable() {}

  /** The months from the scenario's start: 48 if blank, or all those of a longer table. */
  public static Grid of(ResidualModel model, Scenario scenario, Field months) {
    model.outlook().requireMacroTerms();
    Economy economy = model.outlook().under(scenario);
    int own =
        scenario instanceof Scenario.Given given
            ? given.table().months().max().orElseThrow() - economy.start() + 1
            : 0;
    int count = months.isBlank() ? Math.max(PUBLISHED_HORIZON, own) : months.integer(Quantity.TERM);
    List<List<Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of(MacroRoles.DATE.name())));
    economy.series().forEach(series -> rows.get(0).add(series.label()));
    for (int month = economy.start(); month < economy.start() + count; month++) {
      List<Object> row = new ArrayList<>(List.of(Months.text(month)));
      for (MacroSeries series : economy.series()) {
        row.add(economy.find(series, month));
      }
      rows.add(row);
    }
    if (model.synthetic()) {
      rows.get(0).add(MacroRoles.SYNTHETIC);
    }
    return Grid.ofRows(rows);
  }
}
