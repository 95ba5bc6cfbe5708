package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Book depreciation, which POI lacks. Each function starts with cost, salvage and life. */
final class Depreciation {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "SLN", Depreciation::straightLine,
          "SYD", Depreciation::sumOfDigits,
          "DB", Depreciation::fixedRate,
          "DDB", Depreciation::decliningBalance,
          "VDB", Depreciation::variable);

  private static final int LONGEST_LIFE = 100_000;

  private Depreciation() {}

  private static ValueEval straightLine(Arguments a) throws EvaluationException {
    Arguments.require(a.number(2) != 0, ErrorEval.DIV_ZERO);
    return new NumberEval((a.number(0) - a.number(1)) / a.number(2));
  }

  private static ValueEval sumOfDigits(Arguments a) throws EvaluationException {
    double life = a.number(2);
    double period = a.number(3);
    Arguments.require(a.number(1) >= 0 && period > 0 && period <= life, ErrorEval.NUM_ERROR);
    return new NumberEval(
        (a.number(0) - a.number(1)) * (life - period + 1) * 2 / (life * (life + 1)));
  }

  /** The rate has three decimals. The first year has {@code months}, and a last year the rest. */
  private static ValueEval fixedRate(Arguments a) throws EvaluationException {
    requireAsset(a);
    double cost = a.number(0);
    double life = a.number(2);
    double period = a.number(3);
    int months = (int) a.number(4, 12);
    Arguments.require(
        months >= 1 && months <= 12 && period > 0 && period <= life + (months < 12 ? 1 : 0),
        ErrorEval.NUM_ERROR);
    a.refuseIf(period % 1 != 0, "for part of a period");
    double rate =
        BigDecimal.valueOf(1 - Math.pow(a.number(1) / cost, 1 / life))
            .setScale(3, RoundingMode.HALF_UP)
            .doubleValue();
    double first = cost * rate * months / 12;
    double later = (cost - first) * Math.pow(1 - rate, period - 2) * rate;
    return new NumberEval(period == 1 ? first : period > life ? later * (12 - months) / 12 : later);
  }

  private static ValueEval decliningBalance(Arguments a) throws EvaluationException {
    requireAsset(a);
    double period = a.number(3);
    double factor = a.number(4, 2);
    Arguments.require(period > 0 && period <= a.number(2) && factor > 0, ErrorEval.NUM_ERROR);
    a.refuseIf(period % 1 != 0, "for part of a period");
    return new NumberEval(
        bookValue(a, factor, period - 1, false) - bookValue(a, factor, period, false));
  }

  private static ValueEval variable(Arguments a) throws EvaluationException {
    requireAsset(a);
    double start = a.number(3);
    double end = a.number(4);
    double factor = a.number(5, 2);
    Arguments.require(
        start >= 0 && start <= end && end <= a.number(2) && factor >= 0, ErrorEval.NUM_ERROR);
    a.refuseIf(start % 1 != 0 || (end > 1 && end % 1 != 0), "for part of a later period");
    boolean switches = !(a.has(6) && a.flag(6));
    return new NumberEval(
        bookValue(a, factor, start, switches) - bookValue(a, factor, end, switches));
  }

  /**
   * The value left after so many periods of a declining balance.
   *
   * @param switches whether a straight line takes over once it writes off more
   */
  private static double bookValue(Arguments a, double factor, double periods, boolean switches)
      throws EvaluationException {
    double value = a.number(0);
    double salvage = a.number(1);
    double life = a.number(2);
    for (int done = 0; done < periods; done++) {
      double declining = Math.min(value * factor / life, value - salvage);
      double straight = switches ? (value - salvage) / (life - done) : 0;
      value -= Math.max(declining, straight) * Math.min(1, periods - done);
    }
    return value;
  }

  private static void requireAsset(Arguments a) throws EvaluationException {
    double cost = a.number(0);
    double life = a.number(2);
    Arguments.require(cost >= 0 && a.number(1) >= 0 && life > 0, ErrorEval.NUM_ERROR);
    a.refuseIf(cost == 0 || a.number(1) > cost, "with no cost, or a salvage value above it,");
    a.refuseIf(life % 1 != 0 || life > LONGEST_LIFE, "over such a life");
  }
}
