package recoup.base;

import java.time.YearMonth;

/** Months as whole numbers, counted from January of the year 0, so that they can be subtracted. */
public final class Months {
  /** Later than every month. */
  public static final int NEVER = Integer.MAX_VALUE;

  private Months() {}

  public static int of(YearMonth month) {
    return 12 * month.getYear() + month.getMonthValue() - 1;
  }

  /** The month as tables hold it, such as 201006, which no spreadsheet turns into a date. */
  public static int digits(int month) {
    return 100 * year(month) + month % 12 + 1;
  }

  /** The month as a sentence shows it, such as 2010-06. */
  public static String text(int month) {
    return toYearMonth(month).toString();
  }

  public static YearMonth toYearMonth(int month) {
    return YearMonth.of(year(month), month % 12 + 1);
  }

  public static int year(int month) {
    return month / 12;
  }
}
