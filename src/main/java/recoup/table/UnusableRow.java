package recoup.table;

import recoup.table.cell.Cells;

/** Says that a fit must skip a row, and why. */
public final class UnusableRow extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String category;
  private final long row;
  private final String header;
  private final transient Object cell;

  UnusableRow(String category, long row, String header, Object cell) {
    super(category, null, false, false);
    this.category = category;
    this.row = row;
    this.header = header;
    this.cell = cell;
  }

  /** The reason under which such rows are counted, such as "value is missing". */
  public String category() {
    return category;
  }

  /** The row and its cell. */
  public String example() {
    return "row " + row + ", where " + header + " is " + Cells.show(cell);
  }
}
