package recoup.layout;

import java.util.List;
import java.util.stream.IntStream;
import recoup.table.cell.Cells;

/**
 * A column of a table, or several that share a formula. In the table {@code loans}, the column
 * {@code ltv} gets the name {@code loans_ltv}. A value or a header that starts with = is a formula.
 *
 * <p>In a formula, {@code [ltv]} is that column's cell in the same row, {@code [^ltv]} the cell
 * above it, {@code [@]} the formula's own header, and {@code [*]} the row's typed cells.
 */
public record PageColumn(
    Kind kind,
    String key,
    List<?> headers,
    Format format,
    Format headerFormat,
    List<?> values,
    Rule rule) {
  /** Where the cells come from. */
  public enum Kind {
    GIVEN,
    TYPED,
    EACH,
    FLAG,
    ARRAY,
    /** An array formula that returns its own header. */
    HEADED,
    /** The same in a hidden column, past the sheet's widths. */
    HIDDEN,
    SPILL
  }

  /** Fixed values, such as labels or published figures. */
  public static PageColumn given(String key, String header, Format format, Object... values) {
    return given(key, header, format, List.of(values));
  }

  /** Fixed values, from a list. */
  public static PageColumn given(String key, String header, Format format, List<?> values) {
    return new PageColumn(Kind.GIVEN, key, List.of(header), format, format, values, Rule.ANY);
  }

  /** Evenly spaced numbers, such as a chart's axis. */
  public static PageColumn steps(
      String key, String header, Format format, double first, double step, int count) {
    return given(
        key,
        header,
        format,
        IntStream.range(0, count)
            .mapToObj(i -> Math.rint((first + i * step) * 1e9) / 1e9)
            .toList());
  }

  /** Values for the user to change. */
  public static PageColumn typed(
      String key, String header, Format format, Rule rule, List<?> values) {
    return new PageColumn(Kind.TYPED, key, List.of(header), format, format, values, rule);
  }

  /** A formula in each row. */
  public static PageColumn each(String key, String header, Format format, String formula) {
    return of(Kind.EACH, key, header, format, formula);
  }

  /** A remark on each row, highlighted where there is one. */
  public static PageColumn flag(String key, String header, String formula) {
    return of(Kind.FLAG, key, header, Format.TEXT, formula);
  }

  /** One array formula for the whole column: a single call, however many rows. */
  public static PageColumn array(String key, String header, Format format, String formula) {
    return of(Kind.ARRAY, key, header, format, formula);
  }

  /** An array formula whose first row is its header. */
  public static PageColumn headed(String key, Format format, String formula) {
    return of(Kind.HEADED, key, "", format, formula);
  }

  /** The same as working that the user does not see. Such columns come last. */
  public static PageColumn hidden(String key, String formula) {
    return of(Kind.HIDDEN, key, "", Format.TEXT, formula);
  }

  /** A further column of the array formula to its left. */
  public static PageColumn spill(String key, String header, Format format) {
    return of(Kind.SPILL, key, header, format, "");
  }

  /** The same, repeated under each header. The headers get the name {@code table_key_head}. */
  public PageColumn under(Format shownAs, Object... names) {
    return new PageColumn(kind, key, List.of(names), format, shownAs, values, rule);
  }

  int width() {
    return headers.size();
  }

  /** The given or typed value of a cell. Under several headers, each value is a list: a row. */
  Object value(int index, int offset) {
    Object value = index < values.size() ? values.get(index) : Cells.BLANK;
    if (value instanceof List<?> row) {
      return offset < row.size() ? row.get(offset) : Cells.BLANK;
    }
    return value;
  }

  private static PageColumn of(
      Kind kind, String key, String header, Format format, String formula) {
    return new PageColumn(
        kind, key, List.of(header), format, format, List.of("=" + formula), Rule.ANY);
  }
}
