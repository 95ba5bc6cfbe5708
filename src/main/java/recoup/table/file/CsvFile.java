package recoup.table.file;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.table.grid.CellSource;
import recoup.table.grid.RowBatch;
import recoup.table.grid.Storage;

/** A delimited text file. See {@link CsvText} for its cells. */
record CsvFile(Path file, Packing packing, CsvDialect dialect, Progress progress, int threads)
    implements CellSource {
  @Override
  public void scan(Visitor visitor) {
    scanBatches(
        batch -> batch,
        batch -> {
          long number = batch.first();
          for (Object[] cells : batch.rows()) {
            if (!visitor.visit(number++, cells)) {
              return false;
            }
          }
          return true;
        });
  }

  @Override
  public <T> void scanBatches(Function<RowBatch, T> work, Predicate<T> visitor) {
    try {
      new CsvPass<>(this, work, visitor).run();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** What to throw when reading it has failed. */
  RuntimeException unreadable(IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      return new CancellationException();
    }
    return cause instanceof CharacterCodingException
        ? Failure.value(
            "%s is not %s text; save it as UTF-8, or name its encoding with the option encoding.",
            file, dialect.charset())
        : TableFiles.cannot("read", file, cause);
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
