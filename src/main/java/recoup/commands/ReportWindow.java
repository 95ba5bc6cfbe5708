package recoup.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import recoup.base.Failure;

/** Opens a report as an untitled workbook. */
final class ReportWindow {
  private ReportWindow() {}

  /** The hosts open only files. This one holds the user's figures, so it is not left behind. */
  static void open(Spreadsheet book, byte[] report) {
    try {
      Path folder = Files.createTempDirectory("recoup-");
      Path file = folder.resolve("Report.xlsx");
      try {
        book.openCopy(Files.write(file, report));
      } finally {
        if (!file.toFile().delete() || !folder.toFile().delete()) {
          folder.toFile().deleteOnExit();
          file.toFile().deleteOnExit();
        }
      }
    } catch (IOException e) {
      throw Failure.value(
          "The report could not be written to the temporary folder: %s.",
          String.valueOf(e.getMessage()));
    }
  }
}
