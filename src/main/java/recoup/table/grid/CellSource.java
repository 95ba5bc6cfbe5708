package recoup.table.grid;

import java.util.Map;
import java.util.function.Consumer;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.table.cell.Formatted;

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

  /** How many threads may share the work on its rows. With more than 1, rows are read ahead. */
  default int threads() {
    return 1;
  }

  /** The same rows for a look on the side, which a progress bar should not follow. */
  default CellSource quietly() {
    return this;
  }

  /**
   * The same rows. If they have number formats, the listener hears each row's formatted cells, by
   * position, just before the row is shown.
   */
  default CellSource tellingFormats(Consumer<Map<Integer, Formatted>> listener) {
    return this;
  }

  /** The name of its file, without the folder; empty if it is not from one. */
  default String fileName() {
    return "";
  }

  /** Tells a fit's user what the cells do not show, such as that some rows are hidden. */
  default void describe(FitLog log) {}

  /** A message about this source, which names it if it is one of several: {@link NamedSource}. */
  default String about(String message) {
    return message;
  }

  /** The same, for a failure. */
  default Failure about(Failure failure) {
    String reason = about(failure.reason());
    return reason.equals(failure.reason()) ? failure : failure.because(reason);
  }

  /** The warning for a fit of rows that its user does not see. */
  static String hiddenRows(String place, long rows) {
    return Words.format(
        "%s has %s, which the fit included. To fit only the rows that show, copy them to a new"
            + " sheet.",
        place, Words.count(rows, "hidden row"));
  }
}
