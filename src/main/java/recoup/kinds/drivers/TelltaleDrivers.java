package recoup.kinds.drivers;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.kinds.columns.NamedColumn;
import recoup.kinds.columns.NamedColumns;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverRows;
import recoup.model.drivers.DriverValues;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** Warns of drivers that give the outcome away, from some of the rows that a fit has read. */
public final class TelltaleDrivers {
  private static final int ROWS_COMPARED = 5_000;

  private TelltaleDrivers() {}

  /** {@code outcome} gives each row's by its place, and a sentence calls it {@code name}. */
  public static void warn(DriverRows rows, String name, IntToDoubleFunction outcome, FitLog log) {
    List<Driver> drivers = rows.drivers();
    if (drivers.isEmpty()) {
      return;
    }
    int[] some = rows.some(ROWS_COMPARED).toArray();
    Object[][] cells = new Object[some.length + 1][drivers.size() + 1];
    cells[0] = Stream.concat(drivers.stream().map(Driver::name), Stream.of("#")).toArray();
    for (int i = 0; i < some.length; i++) {
      cells[i + 1][drivers.size()] = 0.0; // so that a loan whose drivers are blank is still a row
      DriverValues loan = rows.values(some[i]);
      for (int slot = 0; slot < drivers.size(); slot++) {
        double x = loan.number(slot);
        cells[i + 1][slot] =
            !drivers.get(slot).numeric() ? loan.text(slot) : Double.isNaN(x) ? Cells.BLANK : x;
      }
    }
    NamedColumns columns =
        new NamedColumns(
            drivers.stream().map(d -> new NamedColumn(d.name(), d.numeric(), "")).toList());

    columns.warnOfRepeats(
        Table.byHeaders(Grid.of(cells), columns.after(List.of()), Options.NONE),
        name,
        row -> outcome.applyAsDouble(some[(int) row.number() - 2]),
        log);
  }
}
