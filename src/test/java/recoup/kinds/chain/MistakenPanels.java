package recoup.kinds.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import recoup.kinds.Models;
import recoup.kinds.Scores;
import recoup.sample.SyntheticChargeOffs;
import recoup.sample.SyntheticPanel;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;
import recoup.testing.Formulas;

/** Clean tables, and ways to spoil them as users do. */
final class MistakenPanels {
  static final Grid PANEL = Grid.copyOf(new SyntheticPanel(2_500, 1));
  static final Grid CHARGE_OFFS = Grid.copyOf(new SyntheticChargeOffs(100, 1));

  private MistakenPanels() {}

  /** The table with each cell under a header made from its row. */
  static Grid refilled(Grid table, String header, Function<Object[], Object> cell) {
    List<Object[]> rows = Panels.rows(table);
    int column = column(table, header);
    rows.stream().skip(1).forEach(row -> row[column] = cell.apply(row));
    return Panels.grid(rows);
  }

  static Grid changed(Grid table, String header, DoubleFunction<Object> change) {
    int column = column(table, header);
    return refilled(table, header, row -> change.apply((Double) row[column]));
  }

  static Grid zerosAs(Grid table, String header, String mark) {
    return changed(table, header, x -> x == 0 ? mark : x);
  }

  /** The table with one cell replaced. The header is row 1. */
  static Grid with(Grid table, String header, int row, Object cell) {
    List<Object[]> rows = Panels.rows(table);
    rows.get(row - 1)[column(table, header)] = cell;
    return Panels.grid(rows);
  }

  static int column(Grid table, String header) {
    return Arrays.asList(Panels.rows(table).get(0)).indexOf(header);
  }

  static Formulas data(Grid table) {
    return Formulas.calc().with("DATA", table);
  }

  /** All of a model but what it says of its reading. */
  static List<Section> results(ModelTable model) {
    return model.sections().stream()
        .filter(section -> !Set.of("notes", "options").contains(section.name()))
        .toList();
  }

  static Scores scores(ModelTable model, String options, String... lines) {
    return new Scores(Models.of(model), Formulas.cells(lines), Options.parse(options), false);
  }

  /** Each scored row's result and reason, without the portfolio's own columns. */
  static List<String> scored(Scores scores, int ownColumns) {
    return Panels.rows(scores).stream()
        .skip(1)
        .map(row -> Arrays.stream(row).skip(ownColumns).map(Cells::text))
        .map(cells -> cells.collect(Collectors.joining(" ")))
        .toList();
  }
}
