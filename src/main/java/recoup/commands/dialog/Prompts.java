package recoup.commands.dialog;

import java.util.function.Function;
import recoup.table.file.Progress;

/**
 * How a command talks to its user. Each call waits, and is never made on the host's main thread. A
 * user who cancels ends the command with a {@link CancellationException}.
 */
public interface Prompts {
  Form.Answers ask(Form form);

  /** Shows text, whose paragraphs have a blank line between them. */
  void tell(String title, String text);

  /** Says why a command did nothing. */
  void refuse(String title, String reason);

  /** Does long work, showing its progress and a way to cancel it. */
  <T> T work(String what, Function<Progress, T> task);
}
