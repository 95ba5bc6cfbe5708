package recoup.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.table.grid.Grid;

/**
 * One pass of a fit over a table. A row is first read, which any thread may do, and then taken: in
 * order and on the calling thread, it is given to the sink or counted as left out.
 */
final class UsableRows<T> {

  /**
   * A row with what its reader gave or threw. A row that is not data has neither.
   *
   * @param stray whether it has a number just past the last header
   */
  private record Reading<T>(
      Row row, @Nullable T value, long hash, boolean stray, @Nullable RuntimeException thrown) {}

  private final Table table;
  private final FitLog log;
  private final Consumer<? super T> sink;
  private final int end; // the position after the last header

  private boolean reachesSheetsEnd;
  private boolean passesSheetsEnd;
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

  /** Unless it is in parallel, each row is taken before the next is read. */
  void pass(boolean inParallel, Function<Row, T> reader) {
    table.noteValues(log);
    if (inParallel) {
      table.scanInParallel(row -> read(row, reader), this::take);
    } else {
      table.scan(row -> take(read(row, reader)));
    }
    if (reachesSheetsEnd && !passesSheetsEnd) {
      warn("The table ends at a sheet's last row, so a spreadsheet may have cut it off.");
    }
    table.columnsFound().stream()
        .flatMap(column -> column.notation().dateWarning(column.header()).stream())
        .sorted()
        .forEach(this::warn);
  }

  private Reading<T> read(Row row, Function<Row, T> reader) {
    if (row.remark().isPresent() || table.isShifted(row)) {
      return new Reading<>(row, null, 0, false, null);
    }
    boolean stray = row.cell(end) instanceof Double;
    try {
      return new Reading<>(row, reader.apply(row), row.contentHash(), stray, null);
    } catch (UnusableRow | Failure thrown) {
      return new Reading<>(row, null, 0, stray, thrown);
    }
  }

  /** Takes a row, and asks for the next. */
  private boolean take(Reading<T> reading) {
    Row row = reading.row;
    // Each is set once, since a write for every row would slow the threads that share this object.
    if (row.number() == Grid.MAX_ROWS) {
      reachesSheetsEnd = true;
    } else if (row.number() > Grid.MAX_ROWS && !passesSheetsEnd) {
      passesSheetsEnd = true;
    }
    if (reading.value == null && reading.thrown == null) {
      passOver(row);
      return true;
    }
    if (reading.stray) {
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
    return true;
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
