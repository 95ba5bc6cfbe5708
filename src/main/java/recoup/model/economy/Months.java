package recoup.model.economy;

import java.time.YearMonth;

/** Months as consecutive whole numbers, so that a lag is a subtraction. */
public final class Months {
  private Months() {}

  public static int of(YearMonth month) {
    return 12 * month.getYear() + month.getMonthValue() - 1;
  }

  public static YearMonth toYearMonth(int month) {
    return YearMonth.of(month / 12, month % 12 + 1);
  }

  /** Such as 2016-01. */
  public static String text(int month) {
    return toYearMonth(month).toString();
  }

  /** Such as 201601, which no spreadsheet turns into something else. */
  public static int digits(int month) {
    return 100 * (month / 12) + month % 12 + 1;
  }
}
