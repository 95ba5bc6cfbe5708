package recoup.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.base.InOrder;

/** One pass over a table whose rows are worked on in batches, by several threads. */
final class RowBatches<T> {
  /** Enough to be worth handing to a thread, and few enough to stay in the processor's cache. */
  private static final int CELLS_PER_BATCH = 1 << 11;

  private final Table table;
  private final Function<Row, T> work;
  private final Predicate<T> visitor;
  private final int rowsPerBatch;
  private List<Row> batch = new ArrayList<>();
  private boolean wanted = true;

  private RowBatches(Table table, Function<Row, T> work, Predicate<T> visitor) {
    this.table = table;
    this.work = work;
    this.visitor = visitor;
    this.rowsPerBatch = 1 + CELLS_PER_BATCH / table.header().names().size();
  }

  /** See {@link Table#scanInParallel}. With one thread, a row is shown before the next is read. */
  static <T> void scan(Table table, int threads, Function<Row, T> work, Predicate<T> visitor) {
    if (threads == 1) {
      table.scan(row -> visitor.test(work.apply(row)));
    } else {
      new RowBatches<>(table, work, visitor).run(threads);
    }
  }

  private void run(int threads) {
    try (InOrder<List<T>> results = new InOrder<>(threads, this::show)) {
      Failure ofScan = null;
      try {
        table.scan(
            row -> {
              batch.add(row);
              if (batch.size() == rowsPerBatch) {
                send(results);
              }
              return wanted;
            });
      } catch (Failure failure) {
        ofScan = failure; // the rows before it come first, and one of them may end the pass
      }
      if (!batch.isEmpty()) {
        send(results);
      }
      results.finish();
      if (ofScan != null && wanted) {
        throw ofScan;
      }
    }
  }

  private void send(InOrder<List<T>> results) {
    List<Row> rows = batch;
    batch = new ArrayList<>(rowsPerBatch);
    results.add(
        () -> {
          List<T> done = new ArrayList<>(rows.size());
          for (Row row : rows) {
            done.add(work.apply(row));
          }
          return done;
        });
  }

  private void show(List<T> results) {
    for (T result : results) {
      wanted = wanted && visitor.test(result);
    }
  }
}
