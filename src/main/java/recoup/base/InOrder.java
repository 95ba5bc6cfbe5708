package recoup.base;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Shares work between threads, but takes the results in a fixed order, so that no sum depends on
 * how many threads there are.
 */
public final class InOrder {
  private InOrder() {}

  /**
   * Works on each part, and merges each result on the calling thread. Few results wait at a time.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public static <P, R> void run(
      List<P> parts, int threads, Function<P, R> work, Consumer<R> merge) {
    if (threads == 1) {
      for (P part : parts) {
        requireNotCancelled();
        merge.accept(work.apply(part));
      }
      return;
    }
    ExecutorService workers =
        Executors.newFixedThreadPool(
            threads,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("recoup-fit-%d").build());
    try {
      Deque<Future<R>> started = new ArrayDeque<>();
      for (P part : parts) {
        started.add(workers.submit(() -> work.apply(part)));
        if (started.size() > threads + 1) {
          merge.accept(await(started.remove()));
        }
      }
      started.forEach(result -> merge.accept(await(result)));
    } finally {
      workers.shutdownNow();
    }
  }

  private static <R> R await(Future<R> result) {
    requireNotCancelled();
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  private static void requireNotCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
