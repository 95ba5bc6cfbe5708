package recoup.headless.builtins;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import recoup.base.Failure;
import recoup.base.Words;

/** Functions of text. */
final class TextFunctions {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.<String, Builtin>builder()
          .put("TRIM", a -> new StringEval(CharMatcher.is(' ').trimAndCollapseFrom(a.text(0), ' ')))
          .put("UPPER", a -> recased(a.text(0), Character::toUpperCase))
          .put("LOWER", a -> recased(a.text(0), Character::toLowerCase))
          .put("FIND SEARCH", TextFunctions::find)
          .put("CHAR", TextFunctions::character)
          .put("CODE", TextFunctions::code)
          .put("VALUE", TextFunctions::value)
          .put("NUMBERVALUE", TextFunctions::numberValue)
          .put("TEXT", Formats::text)
          .put("FIXED", Formats::fixed)
          .put("DOLLAR", TextFunctions::dollar)
          .put("ROMAN", a -> a.count() == 1 ? a.poiWith(a.get(0), NumberEval.ZERO) : a.poi())
          .buildOrThrow();

  private static final int LAST_ASCII = 127;
  private static final int NO_BREAK_SPACE = 160;

  private TextFunctions() {}

  /** Letter for letter, so that the length stays. */
  private static ValueEval recased(String text, IntUnaryOperator change) {
    int[] letters = text.codePoints().map(change).toArray();
    return new StringEval(new String(letters, 0, letters.length));
  }

  private static ValueEval find(Arguments a) throws EvaluationException {
    String sought = a.text(0);
    String text = a.text(1);
    int from = a.count() > 2 ? (int) a.number(2) - 1 : 0;
    Arguments.require(from >= 0 && from <= text.length(), ErrorEval.VALUE_INVALID);
    int place;
    if (a.name().equals("FIND")) {
      place = text.indexOf(sought, from);
    } else {
      Matcher found = Wildcards.compile(sought).matcher(text);
      place = found.find(from) ? found.start() : -1;
    }
    return place < 0 ? ErrorEval.VALUE_INVALID : new NumberEval(place + 1);
  }

  private static ValueEval character(Arguments a) throws EvaluationException {
    int code = (int) a.number(0);
    Arguments.require(code >= 1 && code <= 255, ErrorEval.VALUE_INVALID);
    requireCommon(a, code);
    return new StringEval(Character.toString(code));
  }

  private static ValueEval code(Arguments a) throws EvaluationException {
    Arguments.require(!a.text(0).isEmpty(), ErrorEval.VALUE_INVALID);
    int code = a.text(0).charAt(0);
    requireCommon(a, code);
    return new NumberEval(code);
  }

  private static void requireCommon(Arguments a, int code) {
    a.refuseIf(
        code > LAST_ASCII && code != NO_BREAK_SPACE, "past 127 follows the user's code page, and");
  }

  private static ValueEval value(Arguments a) throws EvaluationException {
    return a.value(0) instanceof BoolEval ? ErrorEval.VALUE_INVALID : new NumberEval(a.number(0));
  }

  private static ValueEval numberValue(Arguments a) throws EvaluationException {
    if (!a.has(1)) {
      String text = CharMatcher.whitespace().removeFrom(a.text(0));
      return new NumberEval(text.isEmpty() ? 0 : a.set(0, new StringEval(text)).number(0));
    }
    a.refuseIf(
        !a.has(2)
            && CharMatcher.anyOf(".,").and(CharMatcher.noneOf(a.text(1))).matchesAnyOf(a.text(0)),
        "with no thousands mark given");
    ValueEval number = a.poi();
    a.refuseIf(
        number instanceof ErrorEval && TextNumbers.mayBeNumber(a.text(0)),
        "of " + Words.quote(a.text(0)));
    return number;
  }

  private static ValueEval dollar(Arguments a) {
    throw Failure.value(
        "%s writes the currency of its user's regional settings; use TEXT", a.name());
  }
}
