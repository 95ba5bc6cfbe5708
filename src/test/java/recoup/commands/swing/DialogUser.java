package recoup.commands.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Throwables;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import recoup.commands.Runner;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Prompts;
import recoup.kinds.Kinds;
import recoup.kinds.core.FitRequest;
import recoup.sample.SyntheticAppraisals;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** Works the real windows, on a display. {@link DialogsIT} runs it; a failure is its exit code. */
final class DialogUser {
  private static final Prompts PROMPTS = new SwingPrompts();

  private DialogUser() {}

  public static void main(String[] args) throws Exception {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, thrown) -> {
          System.out.println(Throwables.getStackTraceAsString(thrown));
          System.exit(1);
        });
    answersAForm();
    cancelsAFit();
    System.out.println("All done.");
    System.exit(0);
  }

  private static void answersAForm() throws Exception {
    Form form =
        new Form(
            "Fit",
            "",
            List.of(
                new Form.Question("", "ltv", "", Form.Input.CHOICE, List.of("a", "b"), "a"),
                new Form.Question("", "macro", "", Form.Input.TEXT, List.of("", "Sheet2"), ""),
                new Form.Question("", "min_count", "", Form.Input.TEXT, List.of(), "30")),
            "Fit",
            "min_count is too low.");
    CompletableFuture<Form.Answers> answers = started(() -> PROMPTS.ask(form));
    on(JTextArea.class, text -> text.getText().equals("min_count is too low."), text -> {});
    on(JComboBox.class, box -> "ltv".equals(box.getName()), box -> box.setSelectedItem("b"));
    on(
        JComboBox.class,
        box -> "macro".equals(box.getName()),
        box -> ((JTextComponent) box.getEditor().getEditorComponent()).setText("typed"));
    click("Fit");
    assertThat(answers.get().byKey())
        .isEqualTo(Map.of("ltv", "b", "macro", "typed", "min_count", "30"));

    CompletableFuture<Form.Answers> unwanted = started(() -> PROMPTS.ask(form));
    click("Cancel");
    assertThatThrownBy(unwanted::join).hasCauseInstanceOf(CancellationException.class);
  }

  private static void cancelsAFit() throws Exception {
    CountDownLatch stopped = new CountDownLatch(1);
    FitRequest endless =
        FitRequest.of(new SyntheticAppraisals(Long.MAX_VALUE / 2, 1), Options.NONE);
    CompletableFuture<ModelTable> fit =
        started(
            () ->
                PROMPTS.work(
                    "Fitting",
                    progress -> {
                      progress.update(40, 100);
                      try {
                        return Kinds.named("ve").fit(endless);
                      } finally {
                        stopped.countDown();
                      }
                    }));
    on(JProgressBar.class, bar -> bar.getValue() > 0, bar -> {});
    click("Cancel");
    assertThatThrownBy(fit::join).hasCauseInstanceOf(CancellationException.class);
    stopped.await();
  }

  private static <T> CompletableFuture<T> started(Supplier<T> prompt) {
    return CompletableFuture.supplyAsync(prompt, Runner::inBackground);
  }

  static void click(String label) throws Exception {
    on(JButton.class, button -> label.equals(button.getText()), JButton::doClick);
    while (Arrays.stream(Frame.getFrames()).anyMatch(Frame::isVisible)) {
      Thread.sleep(20);
    }
  }

  /** Waits for a control to show, and works it. */
  static <T> void on(Class<T> type, Predicate<T> wanted, Consumer<T> action) throws Exception {
    AtomicBoolean found = new AtomicBoolean();
    while (!found.get()) {
      Thread.sleep(20);
      SwingUtilities.invokeAndWait(
          () ->
              Arrays.stream(Frame.getFrames())
                  .filter(Frame::isVisible)
                  .flatMap(DialogUser::within)
                  .filter(type::isInstance)
                  .map(type::cast)
                  .filter(wanted)
                  .findFirst()
                  .ifPresent(action.andThen(control -> found.set(true))));
    }
  }

  private static Stream<Component> within(Component parent) {
    Component[] children = parent instanceof Container box ? box.getComponents() : new Component[0];
    return Stream.concat(Stream.of(parent), Arrays.stream(children).flatMap(DialogUser::within));
  }
}
