package recoup.table.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaError;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.CsvLine;
import recoup.table.cell.Formatted;
import recoup.table.grid.CellSource;
import recoup.table.grid.Storage;

/** Writes cells as CSV or xlsx, streaming, at full precision. Text stays text. */
public final class TableWriter {
  private static final Pattern PADDED = Pattern.compile("00[-0\\\\ ]*");
  private static final Pattern TIME = Pattern.compile("(?i)h]?:m|m]?:s");

  @FunctionalInterface
  private interface Sink {
    void accept(byte[] line) throws IOException;
  }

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
            XlsxWriter.write(cells, out);
          } else {
            // Without the mark, Excel shows Citroën as CitroÃ«n.
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
            writeLines(cells, out::write);
          }
        });
  }

  /** Writes CSV and flushes it, leaving the writer open. Semicolons come with decimal commas. */
  public static void writeCsv(CellSource cells, Writer out) throws IOException {
    writeLines(cells, line -> out.write(new String(line, StandardCharsets.UTF_8)));
    out.flush();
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

  private static void writeLines(CellSource cells, Sink sink) {
    boolean semicolons = cells.storage() == Storage.SEMICOLONS;
    ThreadLocal<CsvLine> lines =
        ThreadLocal.withInitial(() -> new CsvLine(semicolons, TableWriter::inText));
    cells.scanInParallel(
        row -> lines.get().of(row),
        line -> {
          try {
            sink.accept(line);
            return true;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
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

  private static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
