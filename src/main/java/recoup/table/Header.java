package recoup.table;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.cell.Garbled;
import recoup.table.grid.CellSource;
import recoup.table.unit.Heading;

/**
 * A table's header row.
 *
 * @param row its number in the source, from 1
 * @param titles the cells above it that are not blank
 */
public record Header(long row, List<String> names, List<String> titles) {
  private static final int ROWS_SEARCHED = 30;

  public Header {
    names = List.copyOf(names);
    titles = List.copyOf(titles);
  }

  static Header of(long row, Object[] cells) {
    return new Header(
        row,
        Arrays.stream(cells)
            .map(cell -> Cells.trim(Cells.text(cell).replace(Garbled.MARK, "")))
            .toList(),
        List.of());
  }

  /**
   * Finds the header under any titles: of the first rows, the one with the most wanted names, or
   * else the first of the fullest. Units in the row under it join their names.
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
                candidates.add(of(number, cells));
              }
              return candidates.size() < ROWS_SEARCHED;
            });
    if (candidates.isEmpty()) {
      throw source.about(
          Failure.value("The table is empty; give a header row with the data under it."));
    }
    Header found = likeliest(candidates, wanted);
    Header titled =
        new Header(
            found.row,
            found.names,
            candidates.stream()
                .filter(above -> above.row < found.row)
                .flatMap(above -> above.names.stream())
                .filter(text -> !text.isEmpty())
                .toList());
    return candidates.stream()
        .filter(next -> next.row > found.row)
        .findFirst()
        .map(titled::withUnits)
        .orElse(titled);
  }

  private static Header likeliest(List<Header> rows, Predicate<String> wanted) {
    int fullest = rows.stream().mapToInt(Header::width).max().orElseThrow();
    Map<String, Boolean> judged = new HashMap<>();
    Header best = rows.get(0);
    long most = -1;
    for (Header row : rows) {
      // An option's value for every row, such as ltv=1, is wanted too, and may be in rows of data.
      List<String> words = row.names.stream().filter(Header::hasLetter).toList();
      if (words.size() < most) {
        continue; // it cannot win, and matching names is slow
      }
      long count =
          words.stream().filter(name -> judged.computeIfAbsent(name, wanted::test)).count();
      if (count > most
          || (count == most && 2 * best.width() <= fullest && 2 * row.width() > fullest)) {
        best = row;
        most = count;
      }
    }
    return best;
  }

  private static boolean hasLetter(String name) {
    return name.chars().anyMatch(Character::isLetter);
  }

  /** A row of units has no numbers. If it has other words too, it also stays a row of the table. */
  private Header withUnits(Header next) {
    List<String> others =
        next.names.stream()
            .filter(text -> !Cells.isMissing(text) && !Heading.isUnit(text))
            .toList();
    if (next.count(Heading::isUnit) == 0
        || others.stream().anyMatch(CharMatcher.inRange('0', '9')::matchesAnyOf)) {
      return this;
    }
    List<String> joined = new ArrayList<>(names);
    for (int c = 0; c < Math.min(names.size(), next.names.size()); c++) {
      if (!names.get(c).isEmpty() && Heading.isUnit(next.names.get(c))) {
        joined.set(
            c, names.get(c) + " (" + CharMatcher.anyOf("()[]").trimFrom(next.names.get(c)) + ")");
      }
    }
    return new Header(others.isEmpty() ? next.row : row, joined, titles);
  }

  /** The names that are not blank, for a reason to list. */
  public String listed() {
    return Words.list(names.stream().filter(name -> !name.isEmpty()).toList());
  }

  /** How many columns have a name. */
  int width() {
    return (int) count(name -> true);
  }

  /** Whether another has the same names in the same places. */
  boolean isRepeatedBy(Header other) {
    return width() == other.width()
        && IntStream.range(0, Math.min(names.size(), other.names.size()))
            .allMatch(c -> names.get(c).equals(other.names.get(c)));
  }

  private long count(Predicate<String> test) {
    return names.stream().filter(name -> !name.isEmpty()).filter(test).count();
  }
}
