package recoup.commands;

import com.google.common.reflect.Reflection;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import recoup.base.Failure;
import recoup.commands.dialog.Prompts;

/**
 * Runs each command on a thread of its own, so that the host stays alive under dialogs and fits.
 */
public final class Runner {
  private static final Logger LOG = Logger.getLogger(Runner.class.getName());

  private Runner() {}

  /**
   * Starts a command and returns at once.
   *
   * @param mainThread runs a task on the host's main thread
   * @param atEnd hears whether the command was done, rather than refused or cancelled
   */
  public static void start(
      Command command,
      Spreadsheet book,
      Executor mainThread,
      Prompts prompts,
      Consumer<Boolean> atEnd) {
    inBackground(() -> atEnd.accept(run(command, onThread(book, mainThread), prompts)));
  }

  /** Runs a task on a new thread, which does not keep the host from ending. */
  public static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "Recoup");
    thread.setDaemon(true);
    thread.setContextClassLoader(Runner.class.getClassLoader());
    thread.start();
  }

  /** Waits for a task, and throws what it threw. An interrupt cancels the task. */
  public static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(false);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      if (cause instanceof InvocationTargetException wrapper) {
        cause = Objects.requireNonNull(wrapper.getCause());
      }
      throw cause instanceof CancellationException cancelled ? cancelled : Failure.from(cause);
    }
  }

  private static boolean run(Command command, Spreadsheet book, Prompts prompts) {
    try {
      command.run(book, prompts);
      return true;
    } catch (CancellationException cancelled) {
      return false;
    } catch (RuntimeException | Error thrown) {
      Failure failure = Failure.from(thrown);
      if (failure.getCause() != null) {
        LOG.log(Level.SEVERE, command.title() + " met an unexpected fault", failure.getCause());
      }
      prompts.refuse(command.title(), failure.reason());
      return false;
    }
  }

  private static Spreadsheet onThread(Spreadsheet book, Executor thread) {
    return Reflection.newProxy(
        Spreadsheet.class,
        (proxy, method, arguments) -> {
          FutureTask<Object> call = new FutureTask<>(() -> method.invoke(book, arguments));
          thread.execute(call);
          return await(call);
        });
  }
}
