package recoup.table.cell;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;
import recoup.base.ErrorKind;
import recoup.base.Failure;

/**
 * Cells as CSV fields and back. A field stays text, unless it is an error such as {@code #N/A} or a
 * whole number that would be written the same again. Text that a spreadsheet would open as a
 * formula or an error is written with a leading apostrophe, which reading takes off again.
 */
public final class CsvText {
  private static final int EXACT_DIGITS = 15;
  private static final String GUARDED = "-=+@#\t\r";
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final Pattern HARMLESS = Pattern.compile("-|[-+]?[\\d.,]+(?:[eE][-+]?\\d+)?%?");

  private CsvText() {}

  public static String fromCell(Object cell) {
    if (cell instanceof String text && needsGuard(text) && !HARMLESS.matcher(text).matches()) {
      return "'" + text;
    }
    return Cells.text(cell);
  }

  public static Object toCell(String field) {
    if (field.isEmpty()) {
      return Cells.BLANK;
    }
    char first = field.charAt(0);
    if (first == '\'' && needsGuard(field)) {
      return field.substring(1);
    }
    if (first == '#') {
      return ErrorKind.fromText(field).<Object>map(Failure::inCell).orElse(field);
    }
    return keepsAsNumber(field.length(), first) && DIGIT.matchesAllOf(field)
        ? (Object) (double) Long.parseLong(field)
        : field;
  }

  /** Whether so many digits, starting with this one, lose nothing by becoming a number. */
  public static boolean keepsAsNumber(int digits, int first) {
    return digits == 1 || (digits > 1 && digits <= EXACT_DIGITS && first != '0');
  }

  private static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && GUARDED.indexOf(text.charAt(first)) >= 0;
  }
}
