package recoup.layout;

import org.apache.poi.ss.util.CellRangeAddress;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;

/** The rest of a sheet, as a named area for a model table to be pasted in. */
public final class PasteArea {
  private static final int COLUMNS = 64;

  private static final int ROWS = 100_000;
  private static final int MOST_ROWS = 1_048_000;

  private PasteArea() {}

  /** The height of an area for a model, when it starts with these cells. */
  public static int rows(Grid cells) {
    if (cells.rows() > MOST_ROWS) {
      throw Failure.value(
          "The model has %s rows, more than a sheet holds; use it from the command line.",
          cells.rows());
    }
    return Math.min(MOST_ROWS, ROWS * (1 + cells.rows() / ROWS));
  }

  /** The area's width when it starts with these cells. */
  public static int columns(Grid cells) {
    return Math.max(COLUMNS, cells.columns());
  }

  /**
   * Shows {@code name_rows}, and returns a formula for the model in the area {@code name_table}. A
   * host copies every cell that it passes, so the formula stops at the model's end.
   */
  public static String measure(Page page, String name, Grid cells) {
    page.output(
        name + "_rows",
        "Rows down to the model's end",
        "IFERROR(MATCH(\"end\",INDEX(" + name + "_table,0,1),0),1)",
        Format.COUNT,
        Words.format("there is room for %,d", rows(cells)));
    return Words.format(
        "INDEX(%1$s_table,1,1):INDEX(%1$s_table,%1$s_rows,IF(%1$s_rows>1,%2$s,1))",
        name, columns(cells));
  }

  /**
   * Ends the sheet with {@code name_sample}, which says if the model with this handle was fitted to
   * made-up data, and the area {@code name_table}, whose first rows hold the cells.
   */
  public static void write(Page page, String name, String handle, Grid cells) {
    page.output(
        name + "_sample",
        "Its data",
        "IF(ISNUMBER(SEARCH(\":synthetic:\"," + handle + ")),\"SYNTHETIC\",\"\")",
        Format.TEXT,
        "");
    page.heading("The model table");
    int top = page.row;
    fill(page.canvas, top, 0, cells);
    page.canvas.style(top, 0, Look.Role.INPUT, Format.TEXT);
    page.book.name(
        name + "_table",
        page.canvas,
        new CellRangeAddress(top, top + rows(cells) - 1, 0, columns(cells) - 1));
    page.row += cells.rows();
  }

  /** Writes cells as if they had been pasted. Text stays text, whatever it starts with. */
  static void fill(Canvas canvas, int top, int left, Grid cells) {
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        Object value = cells.get(row, column);
        if (!Cells.isBlank(value)) {
          TableWriter.store(
              value, canvas.style(top + row, left + column, Look.Role.PASTED, Format.TEXT));
        }
      }
    }
  }
}
