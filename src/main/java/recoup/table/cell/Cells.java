package recoup.table.cell;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.base.Words;

/**
 * A cell's value is a {@link Double}, a {@link String}, a {@link Boolean} or a {@link Failure}. A
 * blank is the empty string, so no cell is null.
 */
public final class Cells {
  public static final String BLANK = "";

  private static final ImmutableSet<String> MISSING_MARKS =
      ImmutableSet.of("NA", "N/A", "NAN", "NULL", "#N/A", ".", "-", "--", "\u2013", "\u2014");
  private static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\ufeff\u200b\0\u001a")).precomputed();

  private Cells() {}

  /** What a host or an engine gave, as a cell's value. */
  public static Object of(@Nullable Object raw) {
    if (raw == null) {
      return BLANK;
    }
    if (raw instanceof String || raw instanceof Boolean || raw instanceof Failure) {
      return raw;
    }
    if (raw instanceof Double x && Double.isFinite(x)) {
      return raw;
    }
    if (raw instanceof Number number) {
      double x = number.doubleValue();
      return Double.isFinite(x)
          ? (Object) x
          : Failure.num("The result is too large or undefined; check the inputs' sizes.");
    }
    if (raw instanceof OptionalDouble optional) {
      return optional.isPresent() ? of(optional.getAsDouble()) : BLANK;
    }
    if (raw instanceof Exception error) {
      // Jinx passes an error cell as an exception, and does not say which stands for which.
      String message = String.valueOf(error.getMessage()).trim();
      return Failure.inCell(ErrorKind.fromText(message).orElse(ErrorKind.VALUE));
    }
    return raw.toString();
  }

  /** A calculation's result as a cell's value. One that is not finite is thrown as a failure. */
  public static Object ofResult(Object result) {
    Object cell = of(result);
    if (cell instanceof Failure failure) {
      throw failure;
    }
    return cell;
  }

  /** The number, or a blank if it is not finite. */
  public static Object orBlank(double x) {
    return Double.isFinite(x) ? (Object) x : BLANK;
  }

  /** Whether the cell is empty or holds only spaces. */
  public static boolean isBlank(Object cell) {
    return cell instanceof String text
        && (text.isEmpty() || (!isInk(text.charAt(0)) && PADDING.matchesAllOf(text)));
  }

  /** The first position from {@code start} whose cell is not blank, or else the row's length. */
  public static int firstFilled(Object[] cells, int start) {
    int at = start;
    while (at < cells.length && isBlank(cells[at])) {
      at++;
    }
    return at;
  }

  /** Whether every cell is blank. */
  public static boolean allBlank(Object[] cells) {
    return firstFilled(cells, 0) == cells.length;
  }

  /** Whether a table's cell says "no value": a blank, {@code #N/A}, or a mark such as NULL. */
  public static boolean isMissing(Object cell) {
    if (cell instanceof String text) {
      return text.isEmpty() || (couldBeMark(text.charAt(0)) && isMark(trim(text)));
    }
    return cell instanceof Failure failure && failure.kind() == ErrorKind.NA;
  }

  private static boolean isMark(String text) {
    return text.isEmpty()
        || (text.length() <= 4 && MISSING_MARKS.contains(text.toUpperCase(Locale.ROOT)));
  }

  /** Whether the cell is a number, or text whose first letter or digit is a digit, as in $5. */
  public static boolean isFigure(Object cell) {
    if (cell instanceof String text) {
      for (int i = 0; i < text.length(); i++) {
        if (Character.isLetterOrDigit(text.charAt(i))) {
          return Character.isDigit(text.charAt(i));
        }
      }
    }
    return cell instanceof Double;
  }

  /** The cell as text; a number keeps its full precision. */
  public static String text(Object cell) {
    if (cell instanceof Double x) {
      return Words.exact(x);
    }
    if (cell instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    return cell instanceof Failure failure ? failure.kind().text() : cell.toString();
  }

  /** The cell as a reason shows it. */
  public static String show(Object cell) {
    if (isBlank(cell)) {
      return "blank";
    }
    if (cell instanceof Double x) {
      return Words.number(x);
    }
    return cell instanceof String text ? Words.quote(trim(text)) : text(cell);
  }

  /** The text without the spaces around it, non-breaking ones included. */
  public static String trim(String text) {
    boolean bare =
        text.isEmpty() || (isInk(text.charAt(0)) && isInk(text.charAt(text.length() - 1)));
    return bare ? text : PADDING.trimFrom(text);
  }

  /** The text with the full-width digits and signs of Asian keyboards as ordinary ones. */
  static String narrow(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= '\uff01' && chars[i] <= '\uff5e') {
        chars[i] = (char) (chars[i] - '\uff01' + '!');
      }
    }
    return new String(chars);
  }

  // These two settle most cells by one character, which counts in a file of millions.

  private static boolean isInk(char c) {
    return c > ' ' && c <= '~';
  }

  private static boolean couldBeMark(char first) {
    return first == 'N' || first == 'n' || first < '0' || first > 'z';
  }
}
