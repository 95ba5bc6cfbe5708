package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;

/** Functions that summarise any number of values and ranges, such as SUM and STDEV. */
final class Aggregates {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "SUM SUMSQ PRODUCT AVERAGE MIN MAX MEDIAN AVEDEV DEVSQ GEOMEAN",
          a -> direct(a).poi(),
          "STDEV STDEV.S STDEVP STDEV.P VAR VAR.S VARP VAR.P",
          a -> over(a.name(), cells(direct(a))),
          "AVERAGEA MINA MAXA STDEVA STDEVPA VARA VARPA",
          Aggregates::withText,
          "COUNT",
          Aggregates::count,
          "NPV",
          a -> direct(a).poi(),
          "GCD LCM",
          Aggregates::ofIntegers);

  private Aggregates() {}

  /** The function of that name over the cells of a range. */
  static ValueEval over(String name, List<ValueEval> cells) throws EvaluationException {
    if (!name.startsWith("STDEV") && !name.startsWith("VAR")) {
      return FunctionEval.getBasicFunction(FunctionMetadataRegistry.lookupIndexByName(name))
          .evaluate(new ValueEval[] {Areas.column(cells)}, 0, 0);
    }
    double[] numbers = Areas.numbers(cells);
    boolean population = name.endsWith("P");
    Arguments.require(numbers.length > (population ? 0 : 1), ErrorEval.DIV_ZERO);
    double variance =
        population ? StatUtils.populationVariance(numbers) : StatUtils.variance(numbers);
    return new NumberEval(name.startsWith("VAR") ? variance : Math.sqrt(variance));
  }

  /** Text, TRUE and a mere comma are numbers when given directly, though not in a range. */
  private static Arguments direct(Arguments a) throws EvaluationException {
    for (int i = 0; i < a.count(); i++) {
      if (!Areas.holdsCells(a.get(i)) && !(a.get(i) instanceof BlankEval)) {
        a.set(i, new NumberEval(a.number(i)));
      }
    }
    return a;
  }

  private static List<ValueEval> cells(Arguments a) {
    List<ValueEval> cells = new ArrayList<>();
    for (int i = 0; i < a.count(); i++) {
      cells.addAll(Areas.cells(a.get(i)));
    }
    return cells;
  }

  /** In a range, text counts as 0 and TRUE as 1. */
  private static ValueEval withText(Arguments a) throws EvaluationException {
    List<ValueEval> cells = cells(direct(a));
    for (int i = 0; i < a.count(); i++) {
      a.refuseIf(
          a.get(i) instanceof CacheAreaEval array
              && !Areas.cells(array).stream().allMatch(NumberEval.class::isInstance),
          "of an array that is not all numbers");
    }
    cells.replaceAll(
        cell ->
            cell instanceof BoolEval flag
                ? new NumberEval(flag.getNumberValue())
                : cell instanceof StringEval ? NumberEval.ZERO : cell);
    return over(a.name().substring(0, a.name().length() - 1), cells);
  }

  private static ValueEval count(Arguments a) {
    for (int i = 0; i < a.count(); i++) {
      ValueEval given = a.get(i);
      if (given instanceof BoolEval
          || (given instanceof StringEval text
              && !Double.isNaN(TextNumbers.read(text.getStringValue())))) {
        a.set(i, NumberEval.ZERO);
      }
    }
    return a.poi();
  }

  private static ValueEval ofIntegers(Arguments a) throws EvaluationException {
    List<ValueEval> cells = cells(direct(a));
    a.refuseIf(Areas.numbers(cells).length < cells.size(), "of cells that are not numbers");
    return a.poiWith(cells.toArray(ValueEval[]::new));
  }
}
