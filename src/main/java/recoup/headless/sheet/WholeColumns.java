package recoup.headless.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.Function;
import recoup.table.grid.Grid;

/**
 * Keeps whole columns quick. They have all their million rows, as in Excel, but the rows past a
 * sheet's contents are alike, so one of them is worked out and stands for the rest.
 */
public final class WholeColumns {
  /** Functions whose result is the same however many blank rows end their ranges. */
  private static final Pattern IGNORES_BLANKS =
      Pattern.compile(
          "SUM|SUMPRODUCT|SUBTOTAL|COUNTA?|AVERAGE|MIN|MAX|MEDIAN|LARGE|SMALL|RANK|PERCENTILE"
              + "|STDEV.*|VAR.*|(SUM|AVERAGE|MIN|MAX)IFS?|[VX]?LOOKUP|X?MATCH");

  /** Functions that may count each blank row. */
  private static final Pattern COUNTS_BLANKS = Pattern.compile("COUNTIFS?|COUNTBLANK");

  private final List<SheetModel> sheets;

  public WholeColumns(List<SheetModel> sheets) {
    this.sheets = sheets;
  }

  /** How many of the area's first rows to read. Every later row is like the last of them. */
  public int rowsToRead(AreaEval area) {
    int rows = area.getHeight();
    if (!isTall(area)) {
      return rows;
    }
    if (area instanceof CacheAreaEval) {
      while (rows > 1 && repeats(area, rows - 1)) {
        rows--;
      }
      return rows;
    }
    int lastUsed =
        sheets.subList(area.getFirstSheetIndex(), area.getLastSheetIndex() + 1).stream()
            .mapToInt(SheetModel::lastRow)
            .max()
            .orElseThrow();
    return Math.max(1, Math.min(rows, lastUsed + 2 - area.getFirstRow()));
  }

  /** The same function, which is spared the blank ends of whole columns where that is safe. */
  public Function spare(String name, Function function) {
    return (values, row, column) -> {
      if (Arrays.stream(values).noneMatch(WholeColumns::isTall)) {
        return function.evaluate(values, row, column);
      }
      List<ValueEval> ranges =
          IntStream.range(0, values.length)
              .filter(i -> ArgumentShapes.at(name, i) != ArgumentShapes.VALUE)
              .mapToObj(i -> values[i])
              .toList();
      boolean counts = COUNTS_BLANKS.matcher(name).matches();
      if (!(counts || IGNORES_BLANKS.matcher(name).matches()) || !areAlike(ranges)) {
        return function.evaluate(values, row, column);
      }
      int rows = ranges.stream().mapToInt(range -> rowsToRead((AreaEval) range)).max().orElse(1);
      ValueEval result = function.evaluate(cut(values, ranges, 0, rows - 1), row, column);
      if (counts
          && result instanceof NumberEval count
          && function.evaluate(cut(values, ranges, rows - 1, rows - 1), row, column)
              instanceof NumberEval each) {
        int unread = ((AreaEval) ranges.get(0)).getHeight() - rows;
        return new NumberEval(count.getNumberValue() + each.getNumberValue() * unread);
      }
      return result;
    };
  }

  /** Also true of A2:A1048576, the usual way to leave out a header. */
  private static boolean isTall(ValueEval value) {
    return value instanceof AreaEval area && area.getHeight() > Grid.MAX_ROWS / 2;
  }

  /** Whether they are all whole columns of cells, and of one height. */
  private static boolean areAlike(List<ValueEval> ranges) {
    return ranges.stream().allMatch(range -> isTall(range) && !(range instanceof CacheAreaEval))
        && ranges.stream().mapToInt(range -> ((AreaEval) range).getHeight()).distinct().count()
            == 1;
  }

  private static ValueEval[] cut(ValueEval[] values, List<ValueEval> ranges, int top, int bottom) {
    return Arrays.stream(values)
        .map(
            value ->
                value instanceof AreaEval area && ranges.contains(area)
                    ? area.offset(top, bottom, 0, area.getWidth() - 1)
                    : value)
        .toArray(ValueEval[]::new);
  }

  /** Whether the row holds the very objects of the row above. */
  private static boolean repeats(AreaEval array, int row) {
    for (int column = 0; column < array.getWidth(); column++) {
      if (!array.getRelativeValue(row, column).equals(array.getRelativeValue(row - 1, column))) {
        return false;
      }
    }
    return true;
  }
}
