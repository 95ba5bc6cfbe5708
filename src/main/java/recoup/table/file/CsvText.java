package recoup.table.file;

import java.util.regex.Pattern;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.Cells;

/**
 * Cells as CSV fields and back. Text that a spreadsheet would open as a formula or an error gets a
 * leading apostrophe, which reading takes off again.
 */
final class CsvText {
  private static final Pattern NEEDS_GUARD = Pattern.compile("'*[-=+@#\\t\\r]");
  private static final Pattern HARMLESS = Pattern.compile("-|[-+]?[\\d.,]+(?:[eE][-+]?\\d+)?%?");

  private CsvText() {}

  static String fromCell(Object cell) {
    if (cell instanceof String text
        && NEEDS_GUARD.matcher(text).lookingAt()
        && !HARMLESS.matcher(text).matches()) {
      return "'" + text;
    }
    return Cells.text(cell);
  }

  static Object toCell(String field) {
    if (field.startsWith("'") && NEEDS_GUARD.matcher(field).lookingAt()) {
      return field.substring(1);
    }
    return field.startsWith("#")
        ? ErrorKind.fromText(field).<Object>map(Failure::inCell).orElse(field)
        : field;
  }
}
