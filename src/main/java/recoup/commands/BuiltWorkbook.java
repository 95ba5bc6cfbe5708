package recoup.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import recoup.base.Failure;

/** Opens a report, or a filled template, as an untitled workbook. */
final class BuiltWorkbook {
  private BuiltWorkbook() {}

  /** The hosts open only files. This one holds the user's figures, so it is not left behind. */
  static void open(Spreadsheet book, String name, byte[] workbook) {
    try {
      Path folder = Files.createTempDirectory("recoup-");
      Path file = folder.resolve(name + ".xlsx");
      try {
        book.openCopy(Files.write(file, workbook));
      } finally {
        if (!file.toFile().delete() || !folder.toFile().delete()) {
          folder.toFile().deleteOnExit();
          file.toFile().deleteOnExit();
        }
      }
    } catch (IOException e) {
      throw Failure.value(
          "The workbook could not be written to the temporary folder: %s.",
          String.valueOf(e.getMessage()));
    }
  }
}
