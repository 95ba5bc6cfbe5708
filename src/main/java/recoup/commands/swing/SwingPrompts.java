package recoup.commands.swing;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import recoup.commands.Runner;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Prompts;
import recoup.table.file.Progress;

/** Prompts in windows of their own. The host goes on working beneath them. */
public final class SwingPrompts implements Prompts {
  /** Work that ends sooner than this shows no window. */
  private static final int QUIET_MILLIS = 400;

  @Override
  public Form.Answers ask(Form form) {
    CompletableFuture<Form.Answers> answers = new CompletableFuture<>();
    return show(
        answers,
        () -> {
          FormPanel panel = new FormPanel(form);
          return new Window(form.title(), panel.component(), answers)
              .button(form.button(), () -> answers.complete(panel.answers()))
              .button("Cancel", () -> answers.cancel(true));
        });
  }

  @Override
  public void tell(String title, String text) {
    CompletableFuture<Boolean> read = new CompletableFuture<>();
    try {
      show(
          read,
          () ->
              new Window(title, WrappedText.message(text), read)
                  .button("Close", () -> read.complete(true)));
    } catch (CancellationException closed) {
      // Closing the window is as good as its button.
    }
  }

  @Override
  public void refuse(String title, String reason) {
    tell(title, reason + "\n\nThe workbook has not been changed.");
  }

  @Override
  public <T> T work(String what, Function<Progress, T> task) {
    ProgressPanel panel = new ProgressPanel(what);
    FutureTask<T> work = new FutureTask<>(() -> task.apply(panel));
    Runner.inBackground(work);
    return endsSoon(work)
        ? Runner.await(work)
        : show(
            work,
            () ->
                new Window("Working", panel.component(), work)
                    .button("Cancel", () -> work.cancel(true)));
  }

  private static boolean endsSoon(Future<?> work) {
    try {
      work.get(QUIET_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException seenByTheCaller) {
      return work.isDone();
    }
    return work.isDone();
  }

  /** Shows a window until the outcome is settled. */
  private static <T> T show(Future<T> outcome, Supplier<Window> maker) {
    Window window =
        Runner.await(
            CompletableFuture.supplyAsync(
                () -> {
                  Window.lookNative();
                  return maker.get().open();
                },
                SwingUtilities::invokeLater));
    try {
      return Runner.await(outcome);
    } finally {
      SwingUtilities.invokeLater(window::close);
    }
  }
}
