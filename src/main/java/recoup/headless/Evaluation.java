package recoup.headless;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.Choose;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.functions.IfFunc;
import org.apache.poi.ss.formula.functions.Indirect;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import recoup.base.Failure;
import recoup.call.Call;
import recoup.call.Catalogue;
import recoup.headless.builtins.Arguments;
import recoup.headless.builtins.Builtins;
import recoup.headless.builtins.Operators;
import recoup.headless.sheet.ArgumentShapes;
import recoup.headless.sheet.Formula;
import recoup.headless.sheet.WholeColumns;

/**
 * Evaluates one formula with POI's functions and Excel's rules for arrays. Given an array where it
 * takes one value, a function of POI's uses the first element; here it is applied to each.
 */
final class Evaluation {
  private static final int MAX_NESTED_NAMES = 64;

  private final WorkbookEvaluator poi;
  private final BookView view;
  private final WholeColumns columns;
  private final Builtins builtins;
  private final OperationEvaluationContext context;
  private final int row;
  private final int column;
  private int nestedNames;

  Evaluation(
      WorkbookEvaluator poi,
      BookView view,
      WholeColumns columns,
      Builtins builtins,
      Formula formula) {
    this.poi = poi;
    this.view = view;
    this.columns = columns;
    this.builtins = builtins;
    this.row = formula.range.getFirstRow();
    this.column = formula.range.getFirstColumn();
    this.context =
        new OperationEvaluationContext(poi, view, formula.sheet.index(), row, column) {
          @Override
          public boolean isSingleValue() {
            return false;
          }
        };
  }

  /** The value of a whole formula. A closing bracket counts as a step, as it does in Excel. */
  ValueEval evaluate(Ptg[] tokens, boolean asArray) {
    Expression formula = Expression.of(tokens);
    Function last = Operators.AS_LAST_STEP.get(tokens[tokens.length - 1]);
    return last == null
        ? evaluate(formula, asArray)
        : apply(last, position -> ArgumentShapes.VALUE, formula.operands(), asArray);
  }

  /**
   * The expression's value.
   *
   * @param asArray whether a range where one value is wanted stands for all its cells, rather than
   *     for the one in the formula's row or column
   */
  private ValueEval evaluate(Expression expression, boolean asArray) {
    Ptg token = expression.token();
    if (token instanceof AbstractFunctionPtg function) {
      return call(function, expression.operands(), asArray);
    }
    if (expression.operands().isEmpty()) {
      return leaf(token);
    }
    Function onValues = Operators.ON_VALUES.get(token);
    Function operator =
        onValues != null ? onValues : Objects.requireNonNull(Operators.ON_RANGES.get(token));
    ArgumentShapes takes = onValues != null ? ArgumentShapes.VALUE : ArgumentShapes.RANGE;
    return apply(operator, position -> takes, expression.operands(), asArray);
  }

  private ValueEval leaf(Ptg token) {
    if (token instanceof Pxg link && link.getExternalWorkbookNumber() > 0) {
      throw Failure.value("it refers to another workbook");
    }
    EvaluationName name = token instanceof NamePtg defined ? view.getName(defined) : null;
    if (name != null && !name.isFunctionName() && name.hasFormula()) {
      if (++nestedNames > MAX_NESTED_NAMES) {
        throw Failure.value("the name %s refers to itself", name.getNameText());
      }
      ValueEval value = evaluate(Expression.of(name.getNameDefinition()), true);
      nestedNames--;
      return value;
    }
    ValueEval value = poi.evaluateFormula(context, new Ptg[] {token});
    // POI places a typed array at A1, where a plain formula would intersect it.
    return token instanceof ArrayPtg && value instanceof AreaEval typed
        ? array(typed.getHeight(), typed.getWidth(), typed::getRelativeValue)
        : value;
  }

