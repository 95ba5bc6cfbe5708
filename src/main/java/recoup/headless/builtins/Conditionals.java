package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** COUNTIF, SUMIFS and the other functions that take ranges with criteria. */
final class Conditionals {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "COUNTIF COUNTIFS", a -> new NumberEval(matches(a, 0, a.count()).length),
          "SUMIF AVERAGEIF", Conditionals::withOne,
          "SUMIFS AVERAGEIFS MAXIFS MINIFS", Conditionals::withMany);

  private Conditionals() {}

  /** Only the corner of the range to add up counts: it takes the other range's shape. */
  private static ValueEval withOne(Arguments a) throws EvaluationException {
    AreaEval tested = a.range(0);
    AreaEval values =
        a.has(2) ? Areas.part(a.range(2), 0, 0, tested.getHeight(), tested.getWidth()) : tested;
    return summary(a, values, matches(a, 0, 2));
  }

  private static ValueEval withMany(Arguments a) throws EvaluationException {
    requireOneShape(a.range(0), a.range(1));
    return summary(a, a.range(0), matches(a, 1, a.count()));
  }

  private static ValueEval summary(Arguments a, AreaEval values, int[] places)
      throws EvaluationException {
    return Aggregates.over(
        a.name().substring(0, a.name().indexOf("IF")),
        Arrays.stream(places).mapToObj(place -> at(values, place)).toList());
  }

  /** The places that meet every pair of a range and a criterion between two positions. */
  private static int[] matches(Arguments a, int from, int to) throws EvaluationException {
    AreaEval first = a.range(from);
    IntStream places = IntStream.range(0, Math.multiplyExact(first.getHeight(), first.getWidth()));
    for (int i = from; i < to; i += 2) {
      AreaEval range = a.range(i);
      requireOneShape(first, range);
      Predicate<ValueEval> criterion = Criterion.of(a.any(i + 1));
      places = places.filter(place -> criterion.test(at(range, place)));
    }
    return places.toArray();
  }

  private static void requireOneShape(AreaEval a, AreaEval b) throws EvaluationException {
    Arguments.require(
        a.getHeight() == b.getHeight() && a.getWidth() == b.getWidth(), ErrorEval.VALUE_INVALID);
  }

  private static ValueEval at(AreaEval range, int place) {
    return range.getRelativeValue(place / range.getWidth(), place % range.getWidth());
  }
}
