package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Ranks, frequencies, and functions of two series. */
final class Statistics {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "CORREL PEARSON COVAR COVARIANCE.P COVARIANCE.S SLOPE INTERCEPT",
          a -> paired(a, 0),
          "FORECAST FORECAST.LINEAR",
          a -> paired(a, 1),
          "RANK",
          Statistics::rank,
          "LARGE SMALL",
          Statistics::kth,
          "PERCENTRANK PERCENTRANK.INC PERCENTRANK.EXC",
          Statistics::percentRank,
          "FREQUENCY",
          Statistics::frequency,
          "TREND",
          Statistics::trend,
          "NORMSDIST NORM.S.DIST",
          a -> normal(a.number(0), 1, a.count() == 1 || a.flag(1)),
          "NORMDIST NORM.DIST",
          a -> normal(a.number(0) - a.number(1), a.number(2), a.flag(3)));

  private Statistics() {}

  /** A pair counts only if both are numbers. POI would keep its other half. */
  private static ValueEval paired(Arguments a, int first) throws EvaluationException {
    List<ValueEval> ys = Areas.cells(a.range(first));
    List<ValueEval> xs = Areas.cells(a.range(first + 1));
    Arguments.require(xs.size() == ys.size(), ErrorEval.NA);
    int fewest = Math.min(Areas.numbers(ys).length, Areas.numbers(xs).length);
    int[] pairs =
        IntStream.range(0, xs.size())
            .filter(i -> xs.get(i) instanceof NumberEval && ys.get(i) instanceof NumberEval)
            .toArray();
    Arguments.require(fewest > 0 && pairs.length > 0, ErrorEval.DIV_ZERO);
    a.refuseIf(pairs.length == 1, "of one pair");
    return a.set(first, Areas.column(Arrays.stream(pairs).mapToObj(ys::get).toList()))
        .set(first + 1, Areas.column(Arrays.stream(pairs).mapToObj(xs::get).toList()))
        .poi();
  }

  private static ValueEval rank(Arguments a) throws EvaluationException {
    double x = a.number(0);
    List<ValueEval> cells = Areas.cells(a.range(1));
    a.refuseIf(cells.stream().anyMatch(ErrorEval.class::isInstance), "among errors");
    double[] numbers = Areas.numbers(cells);
    boolean ascending = a.number(2, 0) != 0;
    Arguments.require(Arrays.stream(numbers).anyMatch(y -> y == x), ErrorEval.NA);
    return new NumberEval(
        1.0 + Arrays.stream(numbers).filter(y -> ascending ? y < x : y > x).count());
  }

  private static ValueEval kth(Arguments a) throws EvaluationException {
    a.refuseIf(a.number(1) % 1 != 0, "with a k that is not whole");
    return a.poi();
  }

  /** Excel cuts the result to three digits, or as many as asked for. */
  private static ValueEval percentRank(Arguments a) throws EvaluationException {
    double[] sorted = Arrays.stream(Areas.numbers(Areas.cells(a.range(0)))).sorted().toArray();
    double x = a.number(1);
    int digits = (int) a.number(2, 3);
    Arguments.require(digits >= 1, ErrorEval.NUM_ERROR);
    a.refuseIf(sorted.length < 2 || digits > 15, "of one number, or to so many digits,");
    Arguments.require(x >= sorted[0] && x <= sorted[sorted.length - 1], ErrorEval.NA);
    int below = (int) Arrays.stream(sorted).filter(y -> y < x).count();
    double place =
        sorted[below] == x
            ? below
            : below - (sorted[below] - x) / (sorted[below] - sorted[below - 1]);
    double share =
        a.name().endsWith("EXC") ? (place + 1) / (sorted.length + 1) : place / (sorted.length - 1);
    return new NumberEval(
        new BigDecimal(share, new MathContext(15))
            .setScale(digits, RoundingMode.DOWN)
            .doubleValue());
  }

  /** The bins may be in any order, and of equal bins the first takes the count. */
  private static ValueEval frequency(Arguments a) throws EvaluationException {
    double[] bins = Areas.numbers(Areas.cells(a.range(1)));
    a.refuseIf(bins.length == 0, "with no bins");
    NavigableMap<Double, Integer> places = new TreeMap<>();
    for (int i = 0; i < bins.length; i++) {
      places.putIfAbsent(bins[i] + 0.0, i); // adding 0 turns -0 into 0
    }
    places.put(Double.POSITIVE_INFINITY, bins.length);
    int[] counts = new int[bins.length + 1];
    for (double x : Areas.numbers(Areas.cells(a.range(0)))) {
      counts[Objects.requireNonNull(places.ceilingEntry(x)).getValue()]++;
    }
    return Areas.column(Arrays.stream(counts).mapToObj(NumberEval::new).toList());
  }

  private static ValueEval trend(Arguments a) throws EvaluationException {
    a.refuseIf(
        a.has(1) && Areas.cells(a.range(1)).size() != Areas.cells(a.range(0)).size(),
        "with several predictors");
    return (a.has(3) ? a.set(3, BoolEval.valueOf(a.flag(3))) : a).poi();
  }

  /** POI's fails in the far tails. */
  private static ValueEval normal(double deviation, double spread, boolean cumulative) {
    if (spread <= 0) {
      return ErrorEval.NUM_ERROR;
    }
    double z = deviation / spread;
    return new NumberEval(
        cumulative
            ? Erf.erfc(-z / Math.sqrt(2)) / 2
            : Math.exp(-z * z / 2) / (spread * Math.sqrt(2 * Math.PI)));
  }
}
