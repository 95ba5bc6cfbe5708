package recoup.table.cell;

/**
 * A number with the format that shows it as its source did. Only a copy that is to be written holds
 * one.
 *
 * @param plain the cell as it is read: the same number, or a date as text
 */
public record Formatted(double value, String format, Object plain) {}
