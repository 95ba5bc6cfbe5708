package recoup.kinds.columns;

import recoup.base.Words;
import recoup.table.Row;

/** Counts the rows that have something in common, and remembers the first. */
public final class RowCount {
  private static final int ROWS_TO_A_STRAY = 100;

  private long count;
  private long first;

  public void add(Row row) {
    if (count++ == 0) {
      first = row.number();
    }
  }

  public long count() {
    return count;
  }

  /** Whether they are at most one in a hundred of so many rows. */
  public boolean areStrays(long rows) {
    return count * ROWS_TO_A_STRAY <= rows;
  }

  /** "2 rows (first in row 7)". */
  public String inWords() {
    return Words.count(count, "row") + " (first in row " + first + ")";
  }
}
