package recoup.headless.builtins;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.headless.sheet.PoiValues;

/** A criterion of COUNTIF and its kin, such as {@code ">100%"} or {@code "hon*"}, as a test. */
final class Criterion {
  private static final Pattern OPERATOR = Pattern.compile("<>|[<>]=?|=|");
  private static final int MAX_LENGTH = 255;

  private Criterion() {}

  /** An empty cell as the criterion stands for 0. */
  static Predicate<ValueEval> of(ValueEval given) {
    if (!(given instanceof StringEval written)) {
      return equalTo(given instanceof BlankEval ? NumberEval.ZERO : given);
    }
    String text = written.getStringValue();
    if (text.length() > MAX_LENGTH) {
      throw Failure.value("a criterion is longer than the %s characters Excel takes", MAX_LENGTH);
    }
    String operator = operator(text);
    String rest = text.substring(operator.length());
    if (text.isEmpty()) {
      return cell -> cell instanceof BlankEval || isText(cell, String::isEmpty);
    }
    ValueEval operand = operand(rest);
    boolean equality = operator.isEmpty() || operator.equals("=");
    if (operand instanceof StringEval && TextNumbers.mayBeNumber(rest)) {
      if (!equality) {
        throw TextNumbers.regional(rest);
      }
      return cell -> isLabel(cell, rest);
    }
    if (equality) {
      return equalTo(operand);
    }
    return operator.equals("<>") ? otherThan(operand) : ordered(operator, operand);
  }

  /** In the D-functions, plain text also matches whatever starts with it. */
  static Predicate<ValueEval> ofDatabase(ValueEval given) {
    return isText(
            given,
            text ->
                operator(text).isEmpty()
                    && operand(text) instanceof StringEval
                    && !TextNumbers.mayBeNumber(text))
        ? of(new StringEval(((StringEval) given).getStringValue() + "*"))
        : of(given);
  }

  private static String operator(String text) {
    Matcher found = OPERATOR.matcher(text);
    return found.lookingAt() ? found.group() : "";
  }

  private static ValueEval operand(String text) {
    double number = TextNumbers.sure(text);
    if (!Double.isNaN(number)) {
      return new NumberEval(number);
    }
    if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return BoolEval.valueOf(text.equalsIgnoreCase("TRUE"));
    }
    return text.isEmpty()
        ? BlankEval.instance
        : ErrorKind.fromText(text)
            .<ValueEval>map(kind -> ErrorEval.valueOf(PoiValues.errorCode(Failure.inCell(kind))))
            .orElseGet(() -> new StringEval(text));
  }

  private static Predicate<ValueEval> equalTo(ValueEval operand) {
    if (operand instanceof StringEval text) {
      Predicate<String> pattern = Wildcards.matcher(text.getStringValue());
      return cell -> isText(cell, pattern);
    }
    if (operand instanceof NumberEval number) {
      return cell -> Ordering.isSame(number.getNumberValue(), numberIn(cell));
    }
    return operand::equals;
  }

  private static Predicate<ValueEval> otherThan(ValueEval operand) {
    Predicate<ValueEval> equal = equalTo(operand);
    return cell -> {
      boolean same = equal.test(cell);
      if (same && operand instanceof NumberEval number && cell instanceof StringEval) {
        throw Failure.value(
            "the criterion <>%s meets that number stored as text; store real numbers",
            number.getNumberValue());
      }
      return !same;
    };
  }

  private static Predicate<ValueEval> ordered(String operator, ValueEval operand) {
    return cell -> {
      if ((operand instanceof BlankEval && isText(cell, text -> true))
          || (operand instanceof ErrorEval && cell instanceof ErrorEval)) {
        throw Failure.value("the criterion %s has nothing to compare with", operator);
      }
      if (!Ordering.areComparable(cell, operand)) {
        return false;
      }
      int order = Ordering.compare(cell, operand);
      return order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<");
    };
  }

  /** A label such as 1-29 matches itself in any region, but may be a date that matches others. */
  private static boolean isLabel(ValueEval cell, String label) {
    if (isText(cell, label::equalsIgnoreCase)) {
      return true;
    }
    if (cell instanceof NumberEval || isText(cell, TextNumbers::mayBeNumber)) {
      throw TextNumbers.regional(label);
    }
    return false;
  }

  /** A test for equality reads numbers stored as text too. NaN if the cell has none. */
  private static double numberIn(ValueEval cell) {
    if (cell instanceof StringEval text) {
      return TextNumbers.read(text.getStringValue());
    }
    return cell instanceof NumberEval number ? number.getNumberValue() : Double.NaN;
  }

  private static boolean isText(ValueEval cell, Predicate<String> test) {
    return cell instanceof StringEval text && test.test(text.getStringValue());
  }
}
