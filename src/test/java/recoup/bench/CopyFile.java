package recoup.bench;

import java.nio.file.Path;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Options;

/** Only reads a table and writes it again: the floor under the score command's time. */
public final class CopyFile {
  private CopyFile() {}

  public static void main(String[] args) {
    TableWriter.write(
        TableFiles.open(Path.of(args[0]), Options.NONE, Progress.NONE), Path.of(args[1]));
  }
}
