package recoup.kinds.panel;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.table.Column;
import recoup.table.Row;

/** Guards against a spreadsheet's rounding of long account numbers, which merges loans. */
public final class AccountIds {
  private static final Pattern ROUNDED = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d\\d");

  private AccountIds() {}

  /** The account's name, unless it was saved as 1.00023E+11 or the like. */
  static String whole(String id, Supplier<String> place) {
    if (id.indexOf('+') > 0 && ROUNDED.matcher(id).matches()) {
      throw Failure.value(
          "The account in %s is %s, a long number that a spreadsheet has rounded; give the"
              + " original file, or import that column as text before saving.",
          place.get(), id);
    }
    return id;
  }

  /** A row's account; empty if it is missing. */
  public static String of(Row row, Column column) {
    return whole(row.text(column), () -> "row " + row.number());
  }
}
