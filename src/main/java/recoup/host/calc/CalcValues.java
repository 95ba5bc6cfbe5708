package recoup.host.calc;

import com.google.common.collect.ImmutableBiMap;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.AnyConverter;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** Cells as Calc passes them, and back. */
public final class CalcValues {
  /** Calc keeps an error as a NaN whose low bits are its code. */
  private static final long QUIET_NAN = 0x7FF8000000000000L;

  private static final ImmutableBiMap<ErrorKind, Integer> CODES =
      ImmutableBiMap.of(
          ErrorKind.VALUE, 519,
          ErrorKind.NUM, 503,
          ErrorKind.NA, 32767,
          ErrorKind.DIV0, 532,
          ErrorKind.REF, 524,
          ErrorKind.NAME, 525,
          ErrorKind.NULL, 521);

  /** The blank rows left under a result over whole columns, as room for an array formula. */
  private static final int SPARE_ROWS = 10_000;

  private CalcValues() {}

  /** A range's cells. An error of Calc's own, such as Err:504, counts as {@code #VALUE!}. */
  public static Grid read(XCellRange range) {
    Object[][] cells = Uno.as(XCellRangeData.class, range).getDataArray();
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        if (AnyConverter.isVoid(cells[row][column])) {
          cells[row][column] = errorAt(range, row, column);
        }
      }
    }
    return Grid.of(cells);
  }

  /** A function's argument as Jinx would give it. */
  static Object[][] argument(Object any) {
    if (any instanceof Object[][] range) {
      return range;
    }
    return new Object[][] {{AnyConverter.isVoid(any) ? Cells.BLANK : any}};
  }

  /** A function's result: one value, or an array. */
  static Object result(Grid grid) {
    if (grid.isSingle()) {
      return value(grid.get(0, 0));
    }
    // Calc takes minutes to store the million blanks of a result over whole columns.
    int rows = grid.rows();
    while (grid.rows() > Grid.MAX_ROWS / 2 && rows > 0 && Cells.allBlank(grid.line(rows - 1))) {
      rows--;
    }
    return array(grid, Math.min(grid.rows(), rows + SPARE_ROWS));
  }

  /** The first rows, in the types that Calc takes. */
  static Object[][] array(Grid grid, int rows) {
    Object[][] cells = IntStream.range(0, rows).mapToObj(grid::line).toArray(Object[][]::new);
    for (Object[] row : cells) {
      Arrays.setAll(row, column -> value(row[column]));
    }
    return cells;
  }

  private static Object value(Object cell) {
    if (cell instanceof Failure failure) {
      return Double.longBitsToDouble(QUIET_NAN | Objects.requireNonNull(CODES.get(failure.kind())));
    }
    return cell instanceof Boolean flag ? (Object) (flag ? 1.0 : 0.0) : cell;
  }

  private static Failure errorAt(XCellRange range, int row, int column) {
    int code = Uno.call(() -> range.getCellByPosition(column, row)).getError();
    return Failure.inCell(Objects.requireNonNullElse(CODES.inverse().get(code), ErrorKind.VALUE));
  }
}
