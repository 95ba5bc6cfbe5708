package recoup.commands;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Form.Question;
import recoup.commands.dialog.Prompts;
import recoup.commands.sheet.Area;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.report.ValidationReport;
import recoup.report.study.Evidence;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** The Report command: the report of a saved model, or with later outcomes its back-test. */
record SavedModelReport(Spreadsheet book) {
  private static final String MODEL = "model";
  private static final String OUTCOMES = "outcomes";
  private static final String FITTED = "fitted_to";
  private static final String OPTIONS = "options";
  private static final String FILE = "_file";

  /** Some tables, and where they came from. */
  private record Given(List<CellSource> tables, String place) {}

  void run(Prompts prompts) {
    Spreadsheet.Outline outline = book.outline();
    // The newest comes first.
    List<String> models =
        Lists.reverse(OpenModels.in(book)).stream().map(OpenModels.Found::name).toList();
    Optional<String> selected =
        book.selection().stream()
            .filter(area -> area.rows() > 1 && area.columns() > 1 && !isModel(area))
            .map(Area::toString)
            .findFirst();
    List<String> places =
        Stream.of(
                Stream.of(""),
                selected.stream(),
                outline.sheets().stream(),
                outline.names().stream())
            .flatMap(each -> each)
            .toList();
    String later = "For a back-test";
    String where = "a sheet, a defined name or an address";
    List<Question> questions =
        List.of(
            new Question(
                "The model",
                MODEL,
                "its table in this workbook",
                Form.Input.TEXT,
                models,
                models.isEmpty() ? "" : models.get(0)),
            Question.of(
                "The model", MODEL + FILE, "or else a saved table, or its report", Form.Input.FILE),
            new Question(
                later,
                OUTCOMES,
                "later rows with their outcomes: " + where,
                Form.Input.TEXT,
                places,
                selected.orElse("")),
            Question.of(later, OUTCOMES + FILE, "or else their files", Form.Input.FILES),
            new Question(
                later,
                FITTED,
                "optional: the data that it was fitted to, for the benchmark",
                Form.Input.TEXT,
                places,
                ""),
            Question.of(later, FITTED + FILE, "or else their files", Form.Input.FILES),
            Question.of(
                later,
                OPTIONS,
                "any columns to name, as in price=Hammer; make=Brand",
                Form.Input.TEXT));
    String intro =
        "The report opens as a new workbook. With later outcomes, it is a back-test of the model.";
    BuiltWorkbook.open(
        book,
        "Report",
        new Form(Command.REPORT.title(), intro, questions, "Report")
            .askUntil(prompts, "Making the report", this::report));
  }

  private byte[] report(Form.Answers answers, Progress progress) {
    List<Path> files = answers.paths(MODEL + FILE);
    if (files.isEmpty() && answers.get(MODEL).isEmpty()) {
      throw Failure.value("No model is chosen; name its table, or use Browse to find its file.");
    }
    Grid cells =
        files.isEmpty()
            ? Ranges.read(book, Ranges.find(book, MODEL, answers.get(MODEL)), progress)
            : TableFiles.loadModel(files.get(0));
    LoadedModel model = Models.of(ModelTable.parse(cells));
    String name = files.isEmpty() ? answers.get(MODEL) : FileCommands.names(files);
    Options options = Options.parse(answers.get(OPTIONS));
    Optional<Given> later = given(OUTCOMES, answers, options, progress);
    Optional<Given> fitted = given(FITTED, answers, options, progress);
    Evidence evidence = Evidence.ofSaved(model, tables(later), tables(fitted), options);
    return ValidationReport.of(
        evidence, ValidationReport.source(name, later.map(Given::place)), options);
  }

  private static List<CellSource> tables(Optional<Given> given) {
    return given.map(Given::tables).orElse(List.of());
  }

  private Optional<Given> given(
      String key, Form.Answers answers, Options options, Progress progress) {
    List<Path> files = answers.paths(key + FILE);
    if (!files.isEmpty()) {
      return Optional.of(
          new Given(InputFiles.open(files, options, progress), FileCommands.names(files)));
    }
    if (answers.get(key).isEmpty()) {
      return Optional.empty();
    }
    if (!book.outline().standardDates()) {
      throw Failure.value(
          "This workbook is not on the 1900 date system, so its dates would be misread; save the"
              + " table as CSV, and give that file.");
    }
    Area area = Ranges.find(book, key, answers.get(key));
    CellSource cells =
        Ranges.source(Ranges.read(book, area, progress), area, book.hiddenRows(area), progress);
    return Optional.of(new Given(List.of(cells), area.toString()));
  }

  private boolean isModel(Area area) {
    return ModelTable.startsIn(book.read(area.part(0, 0, 1, 1)));
  }
}
