package recoup.kinds.portfolio;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import recoup.base.Failure;

/**
 * Counts the rows that have each kind of error or caution. Texts are of one kind if they differ
 * only in their numbers. Not thread-safe.
 */
public final class ReasonCounts {
  /** Further kinds are counted together, so that a large file of bad rows fills no memory. */
  private static final int MOST_KINDS = 1000;

  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,-]*");

  /** The rows of one kind, with the number and the text of the first. */
  public record Counted(long rows, long firstRow, String text) {}

  private final Map<String, Counted> byKind = new HashMap<>();

  /** What texts of one kind have in common. */
  public static String kind(String text) {
    return NUMBER.matcher(text).replaceAll("0");
  }

  public void add(long row, String text) {
    String kind = kind(text);
    boolean room = byKind.size() < MOST_KINDS || byKind.containsKey(kind);
    byKind.merge(
        room ? kind : "",
        new Counted(1, row, room ? text : "Other reasons."),
        (old, one) -> new Counted(old.rows + 1, old.firstRow, old.text));
  }

  /**
   * The failure of a portfolio in which these reasons left nothing to add up, since a loss of 0
   * must not stand for one that could not be read. {@code noun} is what a row is, such as "lease".
   */
  public Failure nothingValued(String noun) {
    List<Counted> all = commonest(Integer.MAX_VALUE);
    return all.isEmpty()
        ? Failure.value("The table has no %ss under its header.", noun)
        : Failure.value(
            "No %s could be valued, of %s. The commonest reason: %s",
            noun, all.stream().mapToLong(Counted::rows).sum(), all.get(0).text());
  }

  /** The commonest first. If there are more than {@code most}, the last stands for the rest. */
  public List<Counted> commonest(int most) {
    List<Counted> all =
        byKind.values().stream()
            .sorted(
                Comparator.comparingLong(Counted::rows)
                    .reversed()
                    .thenComparingLong(Counted::firstRow)
                    .thenComparing(Counted::text))
            .toList();
    if (all.size() <= most) {
      return all;
    }
    List<Counted> rest = all.subList(most - 1, all.size());
    Counted others =
        new Counted(
            rest.stream().mapToLong(Counted::rows).sum(),
            rest.stream().mapToLong(Counted::firstRow).min().orElseThrow(),
            "Other reasons.");
    return Stream.concat(all.stream().limit(most - 1L), Stream.of(others)).toList();
  }
}
