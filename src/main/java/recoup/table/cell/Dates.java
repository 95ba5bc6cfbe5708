package recoup.table.cell;

import com.google.common.base.CharMatcher;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.base.Failure;

/** Reads dates: Excel's serial numbers, and the ways people and reports write them. */
public final class Dates {
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2200;
  private static final int LAST_SERIAL = 73_415; // the end of 2100
  private static final int CENTURY_PIVOT = 50; // 49 is 2049, and 50 is 1950
  private static final int MAX_LENGTH = 80;

  private static final String TIME = "(?:[T ,:]+\\d{1,2}:\\d\\d.*)?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
  private static final String YEAR = "(\\d{4}|\\d\\d)";
  private static final Pattern ISO = form("(\\d{4})[-/.m](\\d\\d?)(?:[-/.](\\d\\d?))?" + TIME);
  private static final Pattern NUMERIC = form("(\\d\\d?)([-/.])(\\d\\d?)\\2" + YEAR + TIME);
  private static final Pattern MONTH_YEAR = form("(\\d\\d?)[-/.](\\d{4})");
  private static final Pattern DAY_NAME =
      form(WEEKDAY + "(\\d\\d?)[-/. ]*(\\p{L}{3,10})[-/., ]*" + YEAR + TIME);
  private static final Pattern NAME_DAY =
      form(WEEKDAY + "(\\p{L}{3,10})[-/. ]+(\\d\\d?)[-/, ]+(\\d{4})" + TIME);
  private static final Pattern NAME_YEAR = form("(\\p{L}{3,10})[-/., ]*" + YEAR);
  private static final Pattern YEAR_NAME =
      form("(\\d{4})[-/. ]*(\\p{L}{3,10})(?:[-/. ]*(\\d\\d?))?");
  private static final Pattern YEAR_FRACTION = form("\\d{4}\\.\\d");
  private static final Pattern YEAR_QUARTER = form("(\\d{4})[-: ]?q([1-4])");
  private static final Pattern QUARTER_YEAR = form("q([1-4])[- ]?(\\d{4})");
  private static final Pattern NUMBER =
      form("\\d{5}(?:[.,]\\d+)?|\\d{6}|\\d{8}|\\d{6}[.,]0+|\\d{8}[.,]0+");

