package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Rates of growth and of return that POI lacks. */
final class Yields {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "EFFECT NOMINAL", Yields::compounded,
          "RRI", Yields::growthRate,
          "PDURATION", Yields::periodsToGrow,
          "XNPV", Yields::datedValue,
          "XIRR", Yields::datedReturn);

  /** Rates are tried at log(1 + r) = sinh(step / 20) / 10,000: from -99.3% to 13,800%. */
  private static final int STEPS = 230;

  /** Cash flows, each so many years of 365 days after the first. */
  private record DatedFlows(List<Double> amounts, List<Double> years) {
    double presentValue(double rate) {
      return IntStream.range(0, amounts.size())
          .mapToDouble(i -> amounts.get(i) / Math.pow(1 + rate, years.get(i)))
          .sum();
    }
  }

  private Yields() {}

  /** The rate at which a value is 0. Of several, the one that Excel's search finds is not known. */
  static ValueEval onlyRate(Arguments a, DoubleUnaryOperator value) {
    double root = Double.NaN;
    double low = Double.NaN;
    double atLow = Double.NaN;
    for (int step = -STEPS; step <= STEPS; step++) {
      double high = Math.expm1(Math.sinh(step / 20.0) / 10_000);
      double atHigh = value.applyAsDouble(high);
      if (Double.isFinite(atHigh) && atHigh != 0) {
        if (Math.signum(atLow) == -Math.signum(atHigh)) {
          a.refuseIf(!Double.isNaN(root), "finds several rates here, and");
          root = new BrentSolver(1e-15, 1e-16, 0).solve(1000, value::applyAsDouble, low, high);
        }
        low = high;
        atLow = atHigh;
      }
    }
    a.refuseIf(Double.isNaN(root), "finds no rate here, but");
    return new NumberEval(root);
  }

  private static ValueEval compounded(Arguments a) throws EvaluationException {
    double rate = a.number(0);
    double periods = Math.floor(a.number(1));
    Arguments.require(rate > 0 && periods >= 1, ErrorEval.NUM_ERROR);
    return new NumberEval(
        a.name().equals("EFFECT")
            ? Math.expm1(periods * Math.log1p(rate / periods))
            : periods * Math.expm1(Math.log1p(rate) / periods));
  }

  private static ValueEval growthRate(Arguments a) throws EvaluationException {
    Arguments.require(a.number(0) > 0, ErrorEval.NUM_ERROR);
    double growth = a.number(2) / a.number(1);
    a.refuseIf(!(growth >= 0) || Double.isInfinite(growth), "from 0, or across it,");
    return new NumberEval(Math.pow(growth, 1 / a.number(0)) - 1);
  }

  private static ValueEval periodsToGrow(Arguments a) throws EvaluationException {
    Arguments.require(a.number(0) > 0 && a.number(1) > 0 && a.number(2) > 0, ErrorEval.NUM_ERROR);
    return new NumberEval(Math.log(a.number(2) / a.number(1)) / Math.log1p(a.number(0)));
  }

  private static ValueEval datedValue(Arguments a) throws EvaluationException {
    a.refuseIf(a.number(0) <= 0, "at a rate of 0 or less");
    return new NumberEval(flows(a, 1).presentValue(a.number(0)));
  }

  private static ValueEval datedReturn(Arguments a) throws EvaluationException {
    DatedFlows flows = flows(a, 0);
    Arguments.require(
        flows.amounts.stream().anyMatch(x -> x < 0) && flows.amounts.stream().anyMatch(x -> x > 0),
        ErrorEval.NUM_ERROR);
    a.refuseIf(flows.amounts.get(0) == 0, "with a first cash flow of 0");
    return onlyRate(a, flows::presentValue);
  }

  /** The amounts at a position, with their dates at the next. */
  private static DatedFlows flows(Arguments a, int position) throws EvaluationException {
    double[] amounts = allNumbers(a, position);
    double[] days = Arrays.stream(allNumbers(a, position + 1)).map(Math::floor).toArray();
    Arguments.require(amounts.length == days.length, ErrorEval.NUM_ERROR);
    a.refuseIf(Arrays.stream(days).anyMatch(day -> day < days[0]), "with a date before the first");
    return new DatedFlows(
        Arrays.stream(amounts).boxed().toList(),
        Arrays.stream(days).mapToObj(day -> (day - days[0]) / 365).toList());
  }

  private static double[] allNumbers(Arguments a, int position) throws EvaluationException {
    List<ValueEval> cells = Areas.cells(a.range(position));
    double[] numbers = Areas.numbers(cells);
    a.refuseIf(numbers.length < cells.size(), "with text or empty cells");
    return numbers;
  }
}
