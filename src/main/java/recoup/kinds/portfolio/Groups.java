package recoup.kinds.portfolio;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;

/** A tally for each level of the option {@code by}, whatever its case. Not thread-safe. */
public final class Groups<T> {
  /** Later levels share one group, so that a column of identifiers fills no memory. */
  public static final int MOST_LEVELS = 1000;

  private static final String BLANK = "(blank)";
  private static final String LATER = "(all further levels)";

  /** A level as it was first written, with its tally. */
  public record Level<T>(String name, T tally) {}

  private final String by;
  private final Function<Row, String> level;
  private final Supplier<T> empty;
  private final Map<String, Level<T>> levels = new HashMap<>();

  /** Groups rows by any text. */
  public Groups(String by, Function<Row, String> level, Supplier<T> empty) {
    this.by = by;
    this.level = level;
    this.empty = empty;
  }

  /** Groups rows by the column that {@code by} names: its header, or else its role. */
  public static <T> Groups<T> byColumn(
      Table table, List<Role> roles, String by, Supplier<T> empty) {
    List<String> headers = table.header().names();
    List<Integer> found =
        IntStream.range(0, headers.size())
            .filter(c -> Names.key(headers.get(c)).equals(Names.key(by)))
            .boxed()
            .toList();
    if (found.isEmpty()) {
      found =
          roles.stream()
              .filter(role -> Names.key(role.name()).equals(Names.key(by)))
              .flatMap(role -> table.candidates(role).stream())
              .toList();
    }
    if (found.size() != 1) {
      throw Failure.value(
          "The option by names the column %s, which the table %s%s (the headers are %s).",
          Words.quote(by),
          found.isEmpty() ? "lacks" : "has more than once",
          found.isEmpty()
              ? Names.nearest(by, headers).map(near -> "; did you mean " + near + "?").orElse("")
              : "",
          table.header().listed());
    }
    int column = found.get(0);
    return new Groups<>(by, row -> Cells.trim(Cells.text(row.cell(column))), empty);
  }

  /** What the rows are grouped by. */
  public String by() {
    return by;
  }

  /** The tally of the row's level. */
  public T of(Row row) {
    String text = level.apply(row);
    String name = text.isEmpty() ? BLANK : text;
    Level<T> known = levels.get(name.toLowerCase(Locale.ROOT));
    if (known != null) {
      return known.tally();
    }
    String kept = levels.size() < MOST_LEVELS ? name : LATER;
    return levels
        .computeIfAbsent(kept.toLowerCase(Locale.ROOT), key -> new Level<>(kept, empty.get()))
        .tally();
  }

  /** Whole numbers in order of size, then other texts, then the levels in brackets. */
  public List<Level<T>> levels() {
    return levels.entrySet().stream()
        .sorted(
            Comparator.comparingLong((Map.Entry<String, Level<T>> entry) -> rank(entry.getKey()))
                .thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static long rank(String level) {
    if (level.matches("\\d{1,15}")) {
      return Long.parseLong(level);
    }
    return level.startsWith("(") ? Long.MAX_VALUE : Long.MAX_VALUE - 1;
  }
}
