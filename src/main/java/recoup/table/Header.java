package recoup.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.base.Words;

/**
 * A table's header row.
 *
 * @param row its number in the source, from 1
 */
public record Header(long row, List<String> names) {
  private static final int ROWS_SEARCHED = 30;

  public Header {
    names = List.copyOf(names);
  }

  /**
   * Finds the header under any titles: of the first rows, the one with the most wanted names, or
   * else the first of the fullest.
   */
  public static Header find(CellSource source, Predicate<String> wanted) {
    List<Header> candidates = new ArrayList<>();
    source
        .quietly()
        .scan(
            (number, cells) -> {
              if (number == 1 && cells.length > 0 && cells[0] instanceof Failure failure) {
                throw failure.metAt("The table");
              }
              if (!Cells.allBlank(cells)) {
                candidates.add(
                    new Header(
                        number, Arrays.stream(cells).map(Cells::text).map(Cells::trim).toList()));
              }
              return candidates.size() < ROWS_SEARCHED;
            });
    long fullest = candidates.stream().mapToLong(row -> row.count(name -> true)).max().orElse(0);
    return candidates.stream()
        .max(
            Comparator.comparingLong((Header row) -> row.count(wanted))
                .thenComparing(row -> 2 * row.count(name -> true) > fullest)
                .thenComparingLong(row -> -row.row))
        .orElseThrow(
            () -> Failure.value("The table is empty; give a header row with the data under it."));
  }

  /** The names that are not blank, for a reason to list. */
  public String listed() {
    return Words.list(names.stream().filter(name -> !name.isEmpty()).toList());
  }

  private long count(Predicate<String> test) {
    return names.stream().filter(name -> !name.isEmpty()).filter(test).count();
  }
}
