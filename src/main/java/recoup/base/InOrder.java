package recoup.base;

import com.google.common.base.Throwables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shares work between threads, but takes the results in a fixed order, so that no sum depends on
 * how many threads there are. The calling thread is one of them: it merges, and works while it
 * would otherwise wait. If it is interrupted, it throws {@link CancellationException}.
 */
public final class InOrder<R> implements AutoCloseable {
  /** With more, the thread that merges could not keep up. */
  public static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private static final int BLOCK = 1 << 15;

  /** Work on the rows from one place up to, but not with, another. */
  @FunctionalInterface
  public interface Block<R> {
    R of(int from, int to);
  }

  private final int threads;
  private final int mostWaiting;
  private final Consumer<R> merge;
  private final Deque<FutureTask<R>> waiting = new ArrayDeque<>();
  private @Nullable ExecutorService helpers;

  /** Each result is given to {@code merge} on the calling thread. Few results wait at a time. */
  public InOrder(int threads, Consumer<R> merge) {
    this(threads, 1, merge);
  }

  /** The same for small parts, of which so many may wait for each thread. */
  public InOrder(int threads, int ahead, Consumer<R> merge) {
    this.threads = threads;
    this.mostWaiting = threads == 1 ? 0 : ahead * threads + 1;
    this.merge = merge;
  }

  /** Works on each part, and merges each result. */
  public static <P, R> void run(
      List<P> parts, int threads, Function<P, R> work, Consumer<R> merge) {
    try (InOrder<R> results = new InOrder<>(threads, merge)) {
      for (P part : parts) {
        results.add(() -> work.apply(part));
      }
      results.finish();
    }
  }

  /** Works on rows in blocks of a fixed length, on every core, and merges each result. */
  public static <R> void inBlocks(int rows, Block<R> work, Consumer<R> merge) {
    try (InOrder<R> results = new InOrder<>(THREADS, merge)) {
      for (int start = 0; start < rows; start += BLOCK) {
        int from = start;
        results.add(() -> work.of(from, Math.min(from + BLOCK, rows)));
      }
      results.finish();
    }
  }

  /** Adds a part, and may merge earlier ones. What a part throws is thrown in its turn. */
  public void add(Callable<R> part) {
    FutureTask<R> task = new FutureTask<>(part);
    if (helpers == null && !waiting.isEmpty()) { // a single part is not worth a thread
      helpers = Executors.newFixedThreadPool(threads - 1, InOrder::helper);
      waiting.forEach(helpers::execute);
    }
    waiting.add(task);
    if (helpers != null) {
      helpers.execute(task);
    }
    while (waiting.size() > mostWaiting) {
      mergeNext();
    }
  }

  /** Merges the parts that remain. None does once a part or a merge has thrown. */
  public void finish() {
    while (!waiting.isEmpty()) {
      mergeNext();
    }
  }

  /** Gives up any parts that remain. */
  @Override
  public void close() {
    waiting.clear();
    if (helpers != null) {
      helpers.shutdownNow();
    }
  }

  private void mergeNext() {
    try {
      merge.accept(next());
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private R next() {
    FutureTask<R> first = waiting.element();
    for (FutureTask<R> task : waiting) {
      Cancellation.check();
      if (!first.isDone()) {
        task.run(); // does nothing if a helper has taken it
      }
    }
    try {
      return waiting.remove().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  private static Thread helper(Runnable work) {
    Thread thread = new Thread(work, "recoup-worker");
    thread.setDaemon(true);
    return thread;
  }
}
