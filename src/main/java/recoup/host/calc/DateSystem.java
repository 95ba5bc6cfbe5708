package recoup.host.calc;

import com.google.common.collect.ImmutableSet;
import com.sun.star.util.Date;
import recoup.call.WorksheetFunction;
import recoup.kinds.Kinds;

/** Recoup reads a date's number as days from 1899-12-30, and a workbook may count from 1904. */
final class DateSystem {
  /** The arguments that are dates or may hold them, apart from the tables that fits take. */
  private static final ImmutableSet<String> DATED =
      ImmutableSet.of(
          "date", "end_date", "cutoff", "scenario", "vehicle", "values", "start", "leases");

  private DateSystem() {}

  /** Whether the function's result may depend on the date system. */
  static boolean mattersTo(WorksheetFunction function) {
    return function.parameters().stream()
        .map(WorksheetFunction.Parameter::name)
        .anyMatch(
            name ->
                DATED.contains(name)
                    || Kinds.ALL.stream().anyMatch(kind -> kind.inputs().contains(name)));
  }

  /** Whether the document counts days as Recoup does. */
  static boolean isStandard(Object document) {
    Date zero = (Date) Uno.get(document, "NullDate");
    return zero.Year == 1899 && zero.Month == 12 && zero.Day == 30;
  }
}
