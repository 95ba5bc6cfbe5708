package recoup.headless.builtins;

import com.google.common.base.CharMatcher;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import recoup.base.Failure;
import recoup.base.Words;

/** How Excel orders two values of one type. */
final class Ordering {
  private static final CharMatcher ORDERED =
      CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('0', '9')).or(CharMatcher.is(' '));

  private Ordering() {}

  /** Whether both are numbers, both text, or both TRUE or FALSE. */
  static boolean areComparable(ValueEval a, ValueEval b) {
    return (a instanceof NumberEval && b instanceof NumberEval)
        || (a instanceof StringEval && b instanceof StringEval)
        || (a instanceof BoolEval && b instanceof BoolEval);
  }

  /** Compares values that {@link #areComparable}; numbers to their last bit. */
  static int compare(ValueEval a, ValueEval b) {
    if (a instanceof StringEval first && b instanceof StringEval second) {
      return compare(first.getStringValue(), second.getStringValue());
    }
    if (a instanceof BoolEval first && b instanceof BoolEval second) {
      return Boolean.compare(first.getBooleanValue(), second.getBooleanValue());
    }
    double x = ((NumberEval) a).getNumberValue();
    double y = ((NumberEval) b).getNumberValue();
    return x == y ? 0 : Double.compare(x, y);
  }

  /** Excel sorts accents and punctuation by its user's language, so those decide nothing here. */
  private static int compare(String first, String second) {
    for (int i = 0; i < Math.min(first.length(), second.length()); i++) {
      char a = Character.toLowerCase(first.charAt(i));
      char b = Character.toLowerCase(second.charAt(i));
      if (a != b) {
        if (!ORDERED.matches(a) || !ORDERED.matches(b)) {
          throw Failure.value(
              "Excel orders %s and %s by its user's regional settings",
              Words.quote(first), Words.quote(second));
        }
        return Character.compare(a, b);
      }
    }
    return Integer.compare(first.length(), second.length());
  }

  /** Whether a search for one number finds the other. Refuses if that rests on rounding error. */
  static boolean isSame(double x, double y) {
    if (x != y && Math.abs(x - y) < 2e-15 * Math.abs(x)) {
      throw Failure.value(
          "it seeks %s among numbers that differ from it only by rounding error; ROUND them", x);
    }
    return x == y;
  }
}
