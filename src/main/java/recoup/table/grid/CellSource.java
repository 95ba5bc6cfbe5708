package recoup.table.grid;

/** Rows of cells that can be read again and again, also in the middle of another reading. */
public interface CellSource {
  /** Takes rows one at a time. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Takes a row, which may be shorter or longer than others, and says whether to go on.
     *
     * @param number the row's place as its user would count it, from 1
     */
    boolean visit(long number, Object[] cells);
  }

  /** Shows the rows to the visitor in order. Blank rows may be passed over. */
  void scan(Visitor visitor);

  /** How the cells are stored. */
  default Storage storage() {
    return Storage.CELLS;
  }

  /** The same rows for a look on the side, which a progress bar should not follow. */
  default CellSource quietly() {
    return this;
  }
}
