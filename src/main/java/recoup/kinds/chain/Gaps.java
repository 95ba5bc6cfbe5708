package recoup.kinds.chain;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.table.Cells;
import recoup.table.Column;
import recoup.table.Row;

/**
 * Reads the cells that a panel's row can do without. The row must stay for the sake of the loan's
 * states, so a cell that cannot be meant is taken as missing, and counted.
 */
final class Gaps {
  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, String> examples = new HashMap<>();

  /** The cell's number; NaN if it is missing or cannot be meant. */
  double number(Row row, Column column, DoublePredicate sound) {
    if (row.isMissing(column)) {
      return Double.NaN;
    }
    double x = column.notation().number(row.field(column).cell());
    if (Double.isFinite(x) && sound.test(x)) {
      return x;
    }
    counts.merge(column.header(), 1L, Long::sum);
    examples.computeIfAbsent(
        column.header(),
        header -> Cells.show(row.cell(column.index())) + " in row " + row.number());
    return Double.NaN;
  }

  /** Warns of each column's count, and fails if one is mostly unreadable. */
  void report(FitLog log) {
    counts.forEach(
        (header, count) -> {
          String what =
              header
                  + " is not a number, or is out of range, in "
                  + Words.count(count, "row")
                  + " (first "
                  + examples.get(header)
                  + ")";
          if (2 * count > log.used()) {
            throw Failure.value(
                "%s, which is most of them; check which column is read, and its unit.", what);
          }
          log.warn(what + ", where it was taken as missing.");
        });
  }
}
