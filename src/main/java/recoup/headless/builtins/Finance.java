package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
          "CUMIPMT CUMPRINC",
          Finance::partOfPayments,
          "RATE",
          Finance::rate,
          "IRR",
          Finance::internalReturn,
          "DOLLARDE DOLLARFR",
          Finance::fractional,
          "MIRR",
          Finance::modifiedReturn);

  private static final int NEWTON_STEPS = 3;
  private static final int MOST_PERIODS = 100_000;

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
    double interest = interest(rate, period, payment, present, advance);
    return new NumberEval(a.name().equals("IPMT") ? interest : payment - interest);
  }

  private static ValueEval partOfPayments(Arguments a) throws EvaluationException {
    double rate = a.number(0);
    double periods = a.number(1);
    double present = a.number(2);
    double first = a.number(3);
    double last = a.number(4);
    boolean advance = a.number(5) == 1;
    Arguments.require(
        rate > 0 && present > 0 && first >= 1 && first <= last && (advance || a.number(5) == 0),
        ErrorEval.NUM_ERROR);
    a.refuseIf(periods % 1 != 0 || first % 1 != 0 || last % 1 != 0, "for part of a period");
    Arguments.require(last <= periods, ErrorEval.NUM_ERROR);
    a.refuseIf(last > MOST_PERIODS, "over so many periods");
    double payment =
        -balance(rate, periods, 0, present, advance) / balance(rate, periods, 1, 0, advance);
    double interest =
        IntStream.rangeClosed((int) first, (int) last)
            .mapToDouble(period -> interest(rate, period, payment, present, advance))
            .sum();
    return new NumberEval(
        a.name().equals("CUMIPMT") ? interest : payment * (last - first + 1) - interest);
  }

  /** The interest in one period's payment. */
  private static double interest(
      double rate, double period, double payment, double present, boolean advance) {
    double owed = balance(rate, period - 1, payment, present, advance);
    return !advance ? -owed * rate : period == 1 ? 0 : -owed * rate / (1 + rate);
  }

  /** POI stops at some five digits, so its root is refined. Where it has none, one is sought. */
  private static ValueEval rate(Arguments a) throws EvaluationException {
    ValueEval rough = withZeros(a).poi();
    double periods = a.number(0);
    double payment = a.number(1);
    double present = a.number(2);
    double future = a.number(3, 0);
    boolean advance = a.number(4, 0) != 0;
    DoubleUnaryOperator left = r -> balance(r, periods, payment, present, advance) + future;
    if (!(rough instanceof NumberEval root)) {
      boolean changesSign = payment * present < 0 || payment * future < 0 || present * future < 0;
      return changesSign ? Yields.onlyRate(a, left) : rough;
    }
    double rate = root.getNumberValue();
    double h = 1e-7;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      rate -=
          left.applyAsDouble(rate)
              * (2 * h)
              / (left.applyAsDouble(rate + h) - left.applyAsDouble(rate - h));
    }
    boolean sure = Math.abs(rate - root.getNumberValue()) < 1e-5;
    return sure ? new NumberEval(rate) : Yields.onlyRate(a, left);
  }

  private static ValueEval internalReturn(Arguments a) throws EvaluationException {
    double[] flows = Areas.numbers(Areas.cells(a.range(0)));
    ValueEval rate = a.poi();
    boolean missed =
        rate instanceof NumberEval found
            ? found.getNumberValue() <= -1
            : Arrays.stream(flows).anyMatch(x -> x < 0)
                && Arrays.stream(flows).anyMatch(x -> x > 0);
    DoubleUnaryOperator value =
        r -> IntStream.range(0, flows.length).mapToDouble(i -> flows[i] / Math.pow(1 + r, i)).sum();
    return missed ? Yields.onlyRate(a, value) : rate;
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
