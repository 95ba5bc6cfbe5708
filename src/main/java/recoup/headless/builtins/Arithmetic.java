package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Rounding and remainders. */
final class Arithmetic {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "ROUND ROUNDUP ROUNDDOWN",
          a -> a.set(1, new NumberEval(a.number(1))).poi(),
          "CEILING.MATH FLOOR.MATH",
          Arithmetic::withMode,
          "MOD",
          Arithmetic::remainder,
          "TANH",
          a -> new NumberEval(Math.tanh(a.number(0))));

  private Arithmetic() {}

  /** Any mode but 0 turns a negative number's direction; POI looks for a negative mode. */
  private static ValueEval withMode(Arguments a) throws EvaluationException {
    return (a.number(2, 0) == 0 ? a : a.set(2, new NumberEval(-1))).poi();
  }

  /** MOD(1, 0.1) is 0 in decimal, and all but 0.1 in binary. */
  private static ValueEval remainder(Arguments a) throws EvaluationException {
    double divisor = Math.abs(a.number(1));
    double left = Math.abs(a.number(0)) % divisor;
    boolean whole = a.number(0) % 1 == 0 && divisor % 1 == 0;
    a.refuseIf(
        !whole && left != 0 && Math.min(left, divisor - left) < 2e-15 * Math.abs(a.number(0)),
        "of a multiple, but for rounding error,");
    return a.poi();
  }
}
