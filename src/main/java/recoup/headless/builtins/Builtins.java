package recoup.headless.builtins;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.Function;
import recoup.headless.sheet.ArgumentShapes;
import recoup.headless.sheet.SheetModel;

/** Excel's own functions: POI's, given numbers where they take them, or else a {@link Builtin}. */
public final class Builtins {
  private static final ImmutableMap<String, Builtin> CHOICES =
      ImmutableMap.of(
          "IFERROR", a -> a.any(a.any(0) instanceof ErrorEval ? 1 : 0), "SWITCH", Builtins::choice);

  /** Functions whose answer depends on whether an empty element is left out or counts as 0. */
  private static final Pattern SKIPS_BLANKS =
      Pattern.compile(
          "AVE.*|COUNTA?|M(IN|AX|EDIAN|ODE)|LARGE|SMALL|PERCENT.*|STDEV.*|VAR.*|PRODUCT|GEOMEAN"
              + "|DEVSQ|CORREL|PEARSON|COVAR.*|SLOPE|INTERCEPT|FORECAST.*|FREQUENCY|NPV|M?IRR");

  private static final ImmutableSet<String> IN_POI =
      ImmutableSet.copyOf(WorkbookEvaluator.getSupportedFunctionNames());

  private final Map<String, Builtin> byName = new HashMap<>();
  private final Consumer<String> doubt;

  /**
   * The functions for one workbook.
   *
   * @param doubt is told the name of a function of POI's that rejects its arguments, which is also
   *     how POI answers a form of call that it lacks
   */
  public Builtins(List<SheetModel> sheets, Consumer<String> doubt) {
    this.doubt = doubt;
    // A key lists, with spaces, the functions that share an implementation.
    Stream.of(
            CHOICES,
            Arithmetic.FUNCTIONS,
            References.FUNCTIONS,
            Aggregates.FUNCTIONS,
            Calendars.FUNCTIONS,
            Conditionals.FUNCTIONS,
            Databases.FUNCTIONS,
            Depreciation.FUNCTIONS,
            Finance.FUNCTIONS,
            Yields.FUNCTIONS,
            Statistics.FUNCTIONS,
            TextFunctions.FUNCTIONS,
            new Lookups().functions(),
            ImmutableMap.<String, Builtin>of("SUBTOTAL", new Subtotals(sheets)))
        .flatMap(family -> family.entrySet().stream())
        .forEach(
            entry ->
                Splitter.on(' ')
                    .split(entry.getKey())
                    .forEach(name -> byName.put(name, entry.getValue())));
  }

  /** Whether it is one of Excel's functions that can be calculated here. */
  public boolean has(String name) {
    return byName.containsKey(name) || IN_POI.contains(name);
  }

  /** The function as Excel has it. An add-in's is left as it is. */
  public Function mend(String name, Function poi) {
    if (!ArgumentShapes.isExcels(name)) {
      return poi;
    }
    Builtin function = byName.getOrDefault(name, Arguments::poi);
    Function watched =
        (values, row, column) -> {
          ValueEval result = poi.evaluate(values, row, column);
          if ((result == ErrorEval.VALUE_INVALID || result == ErrorEval.NUM_ERROR)
              && !Arrays.asList(values).contains(result)) {
            doubt.accept(name);
          }
          return result;
        };
    return adapt(name, watched, a -> function.apply(prepared(a)));
  }

  /** The function in POI's terms. */
  static Function adapt(String name, Function poi, Builtin function) {
    return (values, row, column) -> {
      try {
        ValueEval result = function.apply(new Arguments(name, poi, values, row, column));
        return result instanceof NumberEval number && !Double.isFinite(number.getNumberValue())
            ? ErrorEval.NUM_ERROR
            : result;
      } catch (EvaluationException e) {
        return e.getErrorEval();
      }
    };
  }

  private static ValueEval choice(Arguments a) throws EvaluationException {
    a.set(0, a.value(0));
    for (int i = 1; i < a.count() - 1; i += 2) {
      a.refuseIf(a.any(i) instanceof ErrorEval, "with an error among its cases");
    }
    return a.poi();
  }

  private static Arguments prepared(Arguments a) throws EvaluationException {
    for (int i = 0; i < a.count(); i++) {
      a.refuseIf(
          a.get(i) instanceof RefListEval && !a.name().equals("AREAS"), "of a union of ranges");
      a.refuseIf(
          (a.get(i) instanceof CacheAreaEval || a.get(i) instanceof BlankEval)
              && SKIPS_BLANKS.matcher(a.name()).matches()
              && Areas.cells(a.get(i)).contains(BlankEval.instance),
          "of an empty cell that another function passed on");
      if (a.has(i) && ArgumentShapes.isNumber(a.name(), i)) {
        a.set(i, a.value(i) instanceof BoolEval flag ? flag : new NumberEval(a.number(i)));
      }
    }
    return a;
  }
}
