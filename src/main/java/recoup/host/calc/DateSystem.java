package recoup.host.calc;

import com.sun.star.util.Date;
import java.util.regex.Pattern;
import recoup.call.WorksheetFunction;

/** Recoup reads a date's number as days from 1899-12-30, and a workbook may count from 1904. */
final class DateSystem {
  /** The arguments that are dates, or may hold them. */
  private static final Pattern DATED =
      Pattern.compile(".*date|cutoff|data|sales|panel|macro|scenario|vehicle|values");

  private DateSystem() {}

  /** Whether the function's result may depend on the date system. */
  static boolean mattersTo(WorksheetFunction function) {
    return function.parameters().stream().anyMatch(p -> DATED.matcher(p.name()).matches());
  }

  /** Whether the document counts days as Recoup does. */
  static boolean isStandard(Object document) {
    Date zero = (Date) Uno.get(document, "NullDate");
    return zero.Year == 1899 && zero.Month == 12 && zero.Day == 30;
  }
}