  /** What a cell shows of the order of day and month. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    EITHER,
    /**
     * A serial number or an ISO date, which would be another date if day and month were swapped.
     */
    STORED_EARLY,
    /** One that is past the 12th. */
    STORED_LATE,
    NONE
  }

  private Dates() {}

  private static Pattern form(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /** The date's serial number in Excel's 1900 system. */
  public static double serial(LocalDate date) {
    return (double) (date.toEpochDay() - SERIAL_ZERO.toEpochDay());
  }

  /**
   * A serial number, {@code 201601} or {@code 20160131}. A bare year, like a 0, is no date.
   *
   * @param shift the days to add to a serial number
   */
  public static Optional<LocalDate> fromNumber(double x, Supplier<Integer> shift) {
    if (isSerial(x)) {
      return Optional.of(SERIAL_ZERO.plusDays((long) x + shift.get()));
    }
    if (x != Math.rint(x) || x < 0 || x >= 1e8) {
      return Optional.empty();
    }
    int digits = (int) x;
    if (digits < 130_000) {
      refuseIfMonthYear(digits);
    }
    return digits < 1_000_000
        ? date(digits / 100, digits % 100, 1)
        : date(digits / 10_000, digits / 100 % 100, digits % 100);
  }

  /**
   * The date in the text. A month or a quarter gives its first day.
   *
   * @param dayFirst asked only when the text reads both ways, as 01/02/2024 does
   */
  public static Optional<LocalDate> parse(
      String raw, BooleanSupplier dayFirst, Supplier<Integer> shift) {
    String text = tidy(raw);
    Matcher m = ISO.matcher(text);
    if (m.matches()) {
      if (YEAR_FRACTION.matcher(text).matches()) {
        throw Failure.value(
            "The date %s could be a month, a quarter or a fraction, and a spreadsheet saves 2012.10"
                + " as 2012.1; write it as 2012-10.",
            Cells.show(text));
      }
      return date(number(m, 1), number(m, 2), m.group(3) == null ? 1 : number(m, 3));
    }
    if (m.usePattern(NUMERIC).matches()) {
      int first = number(m, 1);
      int second = number(m, 3);

      boolean dayLeads =
          first > 12 || (second <= 12 && (first == second || dayFirst.getAsBoolean()));
      return dayLeads ? date(year(m, 4), second, first) : date(year(m, 4), first, second);
    }
    if (m.usePattern(NUMBER).matches()) {
      if (text.length() == 6 && text.charAt(0) == '0') {
        refuseIfMonthYear(Integer.parseInt(text));
        return Optional.empty();
      }
      return fromNumber(Double.parseDouble(text.replace(',', '.')), shift);
    }
    if (m.usePattern(MONTH_YEAR).matches()) {
      return date(number(m, 2), number(m, 1), 1);
    }
    if (m.usePattern(YEAR_QUARTER).matches()) {
      return date(number(m, 1), 3 * number(m, 2) - 2, 1);
    }
    if (m.usePattern(QUARTER_YEAR).matches()) {
      return date(number(m, 2), 3 * number(m, 1) - 2, 1);
    }
    if (m.usePattern(YEAR_NAME).matches()) {
      return date(
          number(m, 1), MonthNames.number(m.group(2)), m.group(3) == null ? 1 : number(m, 3));
    }
    if (m.usePattern(DAY_NAME).matches()) {
      return date(year(m, 3), MonthNames.number(m.group(2)), number(m, 1));
    }
    if (m.usePattern(NAME_DAY).matches()) {
      return date(number(m, 3), MonthNames.number(m.group(1)), number(m, 2));
    }
    return m.usePattern(NAME_YEAR).matches()
        ? date(year(m, 2), MonthNames.number(m.group(1)), 1)
        : Optional.empty();
  }

  /** The date in text of just the form 2016-01-31, which is told without a pattern. */
  public static Optional<LocalDate> ofPlainIso(String text) {
    return text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-'
        ? date(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10))
        : Optional.empty();
  }

  /** The number that a part of a text spells, or -1. */
  private static int digits(String text, int from, int to) {
    int number = 0;
    for (int i = from; i < to; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      number = 10 * number + digit;
    }
    return number;
  }

  /** What the cell shows of the order of day and month. */
  public static Order orderOf(Object cell) {
    Matcher m = NUMERIC.matcher(tidy(Cells.text(cell)));
    if (m.matches()) {
      int first = number(m, 1);
      int second = number(m, 3);
      if (first == second || Math.min(first, second) > 12) {
        return Order.NONE;
      }
      return first > 12 ? Order.DAY_FIRST : second > 12 ? Order.MONTH_FIRST : Order.EITHER;
    }
    return stored(cell).map(Dates::orderOfStored).orElse(Order.NONE);
  }

  /** The day of a cell that a spreadsheet holds as a date: a serial number, or ISO text. */
  public static Optional<LocalDate> stored(Object cell) {
    if (cell instanceof Double x) {
      return isSerial(x) ? Optional.of(SERIAL_ZERO.plusDays(x.longValue())) : Optional.empty();
    }
    Matcher m = ISO.matcher(tidy(Cells.text(cell)));
    return m.matches() && m.group(3) != null
        ? date(number(m, 1), number(m, 2), number(m, 3))
        : Optional.empty();
  }

  /** The last two digits of a date such as 06/03/11; 0 for any other text. */
  public static int shortYear(String text) {
    Matcher m = NUMERIC.matcher(tidy(text));
    return m.matches() && m.group(4).length() == 2 ? number(m, 4) : 0;
  }

  /** A first of the month shows nothing: monthly data have only those. */
  private static Order orderOfStored(LocalDate date) {
    int day = date.getDayOfMonth();
    return day > 12
        ? Order.STORED_LATE
        : day == 1 || day == date.getMonthValue() ? Order.NONE : Order.STORED_EARLY;
  }

  private static boolean isSerial(double x) {
    return x > LAST_YEAR && x < LAST_SERIAL + 1;
  }

  /** Once a spreadsheet drops the 0, January to July look like serial numbers, so none is read. */
  private static void refuseIfMonthYear(int digits) {
    int year = digits % 10_000;
    if (digits > 10_000 && year >= 1950 && year < 2100) {
      throw Failure.value(
          "The date %s looks like a month and a year run together; write it as %s-%02d.",
          digits, year, digits / 10_000);
    }
  }

  private static String tidy(String text) {
    return text.length() > MAX_LENGTH
        ? ""
        : CharMatcher.whitespace().collapseFrom(Cells.narrow(Cells.trim(text)), ' ');
  }

  private static Optional<LocalDate> date(int year, int month, int day) {
    boolean real =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return real ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
  }

  private static int number(Matcher m, int group) {
    return Integer.parseInt(m.group(group));
  }

  private static int year(Matcher m, int group) {
    int year = number(m, group);
    return m.group(group).length() == 4 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
  }
}
