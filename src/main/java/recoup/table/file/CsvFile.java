package recoup.table.file;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import recoup.base.Failure;
import recoup.table.grid.CellSource;
import recoup.table.grid.Storage;

/** A delimited text file. See {@link CsvText} for its cells. */
record CsvFile(Path file, Packing packing, CsvDialect dialect, Progress progress, int threads)
    implements CellSource {
  @Override
  public void scan(Visitor visitor) {
    try {
      new CsvPass(this, visitor).run();
    } catch (ClosedByInterruptException e) {
      throw new CancellationException();
    } catch (CharacterCodingException e) {
      throw Failure.value(
          "%s is not %s text; save it as UTF-8, or name its encoding with the option encoding.",
          file, dialect.charset());
    } catch (IOException e) {
      throw TableFiles.cannot("read", file, e);
    }
  }

  @Override
  public Storage storage() {
    return switch (dialect.separator()) {
      case ',' -> Storage.COMMAS;
      case ';' -> Storage.SEMICOLONS;
      default -> Storage.OTHER_TEXT;
    };
  }

  @Override
  public String fileName() {
    return packing.describe(Objects.requireNonNullElse(file.getFileName(), file));
  }

  @Override
  public CellSource quietly() {
    return new CsvFile(file, packing, dialect, Progress.NONE, threads);
  }
}
