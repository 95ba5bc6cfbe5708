package recoup.base;

import java.util.concurrent.CancellationException;

/** A user cancels long work by interrupting its thread. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws {@link CancellationException} if the user has cancelled. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