  private ValueEval call(AbstractFunctionPtg token, List<Expression> operands, boolean asArray) {
    if (token.isExternalFunction()) {
      String name = nameOf(operands.get(0).token());
      FreeRefFunction function = context.findUserDefinedFunction(name);
      String bare = name.toUpperCase(Locale.ROOT).replace("_XLFN.", "");
      if (!builtins.has(bare) && Catalogue.find(Calculator.bare(name)).isEmpty()) {
        throw UnknownFunction.named(name);
      }
      if (bare.equals("SINGLE") && operands.size() == 2) {
        return WorkbookEvaluator.dereferenceResult(evaluate(operands.get(1), false), row, column);
      }
      return apply(
          adapted(
              bare, (values, r, c) -> Objects.requireNonNull(function).evaluate(values, context)),
          position -> ArgumentShapes.at(bare, position),
          operands.subList(1, operands.size()),
          asArray);
    }
    String name = token.getName();
    if (name.equals("IF") || name.equals("CHOOSE")) {
      return branch(name, operands, asArray);
    }
    // Before its arguments are read, which could give an error that Excel does not.
    if (!builtins.has(name)) {
      throw UnknownFunction.named(name);
    }
    Function function =
        switch (name) {
          case "INDIRECT" -> (values, r, c) -> Indirect.instance.evaluate(values, context);
          case "TRANSPOSE" -> (values, r, c) -> transposed(values[0]);
          case "ROW", "COLUMN" -> (values, r, c) -> positions(name, values, asArray, token);

          default -> FunctionEval.getBasicFunction(token.getFunctionIndex());
        };
    ValueEval result =
        apply(
            adapted(name, function),
            position -> ArgumentShapes.at(name, position),
            operands,
            asArray);
    // Excel hands such an array to SUBTOTAL or SUMIF one reference at a time.
    if (result instanceof CacheAreaEval && (name.equals("OFFSET") || name.equals("INDIRECT"))) {
      throw Failure.value("%s gives an array of references, which cannot be calculated here", name);
    }
    return result;
  }

  /** With one condition only the chosen branch is evaluated, and it may be a whole range. */
  private ValueEval branch(String name, List<Expression> operands, boolean asArray) {
    ValueEval condition = evaluate(operands.get(0), asArray);
    if (!isMany(condition, asArray)) {
      return pick(
          name, condition, operands.size(), position -> evaluate(operands.get(position), asArray));
    }
    ValueEval[] values = new ValueEval[operands.size()];
    Arrays.setAll(
        values, position -> position == 0 ? condition : evaluate(operands.get(position), true));
    return lift(
        (each, r, c) -> pick(name, each[0], each.length, position -> each[position]),
        position -> ArgumentShapes.VALUE,
        values,
        true);
  }

