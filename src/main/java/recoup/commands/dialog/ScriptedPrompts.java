package recoup.commands.dialog;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.file.Progress;

/** Answers given in advance, as by a macro. A question with no answer keeps its initial one. */
public final class ScriptedPrompts implements Prompts {
  private final Map<String, String> given;
  private final Set<String> asked = new LinkedHashSet<>();
  private String message = "";

  public ScriptedPrompts(Map<String, String> given) {
    this.given = Map.copyOf(given);
  }

  /** What the command told or refused; empty if nothing. */
  public String message() {
    return message;
  }

  @Override
  public Form.Answers ask(Form form) {
    if (!form.problem().isEmpty()) {
      throw Failure.value("%s", form.problem());
    }
    Map<String, String> answers = new LinkedHashMap<>();
    for (Form.Question question : form.questions()) {
      // Lists and boxes open on what we advise, but a macro that is silent gets the option's
      // default.
      String unanswered =
          question.input() == Form.Input.LIST || question.input() == Form.Input.TICK
              ? ""
              : question.initial();
      String answer = given.getOrDefault(question.key(), unanswered);
      if (question.input() == Form.Input.CHOICE && !question.choices().contains(answer)) {
        throw Failure.value(
            "%s cannot be %s; %s",
            question.key(), Words.quote(answer), Names.suggest(answer, question.choices()));
      }
      answers.put(question.key(), answer);
    }
    asked.addAll(answers.keySet());
    for (String key : given.keySet()) {
      if (!asked.contains(key) && !form.button().equals(Form.NEXT)) {
        throw Failure.value(
            "There is no question %s; %s", Words.quote(key), Names.suggest(key, asked));
      }
    }
    return new Form.Answers(answers);
  }

  @Override
  public void tell(String title, String text) {
    message = text;
  }

  @Override
  public void refuse(String title, String reason) {
    message = reason;
  }

  @Override
  public <T> T work(String what, Function<Progress, T> task) {
    return task.apply(Progress.NONE);
  }
}
