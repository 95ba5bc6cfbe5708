package recoup.base;

import com.google.errorprone.annotations.FormatMethod;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What a fit did with its rows, and what its user should know. It ends up in the model table. Not
 * thread-safe: give each thread its own, and {@link #merge} them.
 */
public final class FitLog {
  /**
   * The rows left out for one reason.
   *
   * @param unusable whether they count toward the majority that fails a fit
   * @param example the first such row and its value, or empty
   */
  public record Dropped(String reason, long rows, boolean unusable, String example) {
    private String inWords() {
      return reason + ": " + rows + (example.isEmpty() ? "" : ", first in " + example);
    }

    private Dropped plus(Dropped more) {
      return new Dropped(reason, rows + more.rows, unusable, example);
    }
  }

  private final Map<String, Dropped> dropped = new TreeMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final RepeatedRows repeats = new RepeatedRows();
  private final Map<String, SpreadCounter> spreads = new LinkedHashMap<>();
  private long used;

  /** Counts a row that the fit uses. */
  public void use() {
    used++;
  }

  /** Takes a hash of all the cells of a usable row, for {@link #warnOfRepeatedRows}. */
  public void see(long rowHash) {
    repeats.add(rowHash);
  }

  /** Warns if the rows seen so far hold the same rows twice. */
  public void warnOfRepeatedRows() {
    repeats.warning().ifPresent(this::warn);
  }

  /** Counts an unusable row. The reason is short and the same for all its rows: "no price". */
  public void drop(String reason) {
    drop(reason, () -> "");
  }

  /** Counts an unusable row; {@code example} is asked for only if it is the first of its reason. */
  public void drop(String reason, Supplier<String> example) {
    String shown = dropped.containsKey(reason) ? "" : example.get();
    add(new Dropped(reason, 1, true, shown));
  }

  /** Counts a sound row that is left out by design, such as one after a cut-off. */
  public void exclude(String reason) {
    add(new Dropped(reason, 1, false, ""));
  }

  /**
   * The counter of an input's spread, under the name that its report's cases give it. It belongs to
   * the fit's own log, and is not merged.
   */
  public SpreadCounter spread(String input) {
    return spreads.computeIfAbsent(input, SpreadCounter::new);
  }

  /** The spread of each input that had any value, in the order in which they were first named. */
  public List<FittedSpread> spreads() {
    return spreads.values().stream().flatMap(counter -> counter.spread().stream()).toList();
  }

  /** Records a choice that the fit made. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** The same, written as for {@link Words#format}. */
  @FormatMethod
  public void note(String format, Object... args) {
    note(Words.format(format, args));
  }

  /** Records something that could mislead the model's user. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** The same, written as for {@link Words#format}. */
  @FormatMethod
  public void warn(String format, Object... args) {
    warn(Words.format(format, args));
  }

  /** Adds the log of a later part of the same rows. */
  public void merge(FitLog other) {
    used += other.used;
    repeats.merge(other.repeats);
    other.dropped.values().forEach(this::add);
    notes.addAll(other.notes);
    warnings.addAll(other.warnings);
  }

  /** Fails if no row was used, or if more were unusable than used. */
  public void requireMostRowsUsable() {
    long unusable = dropped().stream().filter(Dropped::unusable).mapToLong(Dropped::rows).sum();
    if (used == 0 && dropped.isEmpty()) {
      throw Failure.value("The table has no rows under its header; select the data as well.");
    }
    if (used == 0 || unusable > used) {
      throw Failure.value(
          "Only %s of %s can be used (%s); mend or remove the others, or check which columns are"
              + " read.",
          used, Words.count(read(), "row"), reasons());
    }
  }

  public long used() {
    return used;
  }

  /** Rows used and left out, together. */
  public long read() {
    return used + dropped.values().stream().mapToLong(Dropped::rows).sum();
  }

  public List<Dropped> dropped() {
    return List.copyOf(dropped.values());
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void add(Dropped rows) {
    dropped.merge(rows.reason(), rows, Dropped::plus);
  }

  private String reasons() {
    return dropped.values().stream().map(Dropped::inWords).collect(Collectors.joining("; "));
  }
}
