package recoup.table.file;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import recoup.base.Failure;
import recoup.table.CellSource;
import recoup.table.Grid;
import recoup.table.ModelTable;
import recoup.table.Option;
import recoup.table.Options;
import recoup.table.Table;
import recoup.table.TypedCells;

/** The one way in for users' files. What a file is comes from its content, not its name. */
public final class TableFiles {
  /** Settles a text file's encoding. */
  public static final Option ENCODING =
      new Option(
          "encoding", "", "a text file's encoding, if it is not UTF-8, UTF-16 or Windows-1252");

  /** Settles which sheet to read. */
  public static final Option SHEET =
      new Option("sheet", "", "the sheet to read, in a workbook with several tables");

  private TableFiles() {}

  /** A file's cells in memory, typed as a spreadsheet would type them. */
  public static Grid load(Path file, Options options) {
    CellSource source = open(file, options, Progress.NONE);
    if (!source.isDelimited()) {
      return Grid.copyOf(source);
    }
    Grid cells = Grid.copyOf(new TypedCells(source, options));
    if (!cells.isBlank() && !ModelTable.startsIn(cells) && !(cells.get(0, 0) instanceof Failure)) {
      Table table = Table.of(source, List.of(), Options.NONE);
      table.forEach(
          row -> {
            if (table.isShifted(row)) {
              throw Failure.value(
                  "Row %s of %s has more fields than its header; put quotes around text that holds"
                      + " the separator, or use the fit command, which skips such rows.",
                  row.number(), file);
            }
          });
    }
    return cells;
  }

  /** A file of any size: delimited text, alone or in gzip or zip, or an xlsx workbook. */
  public static CellSource open(Path file, Options options, Progress progress) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw Failure.value("%s is a folder or a pipe; give a file.", file);
      }
      Packing packing = Packing.of(file);
      if (packing == Packing.ZIP && isWorkbook(file)) {
        return XlsxSheet.open(file, options.get(SHEET).text(), progress);
      }
      return new CsvFile(
          file, packing, CsvDialect.of(file, packing, options.get(ENCODING)), progress);
    } catch (IOException e) {
      throw cannot("read", file, e);
    }
  }

  /** The failure for a file that cannot be read or written, in plain words. */
  public static Failure cannot(String verb, Path file, Exception cause) {
    String why = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      why = "there is no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      why = "access is denied";
    } else if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
      why = refusal.getReason();
    }
    return Failure.value(
        "Cannot %s %s: %s.", verb, file, CharMatcher.is('.').trimTrailingFrom(why));
  }

  private static boolean isWorkbook(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry("[Content_Types].xml") != null;
    }
  }
}
