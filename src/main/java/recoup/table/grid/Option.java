package recoup.table.grid;

/**
 * A setting that a fit knows.
 *
 * @param byDefault what serves when it is not given, as a user would type it; empty if nothing does
 */
public record Option(String key, String byDefault, String description) {}
