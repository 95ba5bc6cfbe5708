package recoup.table.cell;

/**
 * A number with the format that shows it as its source did. Only a copy that is to be written holds
 * one.
 */
public record Formatted(double value, String format) {}
