package recoup.table.cell;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import recoup.base.Digits;

/** Reads numbers written as text: {@code $21,500.00}, {@code 21.500,00}, {@code (1,200)}, 48%. */
public final class Numbers {
  private static final int MAX_LENGTH = 400;
  private static final int MAX_PLAIN_DIGITS = 30;
  private static final long MOST_BEFORE_A_DIGIT = Long.MAX_VALUE / 10 - 1;
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final String SIGN =
      "(?:(?:US|CA?|AU?|NZ|R)\\$|USD|EUR|GBP|CAD|AUD|CHF|INR|Rs\\.?|\\p{Sc})";
  private static final Pattern CURRENCY =
      Pattern.compile("(?<=^[-+(]?)" + SIGN + "|" + SIGN + "(?=[-)]?$)");
  // The first group of a grouped number never starts with 0, so 0.125 and 0,125 are decimals.
  private static final Pattern POINT = written("\\.", "[, '\u2019]");
  private static final Pattern INDIAN = Pattern.compile("[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?:\\.\\d*)?");
  private static final Pattern COMMA = written(",", "[. '\u2019]");

  /** What a text says of the decimal mark. */
  public enum Mark {
    POINT,
    COMMA,
    EITHER,
    NONE
  }

  private Numbers() {}

  private static Pattern written(String decimalMark, String groupMark) {
    return Pattern.compile(
        "(?=%1$s?\\d)(?:[1-9]\\d{0,2}(?:%2$s\\d{3})+|\\d*)(?:%1$s\\d*)?(?:[eE][-+]?\\d+)?"
            .replace("%1$s", decimalMark)
            .replace("%2$s", groupMark));
  }

  /**
   * The number, or NaN if the text is none.
   *
   * @param decimalComma asked only when the text reads both ways, as 1.234 and 1,234 do
   */
  public static double parse(String text, BooleanSupplier decimalComma) {
    double plain = plain(text, decimalComma);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    double withPoint = read(text, false);
    double withComma = read(text, true);
    if (Double.isNaN(withComma) || withPoint == withComma) {
      return withPoint;
    }
    return Double.isNaN(withPoint) || decimalComma.getAsBoolean() ? withComma : withPoint;
  }

  /** The decimal mark that the text shows. */
  public static Mark markOf(String text) {
    int point = text.indexOf('.');
    if (point > 0 && point < text.length() - 1 && !Double.isNaN(plain(text, () -> false))) {
      return couldGroup(text, point) ? Mark.EITHER : Mark.POINT;
    }
    double withPoint = read(text, false);
    double withComma = read(text, true);
    if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
      return Double.isNaN(withPoint) ? Mark.COMMA : Mark.POINT;
    }
    return Double.isNaN(withPoint) || withPoint == withComma ? Mark.NONE : Mark.EITHER;
  }

  /**
   * Whether the text is a bare number, with nothing (a currency, a leading 0) that typing loses.
   */
  public static boolean isBare(String text) {
    String pointed = text.replace(',', '.');
    boolean leadingZero =
        text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1));
    boolean longId = text.length() > 15 && DIGIT.matchesAllOf(text);
    return !leadingZero && !longId && PLAIN.matcher(pointed).matches();
  }

  /** The common case, or NaN: digits with at most one point. */
  private static double plain(String text, BooleanSupplier decimalComma) {
    int length = text.length();
    int point = -1;
    long whole = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0) {
        point = i;
      } else if (c >= '0' && c <= '9') {
        whole = whole > MOST_BEFORE_A_DIGIT ? Long.MAX_VALUE : 10 * whole + (c - '0');
      } else {
        return Double.NaN;
      }
    }
    int digits = point < 0 ? length : length - 1;
    if (digits == 0 || digits > MAX_PLAIN_DIGITS) {
      return Double.NaN;
    }
    if (couldGroup(text, point) && decimalComma.getAsBoolean()) {
      return (double) whole;
    }
    double x =
        whole < Long.MAX_VALUE ? Digits.read(whole, point < 0 ? 0 : digits - point) : Double.NaN;
    return Double.isNaN(x) ? Double.parseDouble(text) : x;
  }

  private static boolean couldGroup(String text, int point) {
    return point >= 1 && point <= 3 && text.length() == point + 4 && text.charAt(0) != '0';
  }

  private static double read(String text, boolean decimalComma) {
    if (text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    String rest =
        CharMatcher.whitespace()
            .replaceFrom(Cells.narrow(Cells.trim(text)), ' ')
            .replace('\u2212', '-');
    rest = CURRENCY.matcher(rest).replaceFirst("").trim();
    if (rest.endsWith(",-") || rest.endsWith(".-")) {
      rest = rest.substring(0, rest.length() - 1); // 8.631,- has no cents, and is not negative
    }
    rest = rest.endsWith("/-") ? rest.substring(0, rest.length() - 2) : rest; // as in 7,80,000/-
    boolean negative = true;
    if (rest.startsWith("(") && rest.endsWith(")")) {
      rest = rest.substring(1, rest.length() - 1);
    } else if (rest.startsWith("-")) {
      rest = rest.substring(1);
    } else if (rest.endsWith("-")) {
      rest = rest.substring(0, rest.length() - 1);
    } else {
      negative = false;
      rest = rest.startsWith("+") ? rest.substring(1) : rest;
    }
    boolean percent = rest.endsWith("%");
    rest = (percent ? rest.substring(0, rest.length() - 1) : rest).trim();
    if (!(decimalComma ? COMMA : POINT).matcher(rest).matches()
        && (decimalComma || !INDIAN.matcher(rest).matches())) {
      return Double.NaN;
    }
    String digits =
        CharMatcher.anyOf(decimalComma ? ". '\u2019" : ", '\u2019")
            .removeFrom(rest)
            .replace(',', '.');
    double size = Double.parseDouble(digits);
    if (!Double.isFinite(size)) {
      return Double.NaN;
    }
    // Moving the point in decimal makes 4.35% the same double as 0.0435.
    size = percent ? BigDecimal.valueOf(size).movePointLeft(2).doubleValue() : size;
    return negative ? -size : size;
  }
}
