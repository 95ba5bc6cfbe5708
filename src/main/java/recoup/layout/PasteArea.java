package recoup.layout;

import org.apache.poi.ss.util.CellRangeAddress;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;

/** The rest of a sheet, as a named area whose first cell is marked for pasting over. */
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

  /** Names the area, and fills its first rows with the cells. */
  public static void write(Page page, String name, Grid cells) {
    int top = page.row;
    fill(page.canvas, top, 0, cells);
    page.canvas.style(top, 0, Look.Role.INPUT, Format.TEXT);
    page.book.name(
        name, page.canvas, new CellRangeAddress(top, top + rows(cells) - 1, 0, columns(cells) - 1));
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
