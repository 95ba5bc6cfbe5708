package recoup.table.file;

import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import recoup.base.InOrder;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;

/**
 * One pass over a delimited text file. Every thread splits pieces of it, as far as {@link PlainCsv}
 * goes, and FastCSV reads any rest. The visitor sees the rows in order, on the calling thread.
 */
final class CsvPass {
  private static final int ROWS_PER_UPDATE = 8192;
  private static final long WORTH_A_THREAD = 1 << 22;

  private final CsvFile csv;
  private final CellSource.Visitor visitor;
  private final long size;
  private long shown;
  private boolean stopped; // by the visitor
  private boolean plain; // all the lines so far

  CsvPass(CsvFile csv, CellSource.Visitor visitor) throws IOException {
    this.csv = csv;
    this.visitor = visitor;
    this.size = Files.size(csv.file());
    this.plain = PlainCsv.reads(csv.dialect());
  }

  void run() throws IOException {
    csv.progress().update(0, size);
    if (plain) {
      readPlainLines();
    }
    if (!plain && !stopped) {
      readTheRest();
    }
    if (!stopped) {
      csv.progress().update(size, size);
    }
  }

  private void readPlainLines() throws IOException {
    try (CountingInputStream raw = new CountingInputStream(Files.newInputStream(csv.file()));
        InputStream text = csv.packing().unwrap(csv.file(), raw);
        InOrder<PlainCsv.Lines> lines = new InOrder<>(csv.threads(), this::show)) {
      CsvPieces pieces = new CsvPieces(text, csv.dialect().charset());
      KnownTexts known = new KnownTexts();
      while (plain && !stopped) {
        CsvPieces.Piece piece = pieces.next();
        if (piece == null) {
          lines.finish();
          plain &= pieces.hasEnded();
          return;
        }
        lines.add(() -> PlainCsv.split(piece, csv.dialect(), known));
        if (pieces.areFull()) {
          csv.progress().update(raw.getCount(), size);
        } else {
          lines.finish(); // a look at the first rows starts no thread
        }
      }
    }
  }

  private void show(PlainCsv.Lines lines) {
    if (plain) {
      for (Object[] cells : lines.rows()) {
        show(cells);
      }
      plain = !lines.gaveUp();
    }
  }

  private void show(Object[] cells) {
    if (stopped) {
      return;
    }
    if (cells.length > Grid.MAX_COLUMNS) {
      throw TableFiles.tooWide(csv.file(), shown + 1);
    }
    stopped = !visitor.visit(++shown, cells);
  }

  private void readTheRest() throws IOException {
    try (CsvRows parser = new CsvRows(csv, shown);
        RowCursor rows = size < WORTH_A_THREAD ? parser : new ReadAhead(parser)) {
      while (!stopped) {
        Object[] cells = rows.next();
        if (cells == null) {
          return;
        }
        show(cells);
        if (shown % ROWS_PER_UPDATE == 0) {
          csv.progress().update(Math.max(1, parser.bytesRead()), size);
        }
      }
    }
  }
}
