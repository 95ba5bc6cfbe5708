package recoup.headless;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * Cells as their workbook shows them, with each number in its cell's format.
 *
 * @param label for one cell, the text to its left if there is any; otherwise the name asked for
 */
public record ShownCells(String label, List<List<Entry>> rows) {
  /** What one cell shows. */
  public record Entry(String text, boolean isNumber) {}

  /** The values of a range, where {@code left} is the value beside its first cell. */
  static ShownCells of(String name, Object left, Grid values, Sheet sheet, CellRangeAddress range) {
    DataFormatter formatter = new DataFormatter(Locale.US);
    List<List<Entry>> rows =
        IntStream.range(0, values.rows())
            .mapToObj(
                row ->
                    IntStream.range(0, values.columns())
                        .mapToObj(
                            column ->
                                entry(
                                    values.get(row, column),
                                    style(
                                        sheet.getRow(range.getFirstRow() + row),
                                        range.getFirstColumn() + column),
                                    formatter))
                        .toList())
            .toList();
    boolean labelled = values.isSingle() && left instanceof String && !Cells.isBlank(left);
    return new ShownCells(labelled ? oneLine(left) : name, rows);
  }

  public boolean isSingle() {
    return rows.size() == 1 && rows.get(0).size() == 1;
  }

  private static Optional<CellStyle> style(@Nullable Row row, int column) {
    return Optional.ofNullable(row).map(cells -> cells.getCell(column)).map(Cell::getCellStyle);
  }

  private static Entry entry(Object value, Optional<CellStyle> style, DataFormatter formatter) {
    if (value instanceof Double x) {
      // A format may hide its number, but here the number was asked for.
      return new Entry(
          style
              .map(format -> formatted(x, format, formatter))
              .filter(text -> !text.isEmpty())
              .orElseGet(() -> Words.number(x)),
          true);
    }
    return new Entry(value instanceof Failure error ? error.kind().text() : oneLine(value), false);
  }

  private static String formatted(double x, CellStyle style, DataFormatter formatter) {
    try {
      return formatter
          .formatRawCellContents(x, style.getDataFormat(), style.getDataFormatString())
          .strip();
    } catch (RuntimeException unknownFormat) {
      return "";
    }
  }

  private static String oneLine(Object cell) {
    return Cells.text(cell).strip().replaceAll("\\s+", " ");
  }
}
