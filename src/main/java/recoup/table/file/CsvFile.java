package recoup.table.file;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import recoup.base.Failure;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Storage;

/** A delimited text file. See {@link CsvText} for its cells. */
record CsvFile(Path file, Packing packing, CsvDialect dialect, Progress progress)
    implements CellSource {
  private static final int ROWS_PER_UPDATE = 8192;
  private static final long WORTH_A_THREAD = 1 << 22;

  @Override
  public void scan(Visitor visitor) {
    try (CsvRows parser = new CsvRows(this, true);
        RowCursor rows = Files.size(file) < WORTH_A_THREAD ? parser : new ReadAhead(parser)) {
      long size = Files.size(file);
      progress.update(0, size);
      long number = 0;
      for (Object[] cells = rows.next(); cells != null; cells = rows.next()) {
        if (cells.length > Grid.MAX_COLUMNS) {
          throw TableFiles.tooWide(file, number + 1);
        }
        if (!visitor.visit(++number, cells)) {
          return;
        }
        if (number % ROWS_PER_UPDATE == 0) {
          progress.update(Math.max(1, parser.bytesRead()), size);
        }
      }
      progress.update(size, size);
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
    return new CsvFile(file, packing, dialect, Progress.NONE);
  }
}