  private ValueEval pick(
      String name, ValueEval condition, int count, IntFunction<ValueEval> operand) {
    try {
      boolean isIf = name.equals("IF");
      int position =
          isIf
              ? (IfFunc.evaluateFirstArg(condition, row, column) ? 1 : 2)
              : (int)
                  new Arguments(name, new Choose(), new ValueEval[] {condition}, row, column)
                      .number(0);
      if (position < 1 || position >= count) {
        return isIf ? BoolEval.FALSE : ErrorEval.VALUE_INVALID;
      }
      ValueEval chosen = operand.apply(position);
      return chosen instanceof MissingArgEval ? BlankEval.instance : chosen;
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  private ValueEval apply(
      Function function,
      IntFunction<ArgumentShapes> takes,
      List<Expression> operands,
      boolean asArray) {
    ValueEval[] values = new ValueEval[operands.size()];
    Arrays.setAll(
        values,
        position ->
            evaluate(
                operands.get(position), asArray || takes.apply(position) == ArgumentShapes.ARRAY));
    return lift(function, takes, values, asArray);
  }

  /** Applies the function once, or once for each element of the arrays that stand for values. */
  private ValueEval lift(
      Function function, IntFunction<ArgumentShapes> takes, ValueEval[] values, boolean asArray) {
    int[] arrays =
        IntStream.range(0, values.length)
            .filter(i -> isMany(values[i], asArray) && takes.apply(i) == ArgumentShapes.VALUE)
            .toArray();
    if (arrays.length == 0) {
      return function.evaluate(values, row, column);
    }
    List<AreaEval> areas = Arrays.stream(arrays).mapToObj(i -> (AreaEval) values[i]).toList();
    int height = areas.stream().mapToInt(AreaEval::getHeight).max().orElseThrow();
    return array(
        height,
        areas.stream().mapToInt(AreaEval::getWidth).max().orElseThrow(),
        areas.stream()
            .filter(area -> area.getHeight() > 1)
            .mapToInt(
                area ->
                    area.getHeight() == height ? columns.rowsToRead(area) : area.getHeight() + 1)
            .max()
            .orElse(1),
        (down, across) -> {
          ValueEval[] each = values.clone();
          for (int i : arrays) {
            each[i] = element((AreaEval) values[i], down, across);
          }
          return first(function.evaluate(each, row, column));
        });
  }

  /** The function as in Excel, quick on whole columns, and giving back an error for its range. */
  private Function adapted(String name, Function function) {
    Function spared = columns.spare(name, builtins.mend(name, function));
    if (!ArgumentShapes.needsRange(name)) {
      return spared;
    }
    return (values, r, c) ->
        IntStream.range(0, values.length)
            .filter(
                i ->
                    values[i] instanceof ErrorEval
                        && ArgumentShapes.at(name, i) != ArgumentShapes.VALUE)
            .mapToObj(i -> values[i])
            .findFirst()
            .orElseGet(() -> spared.evaluate(values, r, c));
  }

  /** POI's own takes numbers only. */
  private ValueEval transposed(ValueEval value) {
    return value instanceof AreaEval area
        ? array(
            area.getWidth(),
            area.getHeight(),
            (down, across) -> area.getRelativeValue(across, down))
        : value;
  }

  private ValueEval positions(
      String name, ValueEval[] values, boolean asArray, AbstractFunctionPtg token) {
    if (!asArray || values.length != 1 || !(values[0] instanceof AreaEval range)) {
      return FunctionEval.getBasicFunction(token.getFunctionIndex()).evaluate(values, row, column);
    }
    return name.equals("ROW")
        ? array(
            range.getHeight(), 1, (down, across) -> new NumberEval(range.getFirstRow() + down + 1))
        : array(
            1,
            range.getWidth(),
            (down, across) -> new NumberEval(range.getFirstColumn() + across + 1));
  }

  private ValueEval array(int height, int width, BiFunction<Integer, Integer, ValueEval> element) {
    return array(height, width, height, element);
  }

  /** An array whose rows after the first {@code distinct} repeat the last of those. */
  private ValueEval array(
      int height, int width, int distinct, BiFunction<Integer, Integer, ValueEval> element) {
    if ((long) height * width > Call.MAX_RESULT_CELLS) {
      throw Failure.num(
          "it needs an array of %s by %s cells, over the limit of %s",
          height, width, Call.MAX_RESULT_CELLS);
    }
    ValueEval[] elements = new ValueEval[height * width];
    Arrays.setAll(
        elements,
        i -> i < distinct * width ? element.apply(i / width, i % width) : elements[i - width]);
    return new CacheAreaEval(row, column, row + height - 1, column + width - 1, elements);
  }

  private String nameOf(Ptg token) {
    return token instanceof NameXPxg name
        ? name.getNameName()
        : view.getName((NamePtg) token).getNameText();
  }

  private static boolean isMany(ValueEval value, boolean asArray) {
    return value instanceof AreaEval area
        && (area.getHeight() > 1 || area.getWidth() > 1)
        && (asArray || area instanceof CacheAreaEval);
  }

  private static ValueEval element(AreaEval area, int down, int across) {
    int r = area.getHeight() == 1 ? 0 : down;
    int c = area.getWidth() == 1 ? 0 : across;
    return r < area.getHeight() && c < area.getWidth() ? area.getRelativeValue(r, c) : ErrorEval.NA;
  }

  private static ValueEval first(ValueEval value) {
    if (value instanceof RefEval reference) {
      return reference.getInnerValueEval(reference.getFirstSheetIndex());
    }
    return value instanceof AreaEval area ? area.getRelativeValue(0, 0) : value;
  }
}
