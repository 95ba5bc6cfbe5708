package recoup.table.grid;

import com.google.common.collect.ImmutableMap;

/**
 * A setting that a fit knows.
 *
 * @param byDefault what serves when it is not given, as a user would type it; empty if nothing does
 * @param choices the words that it may be, each with a line on it, for a dialog to offer in order
 */
public record Option(
    String key,
    String byDefault,
    String description,
    ValueKind takes,
    ImmutableMap<String, String> choices) {
  /** What its value is. */
  public enum ValueKind {
    VALUE,
    /** A word, or the name of a table's file, which the command then opens. */
    WORD_OR_FILE,
    /** Headers of the data, with commas between. */
    COLUMNS
  }

  public Option(String key, String byDefault, String description) {
    this(key, byDefault, description, ValueKind.VALUE, ImmutableMap.of());
  }

  /** An option whose value is a word or a file's name; see {@link Options#table}. */
  public static Option orFile(String key, String byDefault, String description) {
    return new Option(key, byDefault, description, ValueKind.WORD_OR_FILE, ImmutableMap.of());
  }

  /** An option that lists columns, and by default none. */
  public static Option ofColumns(String key, String description) {
    return new Option(key, "", description, ValueKind.COLUMNS, ImmutableMap.of());
  }

  /** The same option, with the choices that a dialog offers. */
  public Option offering(ImmutableMap<String, String> lines) {
    return new Option(key, byDefault, description, takes, lines);
  }

  public boolean takesFile() {
    return takes == ValueKind.WORD_OR_FILE;
  }
}
