package recoup.table.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import recoup.base.Failure;
import recoup.table.CellSource;
import recoup.table.Cells;
import recoup.table.Grid;

/** Writes cells as CSV or xlsx, streaming, at full precision. Text stays text. */
public final class TableWriter {
  private TableWriter() {}

  /** Whether the file would be written as xlsx. */
  public static boolean isWorkbook(Path file) {
    return hasEnding(file, ".xlsx");
  }

  /** Fails unless the file's name ends in one of the two formats. */
  public static void requireKnownFormat(Path file) {
    if (!hasEnding(file, ".csv") && !isWorkbook(file)) {
      throw Failure.value("Cannot tell what to write to %s; end its name in .csv or .xlsx.", file);
    }
  }

  /** Writes the file whole or not at all, in the format that its name ends in. */
  public static void write(CellSource cells, Path file) {
    requireKnownFormat(file);
    WholeFile.write(
        file,
        out -> {
          if (isWorkbook(file)) {
            writeXlsx(cells, out);
          } else {
            writeCsv(cells, new OutputStreamWriter(out, StandardCharsets.UTF_8));
          }
        });
  }

  /** Writes CSV and flushes it, leaving the writer open. */
  public static void writeCsv(CellSource cells, Writer out) throws IOException {
    // With # as the comment character, a leading #NUM! would be quoted.
    CsvWriter csv =
        CsvWriter.builder().commentCharacter('\0').lineDelimiter(LineDelimiter.LF).build(out);
    cells.scan(
        (number, row) -> {
          csv.writeRecord(Arrays.stream(row).map(CsvText::fromCell).toArray(String[]::new));
          return true;
        });
    csv.flush();
  }

  /** Puts a value in a workbook's cell. Text is stored as text, whatever it starts with. */
  public static void store(Object value, Cell cell) {
    if (value instanceof Double x) {
      cell.setCellValue(x);
    } else if (value instanceof Boolean flag) {
      cell.setCellValue(flag);
    } else if (value instanceof Failure failure) {
      cell.setCellErrorValue(FormulaError.forString(failure.kind().text()).getCode());
    } else if (value.equals(Cells.BLANK)) {
      cell.setBlank();
    } else {
      cell.setCellValue(value.toString());
    }
  }

  private static void writeXlsx(CellSource cells, OutputStream out) throws IOException {
    try (SXSSFWorkbook book = new SXSSFWorkbook()) {
      Sheet sheet = book.createSheet("Recoup");
      sheet.setDefaultColumnWidth(20);
      cells.scan(
          (number, values) -> {
            if (number > Grid.MAX_ROWS) {
              throw Failure.num(
                  "A sheet holds %s rows, and there are more; write a .csv file.", Grid.MAX_ROWS);
            }
            Row row = sheet.createRow((int) number - 1);
            for (int c = 0; c < values.length; c++) {
              if (!values[c].equals(Cells.BLANK)) {
                store(values[c], row.createCell(c));
              }
            }
            return true;
          });
      book.write(out);
    }
  }

  private static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
