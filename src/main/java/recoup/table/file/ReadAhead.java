package recoup.table.file;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Parses on a second thread while the first uses the rows. They come in the same order, so no
 * result depends on the number of cores.
 */
final class ReadAhead implements RowCursor {
  private static final int CELLS_PER_BATCH = 1 << 15;
  private static final int BATCHES_AHEAD = 4;

  private final RowCursor rows;
  private final ExecutorService parser =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("recoup-reader").build());
  private final Deque<Future<List<Object[]>>> ahead = new ArrayDeque<>();
  private Iterator<Object[]> batch = Collections.emptyIterator();

  ReadAhead(RowCursor rows) {
    this.rows = rows;
  }

  @Override
  public Object @Nullable [] next() throws IOException {
    if (!batch.hasNext()) {
      while (ahead.size() <= BATCHES_AHEAD) {
        ahead.add(parser.submit(this::parseBatch));
      }
      batch = await(ahead.remove()).iterator();
    }
    return batch.hasNext() ? batch.next() : null;
  }

  @Override
  public void close() {
    ahead.forEach(unwanted -> unwanted.cancel(false));
    // On the parser's thread, after the batch that it may be in the middle of.
    Future<?> closed =
        parser.submit(
            () -> {
              rows.close();
              return null;
            });
    parser.shutdown();
    Futures.getUnchecked(closed);
  }

  private List<Object[]> parseBatch() throws IOException {
    List<Object[]> parsed = new ArrayList<>();
    for (int cells = 0; cells < CELLS_PER_BATCH; ) {
      Object[] row = rows.next();
      if (row == null) {
        break;
      }
      parsed.add(row);
      cells += row.length;
    }
    return parsed;
  }

  private static List<Object[]> await(Future<List<Object[]>> parsed) throws IOException {
    try {
      return parsed.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      Throwables.throwIfUnchecked(cause);
      throw (IOException) cause;
    }
  }
}
