package recoup.table.file;

import com.google.common.base.CharMatcher;
import com.google.common.io.CountingInputStream;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.table.cell.CsvText;
import recoup.table.grid.Grid;

/** The rows of a delimited text file, by the full parser, FastCSV. */
final class CsvRows implements RowCursor {
  private final CsvFile csv;
  private volatile CountingInputStream raw = new CountingInputStream(InputStream.nullInputStream());
  private InputStream text = InputStream.nullInputStream();
  private @Nullable Iterator<CsvRecord> records;
  private long rows;

  /** Starts after so many rows. */
  CsvRows(CsvFile csv, long skipped) {
    this.csv = csv;
    this.rows = skipped;
  }

  /** About how many of the file's bytes have been read. */
  long bytesRead() {
    return raw.getCount();
  }

  @Override
  public Object @Nullable [] next() throws IOException {
    try {
      if (records == null) {
        records = csv.dialect().records(open()).stream().skip(rows).iterator();
      }
      Object[] cells = records.hasNext() ? cells(records.next()) : null;
      rows++;
      return cells;
    } catch (CsvParseException e) {
      throw misquoted();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  @Override
  public void close() throws IOException {
    try {
      text.close();
    } finally {
      raw.close();
    }
  }

  private InputStream open() throws IOException {
    raw = new CountingInputStream(Files.newInputStream(csv.file()));
    text = csv.packing().unwrap(csv.file(), raw);
    return text;
  }

  private Object[] cells(CsvRecord record) {
    Object[] cells = new Object[record.getFieldCount()];
    for (int c = 0; c < cells.length; c++) {
      String field = record.getField(c);
      if (field.indexOf('\n') >= 0 && swallowsRows(field, cells.length)) {
        throw misquoted();
      }
      cells[c] = CsvText.toCell(field);
    }
    return cells;
  }

  /** Whether a quoted field runs over lines that look like rows, which would be lost unseen. */
  private boolean swallowsRows(String field, int width) {
    CharMatcher separator = CharMatcher.is(csv.dialect().separator());
    return field
            .lines()
            .skip(1)
            .filter(line -> separator.countIn(line) >= Math.max(1, width - 1))
            .count()
        >= 2;
  }

  private Failure misquoted() {
    return Failure.value(
        "Row %s of %s has a quotation mark out of place, a field of over %s characters, or over %s"
            + " columns; mend that row.",
        rows + 1, csv.packing().describe(csv.file()), CsvDialect.MAX_FIELD, Grid.MAX_COLUMNS);
  }
}
