package recoup.commands.dialog;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.file.Progress;

/**
 * A dialog's questions.
 *
 * @param button the word on the button that accepts the answers
 * @param problem why the last answers were refused; empty at first
 */
public record Form(
    String title, String intro, List<Question> questions, String button, String problem) {
  /** The button of a form that another follows. */
  public static final String NEXT = "Next";

  /** How a question is answered. */
  public enum Input {
    /** One of the choices. */
    CHOICE,
    /**
     * One of the choices, all in view, each with its line of the help. A macro may leave it out.
     */
    LIST,
    /** Any of the choices, with commas between. */
    TICKS,
    /**
     * TRUE or FALSE, as a box labelled with the help. A macro that leaves it out does not tick it.
     */
    TICK,
    /** Any text, of which the choices are suggestions. */
    TEXT,
    /** One file's path. */
    FILE,
    /** Paths, with the system's path separator between them. */
    FILES
  }

  /** One question, shown under its group's heading. Its key is also its label. */
  public record Question(
      String group, String key, String help, Input input, List<String> choices, String initial) {
    public static Question choice(String group, String key, String help, List<String> choices) {
      return new Question(group, key, help, Input.CHOICE, choices, choices.get(0));
    }

    public static Question of(String group, String key, String help, Input input) {
      return new Question(group, key, help, input, List.of(), "");
    }

    public Question startingAt(String answer) {
      return new Question(group, key, help, input, choices, answer);
    }
  }

  /** The answers, by key. */
  public record Answers(Map<String, String> byKey) {
    /** The answer without spaces around it; empty if the question was not asked. */
    public String get(String key) {
      return Cells.trim(byKey.getOrDefault(key, ""));
    }

    public List<Path> paths(String key) {
      try {
        return Splitter.on(File.pathSeparator)
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(get(key))
            .map(CharMatcher.is('"')::trimFrom) // as Windows copies a path
            .map(Path::of)
            .toList();
      } catch (InvalidPathException e) {
        throw Failure.value("%s is not a file's path; use Browse.", Words.quote(e.getInput()));
      }
    }
  }

  public Form(String title, String intro, List<Question> questions, String button) {
    this(title, intro, questions, button, "");
  }

  /** Asks until the work takes the answers. What the user typed is kept between tries. */
  public <T> T askUntil(Prompts prompts, String what, BiFunction<Answers, Progress, T> work) {
    return askUntil(
        prompts,
        () -> this,
        (answers, unused) -> prompts.work(what, bar -> work.apply(answers, bar)));
  }

  /** The same, with data that are read afresh for each try. A failure to read ends the asking. */
  public <D, T> T askUntil(Prompts prompts, Supplier<D> read, BiFunction<Answers, D, T> action) {
    Form form = this;
    while (true) {
      Answers answers = prompts.ask(form);
      D data = read.get();
      try {
        return action.apply(answers, data);
      } catch (Failure failure) {
        List<Question> again =
            questions.stream().map(q -> q.startingAt(answers.get(q.key()))).toList();
        form = new Form(title, intro, again, button, failure.reason());
      }
    }
  }
}
