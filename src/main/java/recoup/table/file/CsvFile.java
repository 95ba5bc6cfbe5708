package recoup.table.file;

import com.google.common.base.CharMatcher;
import com.google.common.io.CountingInputStream;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import recoup.base.Failure;
import recoup.table.CellSource;

/** Streams a delimited text file. Its cells are text, but for errors such as {@code #N/A}. */
record CsvFile(Path file, Packing packing, CsvDialect dialect, Progress progress)
    implements CellSource {
  private static final int ROWS_PER_UPDATE = 8192;

  @Override
  public void scan(Visitor visitor) {
    long number = 0;
    try (CountingInputStream raw = new CountingInputStream(Files.newInputStream(file));
        InputStream in = packing.unwrap(file, raw)) {
      long size = Files.size(file);
      progress.update(0, size);
      for (CsvRecord record : dialect.records(in)) {
        if (!visitor.visit(++number, cells(record, number))) {
          return;
        }
        if (number % ROWS_PER_UPDATE == 0) {
          progress.update(raw.getCount(), size);
        }
      }
      progress.update(size, size);
    } catch (CsvParseException e) {
      throw unclosedQuote(number + 1);
    } catch (UncheckedIOException e) {
      throw unreadable(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public boolean suggestsDecimalComma() {
    return dialect.separator() == ';';
  }

  @Override
  public CellSource quietly() {
    return new CsvFile(file, packing, dialect, Progress.NONE);
  }

  private Object[] cells(CsvRecord record, long number) {
    Object[] cells = new Object[record.getFieldCount()];
    for (int c = 0; c < cells.length; c++) {
      String text = record.getField(c);
      if (text.indexOf('\n') >= 0 && swallowsRows(text, cells.length)) {
        throw unclosedQuote(number);
      }
      cells[c] = CsvText.toCell(text);
    }
    return cells;
  }

  /** Whether a quoted field runs over lines that look like rows, which would be lost unseen. */
  private boolean swallowsRows(String field, int width) {
    CharMatcher separator = CharMatcher.is(dialect.separator());
    return field
            .lines()
            .skip(1)
            .filter(line -> separator.countIn(line) >= Math.max(1, width - 1))
            .count()
        >= 2;
  }

  private Failure unclosedQuote(long row) {
    return Failure.value(
        "Row %s of %s has a quotation mark out of place, or a field of over %s characters;"
            + " mend that row.",
        row, file, CsvDialect.MAX_FIELD);
  }

  private Failure unreadable(Exception cause) {
    return cause instanceof CharacterCodingException
        ? Failure.value(
            "%s is not %s text; save it as UTF-8, or name its encoding with the option encoding.",
            file, dialect.charset())
        : TableFiles.cannot("read", file, cause);
  }
}
