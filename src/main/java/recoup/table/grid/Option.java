package recoup.table.grid;

/**
 * A setting that a fit knows.
 *
 * @param byDefault what serves when it is not given, as a user would type it; empty if nothing does
 * @param takesFile whether its value may name a table's file, which the command then opens
 */
public record Option(String key, String byDefault, String description, boolean takesFile) {
  public Option(String key, String byDefault, String description) {
    this(key, byDefault, description, false);
  }

  /** An option whose value is a word or a file's name; see {@link Options#table}. */
  public static Option orFile(String key, String byDefault, String description) {
    return new Option(key, byDefault, description, true);
  }
}
