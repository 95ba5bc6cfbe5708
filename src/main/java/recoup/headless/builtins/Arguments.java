package recoup.headless.builtins;

import java.util.List;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.functions.IfFunc;
import recoup.base.Failure;

/** The arguments of one call of Excel's own functions, converted as Excel converts them. */
public final class Arguments {
  private final String name;
  private final Function poi;
  private final ValueEval[] values;
  private final int row;
  private final int column;

  public Arguments(String name, Function poi, ValueEval[] values, int row, int column) {
    this.name = name;
    this.poi = poi;
    this.values = values.clone();
    this.row = row;
    this.column = column;
  }

  /** The function's name. */
  String name() {
    return name;
  }

  int count() {
    return values.length;
  }

  /** Whether there is an argument here, and not just a comma. */
  boolean has(int position) {
    return position < values.length && !(values[position] instanceof MissingArgEval);
  }

  /** The argument as it is. */
  ValueEval get(int position) {
    if (position >= values.length) {
      throw Failure.value("%s has too few arguments", name);
    }
    return values[position];
  }

  /** Changes what POI's function will be given. */
  Arguments set(int position, ValueEval value) {
    values[position] = value;
    return this;
  }

  /** One value, which may be an error. */
  ValueEval any(int position) {
    try {
      return value(position);
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  /** One value. An error is thrown, and nothing between two commas is a blank. */
  ValueEval value(int position) throws EvaluationException {
    ValueEval given = get(position);
    if (given instanceof CacheAreaEval array) {
      given = array.getRelativeValue(0, 0);
    }
    return has(position) ? OperandResolver.getSingleValue(given, row, column) : BlankEval.instance;
  }

  public double number(int position) throws EvaluationException {
    ValueEval value = value(position);
    if (!(value instanceof StringEval text)) {
      return OperandResolver.coerceValueToDouble(value);
    }
    double number = TextNumbers.read(text.getStringValue());
    require(!Double.isNaN(number), ErrorEval.VALUE_INVALID);
    return number;
  }

  double number(int position, double otherwise) throws EvaluationException {
    return has(position) ? number(position) : otherwise;
  }

  String text(int position) throws EvaluationException {
    return OperandResolver.coerceValueToString(value(position));
  }

  boolean flag(int position) throws EvaluationException {
    return IfFunc.evaluateFirstArg(value(position), row, column);
  }

  /** A range on one sheet, or an array. One value is an array of one. */
  AreaEval range(int position) throws EvaluationException {
    ValueEval given = get(position);
    if (given instanceof ErrorEval error) {
      throw new EvaluationException(error);
    }
    if (given instanceof RefEval cell) {
      require(cell.getNumberOfSheets() == 1, ErrorEval.VALUE_INVALID);
      return cell.offset(0, 0, 0, 0);
    }
    AreaEval area = given instanceof AreaEval many ? many : Areas.column(List.of(given));
    require(area.getFirstSheetIndex() == area.getLastSheetIndex(), ErrorEval.VALUE_INVALID);
    return area;
  }

  /** POI's answer. */
  ValueEval poi() {
    return poi.evaluate(values, row, column);
  }

  /** POI's answer to other arguments. */
  ValueEval poiWith(ValueEval... others) {
    return poi.evaluate(others, row, column);
  }

  /** Gives Excel's error unless the condition holds. */
  static void require(boolean condition, ErrorEval error) throws EvaluationException {
    if (!condition) {
      throw new EvaluationException(error);
    }
  }

  /** Leaves the formula not recalculated if this call is the case described. */
  void refuseIf(boolean condition, String description) {
    if (condition) {
      throw Failure.value("%s %s may give another answer in Excel", name, description);
    }
  }
}
