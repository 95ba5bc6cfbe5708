package recoup.headless.builtins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** POI's ranges and arrays as lists, and back. */
final class Areas {
  private Areas() {}

  /** The values row by row, and sheet by sheet. */
  static List<ValueEval> cells(ValueEval value) {
    List<ValueEval> cells = new ArrayList<>();
    if (value instanceof RefEval cell) {
      for (int sheet = cell.getFirstSheetIndex(); sheet <= cell.getLastSheetIndex(); sheet++) {
        cells.add(cell.getInnerValueEval(sheet));
      }
    } else if (value instanceof AreaEval area) {
      for (int sheet = area.getFirstSheetIndex(); sheet <= area.getLastSheetIndex(); sheet++) {
        for (int row = 0; row < area.getHeight(); row++) {
          for (int column = 0; column < area.getWidth(); column++) {
            cells.add(
                area instanceof CacheAreaEval
                    ? area.getRelativeValue(row, column)
                    : area.getValue(sheet, row, column));
          }
        }
      }
    } else {
      cells.add(value);
    }
    return cells;
  }

  /** The numbers among the cells. The first error is thrown. */
  static double[] numbers(List<ValueEval> cells) throws EvaluationException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (ValueEval cell : cells) {
      if (cell instanceof ErrorEval error) {
        throw new EvaluationException(error);
      }
      if (cell instanceof NumberEval number) {
        numbers.add(number.getNumberValue());
      }
    }
    return numbers.build().toArray();
  }

  /** An array of one column. No array is empty, so no values give one blank. */
  static AreaEval column(List<? extends ValueEval> cells) {
    ValueEval[] values =
        cells.isEmpty() ? new ValueEval[] {BlankEval.instance} : cells.toArray(ValueEval[]::new);
    return new CacheAreaEval(0, 0, values.length - 1, 0, values);
  }

  /** Some of the rows and columns. Of a range it is a reference, and may reach past the range. */
  static AreaEval part(AreaEval area, int top, int left, int height, int width) {
    if (!(area instanceof CacheAreaEval)) {
      return area.offset(top, top + height - 1, left, left + width - 1);
    }
    ValueEval[] values = new ValueEval[height * width];
    Arrays.setAll(values, i -> area.getRelativeValue(top + i / width, left + i % width));
    return new CacheAreaEval(0, 0, height - 1, width - 1, values);
  }

  /** Whether it is a range, a cell or an array, rather than one value. */
  static boolean holdsCells(ValueEval value) {
    return value instanceof AreaEval || value instanceof RefEval;
  }
}
