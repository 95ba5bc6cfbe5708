package recoup.headless.sheet;

import java.util.Arrays;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.call.Call;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** POI's values as cells, and back. */
public final class PoiValues {
  private PoiValues() {}

  /** A value, a reference or an array as cells, with {@code blank} for each empty one. */
  public static Object[][] toCells(ValueEval value, Object blank, WholeColumns columns) {
    if (value instanceof AreaEval area && area.getFirstSheetIndex() == area.getLastSheetIndex()) {
      int rows = columns.rowsToRead(area);
      if ((long) rows * area.getWidth() > Call.MAX_RESULT_CELLS * 5) {
        return new Object[][] {
          {
            Failure.num(
                "A range of %s by %s cells is too large; select only the data.",
                area.getHeight(), area.getWidth())
          }
        };
      }
      Object[][] cells = new Object[area.getHeight()][];
      for (int row = 0; row < rows; row++) {
        cells[row] = new Object[area.getWidth()];
        for (int column = 0; column < area.getWidth(); column++) {
          cells[row][column] = toCell(area.getRelativeValue(row, column), blank);
        }
      }
      if (!Arrays.stream(cells[rows - 1]).allMatch(Cells.BLANK::equals)) { // a null row is blank
        Arrays.fill(cells, rows, cells.length, cells[rows - 1]);
      }
      return cells;
    }
    return new Object[][] {{toCell(value, blank)}};
  }

  /** A result. POI picks a plain formula's element by position, so an array starts at its cell. */
  public static ValueEval fromCells(Grid cells, int row, int column) {
    if (cells.isSingle()) {
      return fromCell(cells.get(0, 0));
    }
    ValueEval[] values = cells.stream().map(PoiValues::fromCell).toArray(ValueEval[]::new);
    return new CacheAreaEval(
        row, column, row + cells.rows() - 1, column + cells.columns() - 1, values);
  }

  public static int errorCode(Failure failure) {
    return FormulaError.forString(failure.kind().text()).getLongCode();
  }

  private static Object toCell(ValueEval value, Object blank) {
    if (value instanceof RefEval reference && reference.getNumberOfSheets() == 1) {
      return toCell(reference.getInnerValueEval(reference.getFirstSheetIndex()), blank);
    }
    if (value instanceof NumberEval number) {
      return Cells.of(number.getNumberValue());
    }
    if (value instanceof StringEval text) {
      return text.getStringValue();
    }
    if (value instanceof BoolEval flag) {
      return flag.getBooleanValue();
    }
    if (value instanceof ErrorEval error) {
      return Failure.inCell(ErrorKind.fromText(error.getErrorString()).orElse(ErrorKind.VALUE));
    }
    return value instanceof BlankEval || value instanceof MissingArgEval
        ? blank
        : Failure.value("A reference spans several sheets or areas; give one range.");
  }

  private static ValueEval fromCell(Object cell) {
    if (cell instanceof Double x) {
      return new NumberEval(x);
    }
    if (cell instanceof Boolean flag) {
      return BoolEval.valueOf(flag);
    }
    if (cell.equals(Cells.BLANK)) {
      return StringEval.EMPTY_INSTANCE;
    }
    return cell instanceof Failure failure
        ? ErrorEval.valueOf(errorCode(failure))
        : new StringEval(cell.toString());
  }
}
