package recoup.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import recoup.table.file.Progress;

/** A progress bar for each pass over a file, shown on a terminal once the work has proved long. */
final class PassBar implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = 2_000_000_000L;
  private static final int WIDTH = 78;

  private final PrintWriter err;
  private final long started = System.nanoTime();
  private final long quietNanos;
  private @Nullable ProgressBar bar;
  private int pass;

  PassBar(PrintWriter err) {
    this(err, Terminal.ERR.isAttached() ? QUIET_NANOS : Long.MAX_VALUE);
  }

  PassBar(PrintWriter err, long quietNanos) {
    this.err = err;
    this.quietNanos = quietNanos;
  }

  @Override
  public synchronized void update(long done, long total) {
    if (done == 0) {
      close();
      pass++;
    }
    if (bar == null && System.nanoTime() - started >= quietNanos) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Pass " + pass)
              .setInitialMax(100)
              .setStyle(ProgressBarStyle.ASCII)
              .setConsumer(new Line())
              .build();
    }
    if (bar != null) {
      bar.stepTo(100 * done / Math.max(1, total));
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  /** Redraws one line of standard error. */
  private final class Line implements ProgressBarConsumer {
    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public void accept(String rendered) {
      err.print("\r" + rendered);
      err.flush();
    }

    @Override
    public void close() {
      err.println();
    }
  }
}
