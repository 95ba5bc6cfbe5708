package recoup.headless.sheet;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.apache.poi.ss.util.CellRangeAddress;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** A cell's formula, or an array formula with all its cells, and how its calculation stands. */
public final class Formula {
  /** How it is stored, which decides what happens to a result of several cells. */
  public enum Form {
    PLAIN,
    /** Entered over a fixed range. */
    ARRAY,
    /** Excel resizes its range to the result. */
    DYNAMIC
  }

  /** How far its calculation has come. */
  public enum State {
    PENDING,
    RUNNING,
    DONE,
    /** It cannot be calculated here, and keeps its saved value. */
    STALE
  }

  public final SheetModel sheet;
  public final CellRangeAddress range;
  public final Form form;
  public final Supplier<String> text;

  public State state = State.PENDING;
  public Grid result = Grid.single(Cells.BLANK);

  /** Why it is stale; empty if it is not. */
  public String trouble = "";

  public Formula(SheetModel sheet, CellRangeAddress range, Form form, Supplier<String> text) {
    this.sheet = sheet;
    this.range = range;
    this.form = form;
    this.text = Suppliers.memoize(text::get);
  }

  /** The address of its first cell. */
  public String address() {
    return sheet.address(range.getFirstRow(), range.getFirstColumn());
  }

  /**
   * The value of one of its cells. As in Excel, one row or one column repeats over a fixed range.
   */
  public Object valueAt(int row, int column) {
    if (isSurplus(row, column)) {
      return form == Form.DYNAMIC ? Cells.BLANK : Failure.inCell(ErrorKind.NA);
    }
    return result.get(resultRow(row), resultColumn(column));
  }

  /** Whether the cell lies past the end of the result. */
  public boolean isSurplus(int row, int column) {
    return resultRow(row) >= result.rows() || resultColumn(column) >= result.columns();
  }

  /** Whether the result has values for which its range has no cell. */
  public boolean isCut() {
    int height = range.getLastRow() - range.getFirstRow() + 1;
    int width = range.getLastColumn() - range.getFirstColumn() + 1;
    for (int row = 0; row < result.rows(); row++) {
      for (int column = row < height ? width : 0; column < result.columns(); column++) {
        if (!Cells.isBlank(result.get(row, column))) {
          return true;
        }
      }
    }
    return false;
  }

  private int resultRow(int row) {
    return form == Form.ARRAY && result.rows() == 1 ? 0 : row - range.getFirstRow();
  }

  private int resultColumn(int column) {
    return form == Form.ARRAY && result.columns() == 1 ? 0 : column - range.getFirstColumn();
  }
}
