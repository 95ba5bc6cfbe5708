package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import recoup.base.Words;

/** Functions that make references and addresses. */
final class References {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "OFFSET",
          References::offset,
          "INDEX",
          References::index,
          "ADDRESS",
          References::address,
          "CELL",
          References::cell);

  private static final SpreadsheetVersion SHEET = SpreadsheetVersion.EXCEL2007;

  private References() {}

  /** POI's wraps round at the 65,536 rows of an xls sheet. */
  private static ValueEval offset(Arguments a) throws EvaluationException {
    AreaEval base = a.range(0);
    Arguments.require(!(base instanceof CacheAreaEval), ErrorEval.VALUE_INVALID);
    a.refuseIf(
        Stream.of(a.number(1), a.number(2), a.number(3, 1), a.number(4, 1))
            .anyMatch(x -> x < 0 && x % 1 != 0),
        "going back by part of a cell");
    long height = (int) a.number(3, base.getHeight());
    long width = (int) a.number(4, base.getWidth());
    // A negative size reaches back from the corner.
    long top = (int) a.number(1) + Math.min(0, height + 1);
    long left = (int) a.number(2) + Math.min(0, width + 1);
    Arguments.require(
        fits(base.getFirstRow() + top, Math.abs(height), SHEET.getMaxRows())
            && fits(base.getFirstColumn() + left, Math.abs(width), SHEET.getMaxColumns()),
        ErrorEval.REF_INVALID);
    return Areas.part(base, (int) top, (int) left, (int) Math.abs(height), (int) Math.abs(width));
  }

  private static boolean fits(long first, long size, int limit) {
    return first >= 0 && size > 0 && first + size <= limit;
  }

  /** Of an array, though not of a range, one index picks a whole row. */
  private static ValueEval index(Arguments a) {
    return a.count() == 2
            && a.get(0) instanceof CacheAreaEval array
            && !array.isRow()
            && !array.isColumn()
        ? a.poiWith(array, a.get(1), NumberEval.ZERO)
        : a.poi();
  }

  /** Its other answers turn on the cell's format, or on the window and the file. */
  private static ValueEval cell(Arguments a) throws EvaluationException {
    a.refuseIf(
        !a.has(1) || !Areas.holdsCells(a.get(1)) || a.get(1) instanceof CacheAreaEval,
        "of no reference");
    AreaEval range = a.range(1);
    String what = a.text(0).toLowerCase(Locale.ROOT);
    a.refuseIf(!what.matches("row|col|contents"), "of " + Words.quote(what));
    return switch (what) {
      case "row" -> new NumberEval(range.getFirstRow() + 1);
      case "col" -> new NumberEval(range.getFirstColumn() + 1);
      default -> range.getRelativeValue(0, 0);
    };
  }

  private static ValueEval address(Arguments a) throws EvaluationException {
    a.refuseIf(a.has(3) && !a.flag(3), "in the R1C1 style");
    return a.poi();
  }
}
