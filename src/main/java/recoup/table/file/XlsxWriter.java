package recoup.table.file;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.util.TempFile;
import org.apache.poi.util.TempFileCreationStrategy;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Formatted;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;

/** Writes cells as the one sheet of a workbook, streaming. */
final class XlsxWriter {
  static {
    TempFile.setTempFileCreationStrategy(new OwnFiles());
  }

  /**
   * Has POI keep its temporary files as Recoup keeps its own: in the temporary folder itself, for
   * this user alone. POI's subfolder belongs to whoever used it first, and shuts out other users.
   */
  private static final class OwnFiles implements TempFileCreationStrategy {
    @Override
    public File createTempFile(String prefix, String suffix) throws IOException {
      File file = Files.createTempFile("recoup-", suffix).toFile();
      file.deleteOnExit(); // for an interrupt
      return file;
    }

    @Override
    public File createTempDirectory(String prefix) throws IOException {
      return Files.createTempDirectory("recoup-").toFile();
    }
  }

  private XlsxWriter() {}

  static void write(CellSource cells, OutputStream out) throws IOException {
    try (SXSSFWorkbook book = new SXSSFWorkbook()) {
      Sheet sheet = book.createSheet("Recoup");
      sheet.setDefaultColumnWidth(20);
      Map<String, CellStyle> styles = new HashMap<>();
      cells.scan(
          (number, values) -> {
            requireFitsSheet(number, values);
            Row row = sheet.createRow((int) number - 1);
            for (int c = 0; c < values.length; c++) {
              if (values[c] instanceof Formatted shown) {
                Cell cell = row.createCell(c);
                cell.setCellValue(shown.value());
                cell.setCellStyle(
                    styles.computeIfAbsent(shown.format(), format -> style(book, format)));
              } else if (!values[c].equals(Cells.BLANK)) {
                TableWriter.store(values[c], row.createCell(c));
              }
            }
            return true;
          });
      book.write(out);
    }
  }

  private static CellStyle style(SXSSFWorkbook book, String format) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    return style;
  }

  private static void requireFitsSheet(long row, Object[] cells) {
    int longest = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    if (row > Grid.MAX_ROWS
        || cells.length > Grid.MAX_COLUMNS
        || Arrays.stream(cells)
            .anyMatch(cell -> cell instanceof String text && text.length() > longest)) {
      throw Failure.num(
          "Row %s does not fit a sheet of %s rows, %s columns and %s characters to a cell; write a"
              + " .csv file.",
          row, Grid.MAX_ROWS, Grid.MAX_COLUMNS, longest);
    }
  }
}
