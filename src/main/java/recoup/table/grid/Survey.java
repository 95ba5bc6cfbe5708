package recoup.table.grid;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.table.cell.Cells;

/**
 * A look over a column's cells, for those that show how it is written.
 *
 * @param column its position, or {@link #ALL_COLUMNS}
 */
public record Survey(CellSource source, int column) {
  static final int ALL_COLUMNS = -1;

  private static final int CELLS_SURVEYED = 50_000;
  private static final int MAX_DOUBTFUL_PER_CLEAR = 30;

  /** Makes a survey once. If the source cannot be read, no later cell has it read again. */
  static <T> Supplier<T> once(Supplier<T> survey) {
    Supplier<Supplier<T>> outcome =
        Suppliers.memoize(
            () -> {
              try {
                return Suppliers.ofInstance(survey.get());
              } catch (Failure unreadable) {
                return () -> {
                  throw unreadable;
                };
              }
            });
    return () -> outcome.get().get();
  }

  /** Counts what the first distinct cells of a type show. */
  public <C, T> Multiset<T> count(Class<C> type, Function<C, T> shows) {
    Multiset<T> shown = HashMultiset.create();
    Set<Object> seen = ConcurrentHashMap.newKeySet();
    source
        .quietly()
        .scanBatches(
            batch -> unseen(batch, type, seen),
            cells -> {
              for (C cell : cells) {
                if (shown.size() < CELLS_SURVEYED && seen.add(cell)) {
                  shown.add(shows.apply(cell));
                }
              }
              return shown.size() < CELLS_SURVEYED;
            });
    return shown;
  }

  /** A batch's cells of a type, without those that have been seen by now. */
  private <C> List<C> unseen(RowBatch batch, Class<C> type, Set<Object> seen) {
    List<C> found = new ArrayList<>();
    for (Object[] cells : batch.rows()) {
      int end = column == ALL_COLUMNS ? cells.length : Math.min(cells.length, column + 1);
      for (int c = Math.max(0, column); c < end; c++) {
        if (type.isInstance(cells[c]) && !seen.contains(cells[c])) {
          found.add(type.cast(cells[c]));
        }
      }
    }
    return found;
  }

  /** The column's first cells that are not blank, as text. */
  List<String> first(int most) {
    List<String> texts = new ArrayList<>();
    all(
        cell -> {
          if (!Cells.isBlank(cell)) {
            texts.add(Cells.trim(Cells.text(cell)));
          }
          return texts.size() < most;
        });
    return texts;
  }

  /** Whether all of the column's first cells pass a test. It stops at one that does not. */
  boolean all(Predicate<Object> test) {
    boolean[] passed = {true};
    source
        .quietly()
        .scan(
            (number, cells) -> {
              passed[0] = column >= cells.length || test.test(cells[column]);
              return passed[0] && number < CELLS_SURVEYED;
            });
    return passed[0];
  }

  /** Whether the cells show one way and never the other, and too often for a slip of the hand. */
  static <T> boolean settles(Multiset<T> shown, T way, T other, T either) {
    return shown.contains(way)
        && !shown.contains(other)
        && shown.count(way) * MAX_DOUBTFUL_PER_CLEAR >= shown.count(either);
  }
}
