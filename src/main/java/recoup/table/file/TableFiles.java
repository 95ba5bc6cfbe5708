package recoup.table.file;

import static recoup.table.grid.Storage.ENCODING;
import static recoup.table.grid.Storage.SHEET;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.base.InOrder;
import recoup.table.Header;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.NamedSource;
import recoup.table.grid.Options;
import recoup.table.grid.TypedCells;
import recoup.table.model.ModelTable;

/** The one way in for users' files. What a file is comes from its content, not its name. */
public final class TableFiles {

  private static final Pattern NUMBER_LIKE_NAME =
      Pattern.compile("\\+.*|\\d+\\.\\d?0|\\d+[eE]\\d+");

  private TableFiles() {}

  /** A file's cells in memory, typed as a spreadsheet would type them. */
  public static Grid load(Path file, Options options) {
    CellSource source = open(file, options, Progress.NONE);
    if (source instanceof XlsxSheet sheet) {
      return Grid.copyOf(sheet.withSerialDates());
    }
    Grid cells = Grid.copyOf(new TypedCells(source, options));
    if (ModelTable.startsIn(cells)) {
      return withNamesAsWritten(cells, Grid.copyOf(source));
    }
    if (!cells.isBlank() && !(cells.get(0, 0) instanceof Failure)) {
      requireNoneShifted(file, cells, Header.find(source, name -> false));
    }
    return cells;
  }

  /** The cells of a model's file. In a workbook such as a report, its sheet need not be named. */
  public static Grid loadModel(Path file) {
    try {
      boolean workbook =
          Files.isRegularFile(file) && Packing.of(file).get(0).wrap() == Packing.Wrap.WORKBOOK;
      Optional<String> sheet = workbook ? XlsxSheet.onlyModel(file) : Optional.empty();
      return load(
          file, Options.ofPairs(sheet.map(name -> SHEET.key() + "=" + name).stream().toList()));
    } catch (IOException e) {
      throw cannot("read", file, e);
    }
  }

  /** A file of any size that holds one table: see {@link #openAll}. */
  public static CellSource open(Path file, Options options, Progress progress) {
    List<CellSource> tables = openAll(file, options, progress);
    if (tables.size() > 1) {
      throw Failure.value(
          "%s holds %s files; unzip it and give the table's file.", file, tables.size());
    }
    return tables.get(0);
  }

  /**
   * Delimited text, alone or in gzip; each text file in a zip; or a sheet of an xlsx workbook. A
   * name such as {@code book.xlsx#Sales} picks the sheet.
   */
  public static List<CellSource> openAll(Path name, Options options, Progress progress) {
    Path file = withoutSheet(name);
    String sheet = name.toString().substring(file.toString().length()).replaceFirst("#", "");
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw Failure.value("%s is a folder or a pipe; give a file.", file);
    }
    try {
      List<CellSource> tables = new ArrayList<>();
      for (Packing packing : Packing.of(file)) {
        if (packing.wrap() == Packing.Wrap.WORKBOOK) {
          tables.add(
              XlsxSheet.open(file, sheet.isEmpty() ? options.get(SHEET).text() : sheet, progress));
        } else if (sheet.isEmpty()) {
          CsvDialect dialect = CsvDialect.of(file, packing, options.get(ENCODING));
          CellSource text = new CsvFile(file, packing, dialect, progress, InOrder.THREADS);
          List<String> notes = packing.notes(file);
          tables.add(notes.isEmpty() ? text : new NamedSource(text, notes));
        } else {
          throw Failure.value("%s is not a workbook, so it has no sheets; leave out the #.", file);
        }
      }
      return tables;
    } catch (IOException e) {
      throw cannot("read", file, e);
    }
  }

  /** The file itself, of a name that may end in {@code #SHEET}. */
  public static Path withoutSheet(Path file) {
    int mark = file.toString().lastIndexOf('#');
    Path whole =
        mark > 0 && !Files.exists(file) ? Path.of(file.toString().substring(0, mark)) : file;
    return Files.isRegularFile(whole) ? whole : file;
  }

  /** Fails unless the file is an xlsx workbook that unpacks within the limit. */
  public static void requireWorkbook(Path file) throws IOException {
    if (Packing.of(file).get(0).wrap() != Packing.Wrap.WORKBOOK) {
      throw Failure.value("%s is not an xlsx workbook; give one.", file);
    }
  }

  /** The failure for a file that cannot be read or written, in plain words. */
  public static Failure cannot(String verb, Path file, Exception cause) {
    String why = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      why = "there is no such file or folder";
    } else if (HeldFile.forbids(file, StandardOpenOption.READ)) {
      why = HeldFile.REASON;
    } else if (cause instanceof AccessDeniedException) {
      why = "access is denied";
    } else if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
      why = refusal.getReason();
    }
    return Failure.value(
        "Cannot %s %s: %s.", verb, file, CharMatcher.is('.').trimTrailingFrom(why));
  }

  static Failure tooWide(Path file, long row) {
    return Failure.num(
        "Row %s of %s has over %s columns, a sheet's limit; check its separators and line ends.",
        row, file, Grid.MAX_COLUMNS);
  }

  private static void requireNoneShifted(Path file, Grid cells, Header header) {
    for (int row = (int) header.row(); row < cells.rows(); row++) {
      for (int column = header.names().size(); column < cells.columns(); column++) {
        if (!Cells.isBlank(cells.get(row, column))) {
          throw Failure.value(
              "Row %s of %s has more fields than its header; put quotes around text that holds the"
                  + " separator, or use the fit command, which skips such rows.",
              row + 1, file);
        }
      }
    }
  }

  /** No number in a model table is written as +1 or 1.50, so those are names. */
  private static Grid withNamesAsWritten(Grid typed, Grid written) {
    Object[][] cells = typed.toArray();
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        if (written.get(row, column) instanceof String text
            && NUMBER_LIKE_NAME.matcher(text).matches()) {
          cells[row][column] = text;
        }
      }
    }
    return Grid.of(cells);
  }
}
