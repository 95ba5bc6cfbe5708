package recoup.table.grid;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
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

  /**
   * Shows what some work makes of each batch of rows, in order and on the calling thread, while the
   * visitor says to go on. For a text file, several threads do that work ahead of the visitor, so
   * it must change nothing. Otherwise a batch is one row, which is shown before the next is read.
   */
  default <T> void scanBatches(Function<RowBatch, T> work, Predicate<T> visitor) {
    scan(
        (number, cells) ->
            visitor.test(work.apply(new RowBatch(number, List.<Object[]>of(cells)))));
  }

  /** The same, for work on single rows that does not need their numbers. */
  default <T> void scanInParallel(Function<Object[], T> work, Predicate<T> visitor) {
    scanBatches(
        batch -> {
          List<T> results = new ArrayList<>(batch.rows().size());
          for (Object[] cells : batch.rows()) {
            results.add(work.apply(cells));
          }
          return results;
        },
        results -> Iterables.all(results, visitor::test));
  }

  /** How the cells are stored. */
  default Storage storage() {
    return Storage.CELLS;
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
