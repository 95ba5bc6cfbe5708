package recoup.kinds.panel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.kinds.columns.RowCount;
import recoup.kinds.columns.ZeroColumn;
import recoup.kinds.columns.ZeroMark;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.cell.Cells;

/**
 * Reads a panel's optional cells. Dropping a row would break the loan's history, so an invalid cell
 * is taken as missing, and counted.
 */
final class OptionalCells {
  /** The columns that are empty in any month in which nothing happens. */
  private static final Set<Role> EVENTS =
      Set.of(LoanRoles.COLLECTIONS, LoanRoles.CHARGED_OFF, LoanRoles.PROCEEDS, LoanRoles.SALE_DATE);

  private record Empty(Column column, RowCount tally) {}

  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, String> examples = new HashMap<>();

  /** Counted over all the tables, since one month's file may have no charge-off or sale. */
  private final Map<String, Empty> emptyByRole = new LinkedHashMap<>();

  /** Whether the cell holds no value, which is then counted. Ask once for each cell. */
  boolean isEmpty(Row row, Column column) {
    boolean missing = ZeroMark.isMarkOrMissing(row.cell(column.index()));
    if (missing) {
      emptyByRole
          .computeIfAbsent(column.role().name(), first -> new Empty(column, new RowCount()))
          .tally
          .add(row);
    }
    return missing;
  }

  /** The cell's number; NaN if it is missing or invalid. */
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

  /** The same, but a blank or a dash is 0 if the options say so. */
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
    reportEmpty(log);
  }

  /** Names the columns with cells missing, once the log has counted the rows. */
  private void reportEmpty(FitLog log) {
    for (Empty empty : emptyByRole.values()) {
      if (empty.tally.count() >= log.used()) {
        reportWhole(empty.column, log);
      } else if (!EVENTS.contains(empty.column.role())) {
        String text = empty.column.header() + " is missing in " + empty.tally.inWords() + ".";
        if (empty.tally.areStrays(log.used())) {
          log.note(text);
        } else {
          log.warn(text + " Unless those rows are like the others, the LGD is biased.");
        }
      }
    }
  }

  private static void reportWhole(Column column, FitLog log) {
    Role role = column.role();
    String what = "The column " + column.header() + " has no value in any row";
    String without = "give the option " + role.name() + "=none";
    if (role.equals(LoanRoles.COLLECTIONS)) {
      throw Failure.value(
          "%s, as if no loan ever paid; fill it, or %s to take the cash from the fall in balance.",
          what, without);
    }
    String effect =
        switch (role.name()) {
          case "charged_off" -> "no loan is flagged as charged off";
          case "proceeds" -> "no sale has proceeds";
          case "sale_date" -> "any sale is dated by its row";
          case "value", "ltv", "original_balance" -> "no row has an LTV";
          default -> "";
        };
    log.warn(
        effect.isEmpty()
            ? what + "."
            : Words.format("%s, so %s. If it was never filled in, %s.", what, effect, without));
  }
}
