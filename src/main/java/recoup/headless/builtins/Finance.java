package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Loan and investment functions. */
final class Finance {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "PMT PV FV NPER",
          a -> withZeros(a).poi(),
          "IPMT PPMT",
          Finance::partOfPayment,
          "RATE",
          Finance::rate,
          "IRR",
          Finance::internalReturn,
          "DOLLARDE DOLLARFR",
          Finance::fractional,
          "MIRR",
          Finance::modifiedReturn);

  private static final int NEWTON_STEPS = 3;

  private Finance() {}

  private static Arguments withZeros(Arguments a) throws EvaluationException {
    for (int i = 0; i < Math.min(a.count(), 5); i++) {
      a.set(i, new NumberEval(a.number(i)));
    }
    return a;
  }

  /** POI's takes no final value and no payment in advance, and a lease has both. */
  private static ValueEval partOfPayment(Arguments a) throws EvaluationException {
    double rate = a.number(0);
    double period = a.number(1);
    double periods = a.number(2);
    double present = a.number(3);
    boolean advance = a.number(5, 0) != 0;
    Arguments.require(period >= 1 && period < periods + 1, ErrorEval.NUM_ERROR);
    a.refuseIf(period % 1 != 0 || period > periods, "for part of a period");
    double payment =
        -(balance(rate, periods, 0, present, advance) + a.number(4, 0))
            / balance(rate, periods, 1, 0, advance);
    double owed = balance(rate, period - 1, payment, present, advance);
    double interest = !advance ? -owed * rate : period == 1 ? 0 : -owed * rate / (1 + rate);
    return new NumberEval(a.name().equals("IPMT") ? interest : payment - interest);
  }

  /** POI stops at some five digits, so its root is refined. */
  private static ValueEval rate(Arguments a) throws EvaluationException {
    ValueEval rough = withZeros(a).poi();
    double periods = a.number(0);
    double payment = a.number(1);
    double present = a.number(2);
    double future = a.number(3, 0);
    boolean advance = a.number(4, 0) != 0;
    if (!(rough instanceof NumberEval root)) {
      // With no change of sign there is no root. Otherwise Excel's search may find one.
      a.refuseIf(
          payment * present < 0 || payment * future < 0 || present * future < 0,
          "finds no rate here, but");
      return rough;
    }
    DoubleUnaryOperator left = r -> balance(r, periods, payment, present, advance) + future;
    double rate = root.getNumberValue();
    double h = 1e-7;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      rate -=
          left.applyAsDouble(rate)
              * (2 * h)
              / (left.applyAsDouble(rate + h) - left.applyAsDouble(rate - h));
    }
    a.refuseIf(!(Math.abs(rate - root.getNumberValue()) < 1e-5), "finds no sure rate here, and");
    return new NumberEval(rate);
  }

  private static ValueEval internalReturn(Arguments a) throws EvaluationException {
    double[] flows = Areas.numbers(Areas.cells(a.range(0)));
    ValueEval rate = a.poi();
    a.refuseIf(
        rate instanceof NumberEval found
            ? found.getNumberValue() <= -1
            : Arrays.stream(flows).anyMatch(x -> x < 0)
                && Arrays.stream(flows).anyMatch(x -> x > 0),
        "finds no rate here, but");
    return rate;
  }

  /** POI's is ten times out for tenths and hundredths. */
  private static ValueEval fractional(Arguments a) throws EvaluationException {
    boolean decimal = Integer.toString((int) a.number(1)).matches("10*");
    return decimal ? new NumberEval(a.number(0)) : a.poi();
  }

  private static ValueEval modifiedReturn(Arguments a) throws EvaluationException {
    double[] flows = Areas.numbers(Areas.cells(a.range(0)));
    double paid = 0;
    double received = 0;
    int last = flows.length - 1;
    for (int i = 0; i <= last; i++) {
      paid -= Math.min(flows[i], 0) / Math.pow(1 + a.number(1), i);
      received += Math.max(flows[i], 0) * Math.pow(1 + a.number(2), last - i);
    }
    Arguments.require(paid != 0 && received != 0, ErrorEval.DIV_ZERO);
    return new NumberEval(Math.pow(received / paid, 1.0 / last) - 1);
  }

  /** What a sum and a run of payments have grown to. */
  private static double balance(
      double rate, double periods, double payment, double present, boolean advance) {
    double gain = Math.expm1(periods * Math.log1p(rate));
    return present * (1 + gain)
        + payment * (advance ? 1 + rate : 1) * (rate == 0 ? periods : gain / rate);
  }
}
