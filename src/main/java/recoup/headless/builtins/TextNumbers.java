package recoup.headless.builtins;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.table.cell.Dates;
import recoup.table.grid.Notation;

/**
 * Text as Excel reads it where a number is wanted. Excel goes by its user's regional settings,
 * which a workbook does not record, so only plain numbers, percentages, ISO dates and times are
 * read here. Recoup's own functions have other rules, in {@link Notation}.
 */
final class TextNumbers {
  private static final int MAX_LENGTH = 255;
  private static final double SECONDS_A_DAY = 86_400;
  private static final MathContext TYPED_DIGITS = new MathContext(15, RoundingMode.DOWN);
  private static final CharMatcher SPACE = CharMatcher.is(' ');

  private static final Pattern PLAIN =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?) ?(%?)");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern DATE =
      Pattern.compile("(\\d{4})-(\\d\\d?)(?:-(\\d\\d?)(?: +(.+))?)?");
  private static final Pattern TIME = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::([0-5]\\d))?");

  private static final Pattern CURRENCY =
      Pattern.compile("(?:US|R)?\\p{Sc}|USD|EUR|GBP|CAD|CHF|kr\\.?|z\u0142|K\u010d|Fr\\.");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "[-+(%\\h]*[.,]?\\d[\\d.,'\u2019\\h]*(?:[eE][-+]?\\d+|\\h\\d+/\\d+)?[-)%\\h]*");
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(?:^|\\h)(?:\\d+:[\\d:.,]*(?: ?[ap]m?)?|\\d\\d? [ap]m?)$");
  private static final Splitter DATE_PARTS =
      Splitter.onPattern("[-/.,\\h\u5e74\u6708\u65e5]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)")
          .omitEmptyStrings();
  private static final Pattern DATE_NUMBER = Pattern.compile("\\d\\d?|(?:19|[2-9]\\d)\\d\\d");
  private static final Pattern MONTH_NUMBER = Pattern.compile("0?[1-9]|1[0-2]");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,10}");

  private TextNumbers() {}

  /** The number, or NaN if the text is none anywhere. Refuses text that depends on the region. */
  static double read(String text) {
    double number = GROUPED.matcher(SPACE.trimFrom(text)).matches() ? Double.NaN : sure(text);
    if (Double.isNaN(number) && mayBeNumber(text)) {
      throw regional(text);
    }
    return number;
  }

  /** The number, with a point as the decimal mark; NaN if it is none, or not in every region. */
  static double sure(String text) {
    if (!isCandidate(text)) {
      return Double.NaN;
    }
    String bare = SPACE.trimFrom(text);
    Matcher plain = PLAIN.matcher(bare);
    if (!plain.matches()) {
      return moment(bare);
    }
    // No number is written with a last zero, so 15.000 was typed, and perhaps for thousands.
    if (bare.endsWith("0") && GROUPED.matcher(bare).matches()) {
      return Double.NaN;
    }
    return new BigDecimal(plain.group(1), TYPED_DIGITS)
        .movePointLeft(plain.group(2).isEmpty() ? 0 : 2)
        .doubleValue();
  }

  /** The serial number of an ISO date, a time or both; else NaN. */
  static double moment(String text) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return time(text);
    }
    int year = part(date, 1, 0);
    int month = part(date, 2, 0);
    int day = part(date, 3, 1);
    // Excel counts a 29 February 1900, so that year's serial numbers are its own.
    if (year <= 1900 || month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
      return year == 1900 && month == 1 && day >= 1 && day <= 31 && date.group(4) == null
          ? day
          : Double.NaN;
    }
    return Dates.serial(LocalDate.of(year, month, day))
        + (date.group(4) == null ? 0 : time(date.group(4)));
  }

  /** Whether Excel may take the text for a number, a date or a time in some region. */
  static boolean mayBeNumber(String text) {
    if (!isCandidate(text)) {
      return false;
    }
    String rest = CLOCK.matcher(SPACE.trimFrom(text)).replaceFirst("");
    if (rest.isEmpty() || AMOUNT.matcher(CURRENCY.matcher(rest).replaceFirst("")).matches()) {
      return true;
    }
    List<String> parts = DATE_PARTS.splitToList(rest);
    if (parts.size() < 2 || parts.size() > 3) {
      return false;
    }
    List<String> words = parts.stream().filter(DATE_NUMBER.asMatchPredicate().negate()).toList();
    return words.isEmpty()
        ? parts.stream().anyMatch(MONTH_NUMBER.asMatchPredicate())
        : words.size() == 1 && isMonth(words.get(0));
  }

  /** The refusal of text that {@link #mayBeNumber} and is not {@link #sure}. */
  static Failure regional(String text) {
    return Failure.value(
        "Excel reads the text %s by its user's regional settings; use a real number or date, or"
            + " text such as 15000 or 2016-06-01",
        Words.quote(text));
  }

  private static boolean isCandidate(String text) {
    return text.length() <= MAX_LENGTH && CharMatcher.inRange('0', '9').matchesAnyOf(text);
  }

  private static boolean isMonth(String word) {
    return WORD.matcher(word).matches() && Notation.ALONE.date(word + " 2000").isPresent();
  }

  private static double time(String text) {
    Matcher time = TIME.matcher(text);
    return time.matches()
        ? (3600 * part(time, 1, 0) + 60 * part(time, 2, 0) + part(time, 3, 0)) / SECONDS_A_DAY
        : Double.NaN;
  }

  private static int part(Matcher found, int group, int otherwise) {
    return found.group(group) == null ? otherwise : Integer.parseInt(found.group(group));
  }
}
