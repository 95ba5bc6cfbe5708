package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import recoup.table.cell.Dates;

/** Functions of dates and times. */
final class Calendars {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.<String, Builtin>builder()
          .put("DATEVALUE TIMEVALUE", Calendars::fromText)
          .put("DATE", Calendars::fromParts)
          .put("DATEDIF", Calendars::difference)
          .put("DAYS", a -> new NumberEval(day(a, 0) - day(a, 1)))
          .put(
              "EDATE EOMONTH",
              a -> a.poiWith(new NumberEval(day(a, 0)), new NumberEval((int) a.number(1))))
          .put("WEEKDAY", Calendars::weekday)
          .put("WEEKNUM", Calendars::weekNumber)
          .put("NETWORKDAYS", Calendars::workingDays)
          .put("WORKDAY WORKDAY.INTL", Calendars::workday)
          // These read the clock on the wall, as Excel's do.
          .put(
              "NOW",
              a -> new NumberEval(DateUtil.getExcelDate(LocalDateTime.now(ZoneId.systemDefault()))))
          .put("TODAY", a -> new NumberEval(Dates.serial(LocalDate.now(ZoneId.systemDefault()))))
          .buildOrThrow();

  /** Excel counts a 29 February 1900, so only from here is its calendar the real one. */
  static final int FIRST_REAL_DAY = 61;

  /** The last day of 9999. */
  static final int LAST_DAY = 2_958_465;

  private static final String SATURDAY_AND_SUNDAY = "0000011";

  private Calendars() {}

  /** The date of a serial number from {@link #FIRST_REAL_DAY} on. */
  static LocalDate date(long serial) {
    return LocalDate.of(1899, 12, 30).plusDays(serial);
  }

  private static int day(Arguments a, int position) throws EvaluationException {
    double serial = a.number(position);
    Arguments.require(serial >= 0 && serial < LAST_DAY + 1, ErrorEval.NUM_ERROR);
    return (int) serial;
  }

  /** Monday is 0. */
  private static int dayOfWeek(int serial) {
    return Math.floorMod(serial - 2, 7);
  }

  /** POI gives -1 for a day before 1900, as of three empty cells. */
  private static ValueEval fromParts(Arguments a) {
    ValueEval date = a.poi();
    return date instanceof NumberEval day && day.getNumberValue() < 0 ? ErrorEval.NUM_ERROR : date;
  }

  /** Microsoft warns that its days beyond whole months can be wrong, and so can those of years. */
  private static ValueEval difference(Arguments a) throws EvaluationException {
    Arguments.require(day(a, 0) <= day(a, 1), ErrorEval.NUM_ERROR);
    String unit = a.text(2).toUpperCase(Locale.ROOT);
    LocalDate from = date(day(a, 0));
    LocalDate to = date(day(a, 1));
    int days = to.getDayOfMonth() - from.getDayOfMonth();
    a.refuseIf(
        !unit.equals("D") && day(a, 0) < FIRST_REAL_DAY, "of an empty cell or a day in early 1900");
    a.refuseIf(unit.equals("YD") || (unit.equals("MD") && days < 0), "in " + unit);
    int months = (int) ChronoUnit.MONTHS.between(from, to);
    return switch (unit) {
      case "D" -> new NumberEval(day(a, 1) - day(a, 0));
      case "M" -> new NumberEval(months);
      case "Y" -> new NumberEval(Math.floorDiv(months, 12));
      case "YM" -> new NumberEval(months % 12);
      case "MD" -> new NumberEval(days);
      default -> ErrorEval.NUM_ERROR;
    };
  }

  private static ValueEval fromText(Arguments a) throws EvaluationException {
    Arguments.require(a.value(0) instanceof StringEval, ErrorEval.VALUE_INVALID);
    double number = a.number(0);
    Arguments.require(
        !Double.isNaN(TextNumbers.moment(a.text(0).strip())), ErrorEval.VALUE_INVALID);
    return new NumberEval(a.name().equals("DATEVALUE") ? Math.floor(number) : number % 1);
  }

  /** POI's is a day out before March 1900, and so for an empty cell. */
  private static ValueEval weekday(Arguments a) throws EvaluationException {
    return day(a, 0) < FIRST_REAL_DAY ? a.set(0, new NumberEval(a.number(0) + 70)).poi() : a.poi();
  }

  private static ValueEval weekNumber(Arguments a) throws EvaluationException {
    int day = day(a, 0);
    int type = (int) a.number(1, 1);
    a.refuseIf(day < FIRST_REAL_DAY, "of an empty cell or a day in early 1900");
    if (type == 21) {
      return new NumberEval(date(day).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
    }
    Arguments.require(type == 1 || type == 2 || (type >= 11 && type <= 17), ErrorEval.NUM_ERROR);
    int start = type == 1 ? 6 : type == 2 ? 0 : type - 11;
    int before = date(day).getDayOfYear() - 1;
    int weeks = (before + Math.floorMod(dayOfWeek(day - before) - start, 7)) / 7;
    return new NumberEval(weeks + 1);
  }

  private static ValueEval workingDays(Arguments a) throws EvaluationException {
    int from = day(a, 0);
    int to = day(a, 1);
    double count =
        (double)
            IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
                .filter(isWorking(a, SATURDAY_AND_SUNDAY, 2))
                .count();
    return new NumberEval(from <= to ? count : 0 - count);
  }

  private static ValueEval workday(Arguments a) throws EvaluationException {
    int day = day(a, 0);
    a.refuseIf(a.number(1) < 0 && a.number(1) % 1 != 0, "going back by part of a day");
    int left = (int) a.number(1);
    IntPredicate working =
        a.name().equals("WORKDAY")
            ? isWorking(a, SATURDAY_AND_SUNDAY, 2)
            : isWorking(a, weekend(a), 3);
    int step = Integer.signum(left);
    while (left != 0) {
      day += step;
      Arguments.require(day >= 0 && day <= LAST_DAY, ErrorEval.NUM_ERROR);
      left -= working.test(day) ? step : 0;
    }
    return new NumberEval(day);
  }

  /** Seven digits from Monday, with 1 for a day off. */
  private static String weekend(Arguments a) throws EvaluationException {
    if (a.has(2) && a.value(2) instanceof StringEval) {
      Arguments.require(a.text(2).matches("(?!1{7})[01]{7}"), ErrorEval.VALUE_INVALID);
      return a.text(2);
    }
    int code = (int) a.number(2, 1);
    Arguments.require(code >= 1 && code <= 17 && (code <= 7 || code >= 11), ErrorEval.NUM_ERROR);
    char[] days = "0000000".toCharArray();
    days[(code % 10 + 5) % 7] = '1';
    if (code <= 7) {
      days[(code + 4) % 7] = '1';
    }
    return String.valueOf(days);
  }

  private static IntPredicate isWorking(Arguments a, String weekend, int holidaysAt)
      throws EvaluationException {
    List<ValueEval> cells = a.has(holidaysAt) ? Areas.cells(a.range(holidaysAt)) : List.of();
    a.refuseIf(
        cells.stream().anyMatch(cell -> cell instanceof StringEval || cell instanceof BoolEval),
        "with holidays that are not real dates");
    Set<Integer> holidays =
        Arrays.stream(Areas.numbers(cells)).mapToObj(x -> (int) x).collect(Collectors.toSet());
    return day -> weekend.charAt(dayOfWeek(day)) == '0' && !holidays.contains(day);
  }
}
