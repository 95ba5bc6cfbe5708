package recoup.kinds.panel;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.kinds.columns.ZeroColumn;
import recoup.kinds.columns.ZeroMark;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.cell.Cells;

/**
 * Reads the cells that a panel's row can do without. The row must stay for the sake of the loan's
 * states, so a cell that cannot be meant is taken as missing, and counted.
 */
final class OptionalCells {
  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, String> examples = new HashMap<>();
  private final EmptyCells empty = new EmptyCells();

  /** Whether the cell holds no value, which is then counted. Ask once for each cell. */
  boolean isEmpty(Row row, Column column) {
    boolean missing = ZeroMark.isMarkOrMissing(row.cell(column.index()));
    if (missing) {
      empty.add(row, column);
    }
    return missing;
  }

  /** The cell's number; NaN if it is missing or cannot be meant. */
  double number(Row row, Column column, DoublePredicate sound) {
    if (isEmpty(row, column)) {
      return Double.NaN;
    }
    Object cell = row.field(column).cell();
    double x = column.notation().number(cell);
    if (Double.isFinite(x) && sound.test(x)) {
      return x;
    }
    count(column.header() + " is not a number, or is out of range,", cell, row.number());
    return Double.NaN;
  }

  /** The same, but 0 for a mark that the options call so. */
  double number(Row row, ZeroColumn zeros, DoublePredicate sound) {
    return zeros.isMarkedZero(row) ? 0 : number(row, zeros.column(), sound);
  }

  /** Counts a cell under its column's fault, such as "Field 5 is not a number". */
  void count(String fault, Object cell, long row) {
    counts.merge(fault, 1L, Long::sum);
    examples.computeIfAbsent(fault, first -> Cells.show(cell) + " in row " + row);
  }

  /** Warns of each column's count, and fails if one is mostly unreadable. */
  void report(FitLog log) {
    counts.forEach(
        (fault, count) -> {
          String what =
              fault + " in " + Words.count(count, "row") + " (first " + examples.get(fault) + ")";
          if (2 * count > log.used()) {
            throw Failure.value(
                "%s, which is most of them; check which column is read, and its unit.", what);
          }
          log.warn(what + ", where it was taken as missing.");
        });
    empty.report(log);
  }
}
