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
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.CsvText;
import recoup.table.cell.Formatted;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Storage;

/** Writes cells as CSV or xlsx, streaming, at full precision. Text stays text. */
public final class TableWriter {
  private static final Pattern PADDED = Pattern.compile("00[-0\\\\ ]*");
  private static final Pattern TIME = Pattern.compile("(?i)h]?:m|m]?:s");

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
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.write('\uFEFF'); // without the mark, Excel shows Citroën as CitroÃ«n
            writeCsv(cells, text);
          }
        });
  }

  /** Writes CSV and flushes it, leaving the writer open. Semicolons come with decimal commas. */
  public static void writeCsv(CellSource cells, Writer out) throws IOException {
    boolean semicolons = cells.storage() == Storage.SEMICOLONS;
    // With # as the comment character, a leading #NUM! would be quoted.
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(semicolons ? ';' : ',')
            .commentCharacter('\0')
            .lineDelimiter(LineDelimiter.LF)
            .build(out);
    cells.scan(
        (number, row) -> {
          String[] fields = new String[row.length];
          for (int c = 0; c < row.length; c++) {
            Object cell = row[c] instanceof Formatted shown ? inText(shown) : row[c];
            String field = CsvText.fromCell(cell);
            fields[c] = semicolons && cell instanceof Double ? field.replace('.', ',') : field;
          }
          csv.writeRecord(fields);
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
                store(values[c], row.createCell(c));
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

  /** Text has no formats. A time or a padded code is written as it shows, and all else in full. */
  private static Object inText(Formatted number) {
    double x = number.value();
    boolean code = x == Math.rint(x) && PADDED.matcher(number.format()).matches();
    boolean time =
        number.plain() instanceof Double && x >= 0 && TIME.matcher(number.format()).find();
    return code || time
        ? new DataFormatter(Locale.US).formatRawCellContents(x, -1, number.format())
        : number.plain();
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

  private static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
