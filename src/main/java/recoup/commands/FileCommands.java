package recoup.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.call.WorksheetFunction;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Form.Input;
import recoup.commands.dialog.Form.Question;
import recoup.commands.dialog.Prompts;
import recoup.commands.sheet.NewSheet;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** The commands that read files: Fit from file and Import model. */
final class FileCommands {
  private static final String KIND = "kind";
  private static final String FILES = "files";
  private static final String FILE = "file";

  /** What the first dialog settles. */
  private record Source(
      ModelKind<?> kind, List<Path> files, Map<String, String> reading, FitQuestions fit) {}

  private FileCommands() {}

  static void fit(Spreadsheet book, Prompts prompts) {
    Ranges.requireRoom(book);
    List<Question> first = new ArrayList<>();
    first.add(Question.choice("", KIND, "the model to fit", titles()));
    first.add(
        Question.of("", FILES, "one or more; the columns shown next are the first's", Input.FILES));
    FitQuestions.OPENING.forEach(
        o -> first.add(Question.of("Only if needed", o.key(), o.description(), Input.TEXT)));
    String formats = "The data may be CSV (also in zip or gzip) or xlsx, of any size.";
    Source source =
        new Form(Command.FIT_FILE.title(), formats, first, Form.NEXT)
            .askUntil(prompts, "Reading the header", (answers, progress) -> source(answers));

    List<Question> second = new ArrayList<>(List.of(FitOutcome.TICK));
    for (WorksheetFunction.Parameter table : SelectionFit.otherTables(source.kind())) {
      Input files = FitRequest.takesSeveral(table.name()) ? Input.FILES : Input.FILE;
      second.add(Question.of(SelectionFit.OTHER_TABLES, table.name(), table.description(), files));
    }
    second.addAll(source.fit().questions());
    String intro = "The data are " + names(source.files()) + ". The model goes on a new sheet.";
    new Form(Command.fitting(source.kind()).title(), intro, second, "Fit")
        .askUntil(prompts, "Fitting", (answers, bar) -> fit(book, source, answers, bar))
        .show(book, prompts);
  }

  static void importModel(Spreadsheet book, Prompts prompts) {
    Ranges.requireRoom(book);
    List<Question> questions = List.of(Question.of("", FILE, "CSV or xlsx", Input.FILE));
    String intro =
        "Choose a saved model table, such as the command line's fit writes, or its report. It goes"
            + " on a new sheet.";
    book.add(
        new Form(Command.IMPORT_MODEL.title(), intro, questions, "Import")
            .askUntil(prompts, "Reading the model", (answers, bar) -> imported(book, answers)));
  }

  private static NewSheet imported(Spreadsheet book, Form.Answers answers) {
    Path file = required(answers, FILE).get(0);
    ModelTable model = Models.of(ModelTable.parse(TableFiles.loadModel(file))).table();
    return new ModelReport(book.outline(), model, "Imported from " + file.getFileName())
        .values(Map.of(), Optional.empty());
  }

  private static Source source(Form.Answers answers) {
    ModelKind<?> kind = Kinds.ALL.get(titles().indexOf(answers.get(KIND)));
    List<Path> files = required(answers, FILES);
    Map<String, String> reading = new LinkedHashMap<>();
    FitQuestions.OPENING.stream()
        .map(Option::key)
        .filter(key -> !answers.get(key).isEmpty())
        .forEach(key -> reading.put(key, answers.get(key)));
    Options options = FitQuestions.asOptions(reading);
    return new Source(
        kind,
        files,
        reading,
        new FitQuestions(kind, InputFiles.open(files, options, Progress.NONE).get(0), options));
  }

  private static FitOutcome fit(
      Spreadsheet book, Source source, Form.Answers answers, Progress progress) {
    Map<String, String> pairs = new LinkedHashMap<>(source.reading());
    pairs.putAll(source.fit().changed(answers));
    Options options = FitQuestions.asOptions(pairs);
    ModelKind<?> kind = source.kind();
    FitRequest request =
        InputFiles.request(kind, source.files(), answers::paths, options, progress);
    ModelTable model = kind.fit(request);
    String others =
        kind.inputs().stream()
            .skip(1)
            .filter(key -> !answers.paths(key).isEmpty())
            .map(key -> "; " + key + " " + names(answers.paths(key)))
            .collect(Collectors.joining());
    String origin = "Fitted to " + names(source.files()) + others;
    return FitOutcome.of(
        model,
        request,
        origin,
        answers,
        test -> new ModelReport(book.outline(), model, origin).values(pairs, test));
  }

  private static List<String> titles() {
    return Kinds.ALL.stream().map(ModelKind::title).toList();
  }

  private static List<Path> required(Form.Answers answers, String key) {
    List<Path> files = answers.paths(key);
    if (files.isEmpty()) {
      throw Failure.value("No file is chosen; use Browse.");
    }
    return files;
  }

  static String names(List<Path> files) {
    return Words.list(files.stream().map(file -> String.valueOf(file.getFileName())).toList());
  }
}
