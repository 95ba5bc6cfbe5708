package recoup.table.file;

import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.function.Function;
import java.util.function.Predicate;
import recoup.base.InOrder;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.RowBatch;
import recoup.table.grid.SharedBatches;

/**
 * One pass over a delimited text file. As far as {@link PlainCsv} goes, the thread that splits a
 * piece also works on its rows, while they are in its cache. FastCSV reads any rest. The visitor
 * sees the results in order, on the calling thread.
 */
final class CsvPass<T> {
  private static final int ROWS_PER_UPDATE = 8192;
  private static final long WORTH_A_THREAD = 1 << 22;

  /** While Java's compilers hold up one thread, the others go on with so many pieces each. */
  private static final int PIECES_AHEAD = 2;

  /** What the work made of a piece's rows, up to any at which the splitting gave up. */
  private record Worked<T>(T result, int rows, boolean gaveUp) {}

  private final CsvFile csv;
  private final Function<RowBatch, T> work;
  private final Predicate<T> visitor;
  private final long size;
  private long shown;
  private boolean stopped; // by the visitor
  private boolean plain; // all the lines so far

  CsvPass(CsvFile csv, Function<RowBatch, T> work, Predicate<T> visitor) throws IOException {
    this.csv = csv;
    this.work = work;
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
        InOrder<Worked<T>> results = new InOrder<>(csv.threads(), PIECES_AHEAD, this::show)) {
      CsvPieces pieces = new CsvPieces(text, csv.dialect().charset());
      KnownTexts known = new KnownTexts();
      while (plain && !stopped) {
        CsvPieces.Piece piece = pieces.next();
        if (piece == null) {
          results.finish();
          plain &= pieces.hasEnded();
          return;
        }
        results.add(() -> workOn(piece, known));
        if (pieces.areFull()) {
          csv.progress().update(raw.getCount(), size);
        } else {
          results.finish(); // a look at the first rows starts no thread
        }
      }
    }
  }

  private Worked<T> workOn(CsvPieces.Piece piece, KnownTexts known) {
    PlainCsv.Lines lines = PlainCsv.split(piece, csv.dialect(), known);
    T result = work.apply(new RowBatch(piece.firstLine(), lines.rows()));
    return new Worked<>(result, lines.rows().size(), lines.gaveUp());
  }

  private void show(Worked<T> piece) {
    if (plain && !stopped) {
      stopped = !visitor.test(piece.result());
      shown += piece.rows();
      plain = !piece.gaveUp();
    }
  }

  private void readTheRest() {
    SharedBatches.scan(
        this::parseTheRest,
        csv.threads(),
        work,
        result -> {
          stopped = !visitor.test(result);
          return !stopped;
        });
  }

  private void parseTheRest(CellSource.Visitor batches) {
    try (CsvRows parser = new CsvRows(csv, shown);
        RowCursor rows = size < WORTH_A_THREAD ? parser : new ReadAhead(parser)) {
      for (Object[] cells = rows.next(); cells != null; cells = rows.next()) {
        if (cells.length > Grid.MAX_COLUMNS) {
          throw TableFiles.tooWide(csv.file(), shown + 1);
        }
        if (!batches.visit(++shown, cells)) {
          return;
        }
        if (shown % ROWS_PER_UPDATE == 0) {
          csv.progress().update(Math.max(1, parser.bytesRead()), size);
        }
      }
    } catch (IOException e) {
      throw csv.unreadable(e);
    }
  }
}
