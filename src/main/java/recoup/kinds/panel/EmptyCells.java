package recoup.kinds.panel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.kinds.columns.RowCount;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;

/**
 * Counts a panel's cells that hold no value. It counts by role over all the tables, since one
 * month's file may well have no charge-off or sale.
 */
final class EmptyCells {
  /** The columns that are empty in any month in which nothing happens. */
  private static final Set<Role> EVENTS =
      Set.of(LoanRoles.COLLECTIONS, LoanRoles.CHARGED_OFF, LoanRoles.PROCEEDS, LoanRoles.SALE_DATE);

  private record Empty(Column column, RowCount tally) {}

  private final Map<String, Empty> byRole = new LinkedHashMap<>();

  void add(Row row, Column column) {
    byRole
        .computeIfAbsent(column.role().name(), first -> new Empty(column, new RowCount()))
        .tally()
        .add(row);
  }

  /** Names the columns with cells missing, once the log has counted the rows. */
  void report(FitLog log) {
    for (Empty empty : byRole.values()) {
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
