package recoup.commands;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.commands.OpenModels.Found;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Form.Question;
import recoup.commands.dialog.Prompts;
import recoup.kinds.core.LoadedModel;
import recoup.table.file.Progress;
import recoup.templates.Templates;
import recoup.templates.given.ModelSlot;

/** The Templates command: a copy of a workbook as installed, or filled with the user's models. */
final class TemplateChoice {
  private static final String KEY = "template";
  private static final String SAMPLE = "sample";

  private final Spreadsheet book;

  /** The newest first. */
  private final List<Found> models;

  private TemplateChoice(Spreadsheet book) {
    this.book = book;
    this.models = Lists.reverse(OpenModels.in(book));
  }

  static void run(Spreadsheet book, Prompts prompts, Path installed) {
    List<String> names = Bundle.workbooks(installed);
    TemplateChoice choice = new TemplateChoice(book);
    String name = prompts.ask(choice.whichTemplate(names)).get(KEY);
    Optional<byte[]> filled =
        choice.slotsFor(name).isEmpty()
            ? Optional.empty()
            : choice
                .whichModels(name)
                .askUntil(
                    prompts,
                    "Filling " + name,
                    (answers, progress) -> choice.fill(name, answers, progress));
    filled.ifPresentOrElse(
        bytes -> BuiltWorkbook.open(book, name, bytes),
        () -> book.openCopy(Bundle.workbook(installed, name)));
  }

  private Form whichTemplate(List<String> names) {
    String intro =
        "Each workbook works through one method, and then takes your own data. You get an"
            + " untitled copy.";
    List<String> suited =
        models.stream()
            .flatMap(model -> Templates.taking(model.kind()).stream())
            .filter(names::contains)
            .distinct()
            .toList();
    if (suited.isEmpty()) {
      Question any = Question.choice("", KEY, "", names);
      return new Form(Command.TEMPLATES.title(), intro, List.of(any), "Open");
    }
    String help = "These can open with a model from this workbook: " + Words.list(suited) + ".";
    Question template = Question.choice("", KEY, help, names).startingAt(suited.get(0));
    return new Form(Command.TEMPLATES.title(), intro, List.of(template), Form.NEXT);
  }

  private Form whichModels(String template) {
    List<Question> questions = new ArrayList<>();
    for (ModelSlot slot : slotsFor(template)) {
      List<Found> found = suiting(slot);
      List<String> choices =
          Stream.concat(found.stream().map(Found::name), Stream.of(SAMPLE)).toList();
      StringBuilder help = new StringBuilder();
      found.forEach(one -> help.append("The model on the sheet " + one.area().sheet() + ".\n"));
      help.append("None of yours: the template keeps what it comes with.");
      questions.add(
          new Question(
              "", slot.label(), help.toString(), Form.Input.LIST, choices, choices.get(0)));
    }
    String intro =
        template
            + " opens with a copy of each model that you choose, and with sample rows that suit"
            + " it. The copy does not follow a later fit.";
    return new Form(Command.TEMPLATES.title(), intro, questions, "Open");
  }

  /** The workbook's file; empty if no model is chosen. */
  private Optional<byte[]> fill(String template, Form.Answers answers, Progress progress) {
    List<LoadedModel> chosen = new ArrayList<>();
    for (ModelSlot slot : slotsFor(template)) {
      String answer = answers.get(slot.label());
      if (!answer.isEmpty() && !answer.equals(SAMPLE)) {
        chosen.add(named(slot, answer).read(book, progress));
      }
    }
    return chosen.isEmpty() ? Optional.empty() : Optional.of(Templates.build(template, chosen));
  }

  private Found named(ModelSlot slot, String name) {
    List<Found> found = suiting(slot);
    List<String> names = found.stream().map(Found::name).toList();
    if (!names.contains(name)) {
      throw Failure.notFound(
          "This workbook has no %s named %s; %s",
          slot.label(), Words.quote(name), Names.suggest(name, names));
    }
    return found.get(names.indexOf(name));
  }

  /** The template's places for which the workbook holds a model. */
  private List<ModelSlot> slotsFor(String template) {
    return Templates.slotsOf(template).stream().filter(slot -> !suiting(slot).isEmpty()).toList();
  }

  private List<Found> suiting(ModelSlot slot) {
    return models.stream().filter(model -> slot.takes(model.kind())).toList();
  }
}
