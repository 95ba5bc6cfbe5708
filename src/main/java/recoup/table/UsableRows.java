package recoup.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.InOrder;
import recoup.table.grid.Grid;

/**
 * One pass of a fit over a table. A row is first read, which any thread may do, and then taken: in
 * order and on the calling thread, it is given to the sink or counted as left out.
 */
final class UsableRows<T> {
  private static final int CELLS_PER_BATCH = 1 << 13;

  /** A row with what its reader gave or threw. A row that is not data has neither. */
  private record Reading<T>(
      Row row, @Nullable T value, long hash, @Nullable RuntimeException thrown) {}

  private final Table table;
  private final FitLog log;
  private final Consumer<? super T> sink;
  private final int end; // the position after the last header
  private List<Row> batch = new ArrayList<>();
  private long last;
  private long firstOfWords; // a row that may head a second table; -1 once that has been said

  UsableRows(Table table, FitLog log, Consumer<? super T> sink) {
    this.table = table;
    this.log = log;
    this.sink = sink;
    List<String> names = table.header().names();
    int width = names.size();
    while (width > 1 && names.get(width - 1).isEmpty()) {
      width--;
    }
    this.end = width;
  }

  /** With one thread, each row is taken before the next is read. */
  void pass(int threads, Supplier<Function<Row, T>> readers) {
    table.noteValues(log);
    if (threads == 1) {
      Function<Row, T> reader = readers.get();
      table.scan(
          row -> {
            take(read(row, reader));
            return true;
          });
    } else {
      inBatches(threads, readers);
    }
    if (last == Grid.MAX_ROWS) {
      warn("The table ends at a sheet's last row, so a spreadsheet may have cut it off.");
    }
    table.columnsFound().stream()
        .flatMap(column -> column.notation().dateWarning(column.header()).stream())
        .sorted()
        .forEach(this::warn);
  }

  private void inBatches(int threads, Supplier<Function<Row, T>> readers) {
    Map<Thread, Function<Row, T>> byThread = new ConcurrentHashMap<>();
    int rowsPerBatch = 1 + CELLS_PER_BATCH / end;
    try (InOrder<List<Reading<T>>> readings = new InOrder<>(threads, this::takeAll)) {
      Runnable send =
          () -> {
            List<Row> rows = batch;
            batch = new ArrayList<>(rowsPerBatch);
            readings.add(
                () ->
                    readAll(
                        rows,
                        byThread.computeIfAbsent(Thread.currentThread(), any -> readers.get())));
          };
      Failure ofScan = null;
      try {
        table.scan(
            row -> {
              batch.add(row);
              if (batch.size() == rowsPerBatch) {
                send.run();
              }
              return true;
            });
      } catch (Failure failure) {
        ofScan = failure; // a row before it may have a failure too, which comes first
      }
      if (!batch.isEmpty()) {
        send.run();
      }
      readings.finish();
      if (ofScan != null) {
        throw ofScan;
      }
    }
  }

  private List<Reading<T>> readAll(List<Row> rows, Function<Row, T> reader) {
    List<Reading<T>> readings = new ArrayList<>(rows.size());
    for (Row row : rows) {
      Reading<T> reading = read(row, reader);
      readings.add(reading);
      if (reading.thrown instanceof Failure) {
        break; // the pass ends here
      }
    }
    return readings;
  }

  private Reading<T> read(Row row, Function<Row, T> reader) {
    if (row.remark().isPresent() || table.isShifted(row)) {
      return new Reading<>(row, null, 0, null);
    }
    try {
      return new Reading<>(row, reader.apply(row), row.contentHash(), null);
    } catch (UnusableRow | Failure thrown) {
      return new Reading<>(row, null, 0, thrown);
    }
  }

  private void takeAll(List<Reading<T>> readings) {
    for (Reading<T> reading : readings) {
      take(reading);
    }
  }

  private void take(Reading<T> reading) {
    Row row = reading.row;
    last = row.number();
    if (reading.value == null && reading.thrown == null) {
      passOver(row);
      return;
    }
    if (row.cell(end) instanceof Double) {
      warn(
          "Some rows have a number just past the last header. Check that a stray separator has not"
              + " shifted their cells.");
    }
    try {
      if (reading.thrown != null) {
        throw reading.thrown;
      }
      sink.accept(Objects.requireNonNull(reading.value));
      if (firstOfWords > 0) {
        warn(SecondTable.warning(firstOfWords));
        firstOfWords = -1;
      }
      log.see(reading.hash);
    } catch (UnusableRow unusable) {
      log.drop(unusable.category(), () -> table.about(unusable.example()));
      if (firstOfWords == 0 && SecondTable.mayBeHeadedBy(row, table.columnsFound())) {
        firstOfWords = row.number();
      }
    }
  }

  private void passOver(Row row) {
    Optional<Row.Remark> remark = row.remark();
    log.drop(
        remark.map(Row.Remark::label).orElse("more fields than the header"),
        () -> table.about("row " + row.number()));
    if (remark.equals(Optional.of(Row.Remark.TOTALS))) {
      warn("Rows of totals were left out; the rows section counts them.");
    }
  }

  private void warn(String sentence) {
    log.warn(table.about(sentence));
  }
}
