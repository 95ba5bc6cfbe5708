package recoup.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Runs a task, and interrupts it, as Cancel does, once its work has reached a given class. */
public final class CancellingThread extends Thread {
  private final String place;
  private boolean reached;

  private CancellingThread(String place, Runnable task) {
    super(task);
    this.place = place;
  }

  /** The ended task. It must have looked for a cancel while in a class whose name ends so. */
  public static <T> FutureTask<T> run(String place, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    CancellingThread thread = new CancellingThread(place, task);
    thread.start();
    Uninterruptibles.joinUninterruptibly(thread);
    assertThat(thread.reached).as("whether %s looked for a cancel", place).isTrue();
    return task;
  }

  @Override
  public boolean isInterrupted() {
    if (!reached
        && StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(place)))) {
      reached = true;
      interrupt();
    }
    return super.isInterrupted();
  }
}
