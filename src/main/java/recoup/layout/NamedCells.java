package recoup.layout;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** The cells behind a name. */
record NamedCells(Canvas canvas, CellRangeAddress cells) {
  int rows() {
    return cells.getLastRow() - cells.getFirstRow() + 1;
  }

  int columns() {
    return cells.getLastColumn() - cells.getFirstColumn() + 1;
  }

  /** Some rows of one column; row -1 is the header. */
  NamedCells part(int row, int rows, int column) {
    int top = cells.getFirstRow() + row;
    int at = cells.getFirstColumn() + column;
    return new NamedCells(canvas, new CellRangeAddress(top, top + rows - 1, at, at));
  }

  XSSFCell first() {
    return canvas.sheet.getRow(cells.getFirstRow()).getCell(cells.getFirstColumn());
  }

  String address() {
    return canvas.address(cells);
  }
}
