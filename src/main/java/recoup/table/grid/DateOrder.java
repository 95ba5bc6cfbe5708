package recoup.table.grid;

import com.google.common.collect.Multiset;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.cell.Dates.Order;

/** Judges whether a column's dates put the day or the month first, as 01/02/2024 could either. */
final class DateOrder {
  private static final Pattern DOTTED = Pattern.compile("\\s*\\d+\\.");
  private static final int FEWEST_TURNED = 3;

  private final Options options;
  private final Supplier<Multiset<Order>> shown;

  DateOrder(Survey column, Options options) {
    this.options = options;
    this.shown = Survey.once(() -> column.count(Object.class, Dates::orderOf));
  }

  static boolean isGivenAsDayFirst(Options options) {
    return options.get(Notation.DATE_ORDER).choice("mdy", "dmy").equals("dmy");
  }

  /** Whether this doubtful text has its day first. Fails if nothing settles it. */
  boolean isDayFirst(String text) {
    if (Survey.settles(shown.get(), Order.DAY_FIRST, Order.MONTH_FIRST, Order.EITHER)) {
      return true;
    }
    if (Survey.settles(shown.get(), Order.MONTH_FIRST, Order.DAY_FIRST, Order.EITHER)) {
      return false;
    }
    if (options.has(Notation.DATE_ORDER.key())) {
      return isGivenAsDayFirst(options);
    }
    if (!shown.get().contains(Order.MONTH_FIRST) && DOTTED.matcher(text).lookingAt()) {
      return true; // dates with dots are day first wherever they are the custom
    }
    throw Failure.value(
        "The date %s could have its day or its month first, and the dates around it do not settle"
            + " which; write it as year-month-day, or give the option date_order=mdy or"
            + " date_order=dmy.",
        Cells.show(text));
  }

  /**
   * A spreadsheet of the other order opens 03/02/2014 as the wrong date, and leaves 13/02/2014 as
   * text. Fails if this text is one of a column that looks so.
   */
  void requireNoneTurned(String text) {
    Order order = Dates.orderOf(text);
    if ((order == Order.DAY_FIRST || order == Order.MONTH_FIRST)
        && shown.get().count(Order.STORED_EARLY) >= FEWEST_TURNED
        && !shown.get().contains(Order.STORED_LATE)
        && !shown.get().contains(Order.EITHER)) {
      throw Failure.value(
          "The date %s is text, among real dates that all fall by the 12th of a month, so a"
              + " spreadsheet has probably swapped their days and months; read the original file,"
              + " or import the column again as text.",
          Cells.show(text));
    }
  }
}
