package recoup.table.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.base.InOrder;

/** One pass over rows that come one at a time, which several threads then work on in batches. */
public final class SharedBatches<T> {
  /** Enough to be worth handing to a thread, and few enough to stay in the processor's cache. */
  private static final int CELLS_PER_BATCH = 1 << 12;

  private final Function<RowBatch, T> work;
  private final Predicate<T> visitor;
  private List<Object[]> rows = new ArrayList<>();
  private long next; // the number that the next row needs, to join the batch
  private int cells;
  private boolean wanted = true;

  private SharedBatches(Function<RowBatch, T> work, Predicate<T> visitor) {
    this.work = work;
    this.visitor = visitor;
  }

  /** Does what {@link CellSource#scanBatches} says, on so many threads. */
  public static <T> void scan(
      CellSource source, int threads, Function<RowBatch, T> work, Predicate<T> visitor) {
    new SharedBatches<>(work, visitor).run(source, threads);
  }

  private void run(CellSource source, int threads) {
    try (InOrder<T> results = new InOrder<>(threads, this::show)) {
      Failure ofScan = null;
      try {
        source.scan((number, row) -> add(number, row, results));
      } catch (Failure failure) {
        ofScan = failure; // the rows before it come first, and one of them may end the pass
      }
      send(results);
      results.finish();
      if (ofScan != null && wanted) {
        throw ofScan;
      }
    }
  }

  private boolean add(long number, Object[] row, InOrder<T> results) {
    if (number != next || cells >= CELLS_PER_BATCH) {
      send(results);
    }
    rows.add(row);
    cells += 1 + row.length;
    next = number + 1;
    return wanted;
  }

  private void send(InOrder<T> results) {
    if (!rows.isEmpty()) {
      RowBatch batch = new RowBatch(next - rows.size(), rows);
      rows = new ArrayList<>();
      cells = 0;
      results.add(() -> work.apply(batch));
    }
  }

  private void show(T result) {
    wanted = wanted && visitor.test(result);
  }
}
