package recoup.commands;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.call.WorksheetFunction;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Form.Question;
import recoup.commands.dialog.Prompts;
import recoup.commands.sheet.Area;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.table.Table;
import recoup.table.file.Progress;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** Fits a model to the selected table. */
final class SelectionFit {
  static final String OTHER_TABLES = "Other tables, if any: a sheet, a defined name or an address";

  private final ModelKind<?> kind;
  private final Spreadsheet book;
  private final Selection selection;
  private final Area area;

  private SelectionFit(ModelKind<?> kind, Spreadsheet book, Selection selection) {
    this.kind = kind;
    this.book = book;
    this.selection = selection;
    this.area = selection.block();
  }

  static void run(ModelKind<?> kind, Spreadsheet book, Prompts prompts) {
    Spreadsheet.Outline outline = Ranges.requireRoom(book);
    if (!outline.standardDates()) {
      throw Failure.value(
          "This workbook is not on the 1900 date system, so its dates would be misread; save the"
              + " table as CSV, and use Fit from file in a new workbook.");
    }
    new SelectionFit(kind, book, Selection.of(book)).ask(outline, prompts);
  }

  private void ask(Spreadsheet.Outline outline, Prompts prompts) {
    Grid shown = read(prompts);
    List<String> header = header(shown);
    FitQuestions fit =
        new FitQuestions(kind, Ranges.source(shown, area, Progress.NONE), Options.NONE);
    List<Question> questions = new ArrayList<>();
    questions.add(ResultForm.question("a live formula fits again whenever the data change"));
    questions.add(FitOutcome.TICK);
    List<String> places =
        Stream.of(List.of(""), outline.sheets(), outline.names()).flatMap(List::stream).toList();
    for (WorksheetFunction.Parameter table : otherTables(kind)) {
      questions.add(
          new Question(
              OTHER_TABLES, table.name(), table.description(), Form.Input.TEXT, places, ""));
    }
    questions.addAll(fit.questions());
    String title = Command.fitting(kind).title();
    String intro =
        "The data are " + area + ", with any hidden rows. The model goes on a new sheet.";
    new Form(title, intro, questions, "Fit")
        .askUntil(
            prompts,
            () -> readAgain(prompts, header),
            (answers, data) ->
                prompts.work(
                    "Fitting", progress -> fit(data, answers, fit.changed(answers), progress)))
        .show(book, prompts);
  }

  private Grid read(Prompts prompts) {
    return prompts.work("Reading " + area, progress -> Ranges.read(book, area, progress));
  }

  /** The cells as they are now, if the dialog's questions still suit them. */
  private Grid readAgain(Prompts prompts, List<String> header) {
    selection.requireSameExtent(book);
    Grid data = read(prompts);
    Selection.requireSame(header, header(data));
    return data;
  }

  private List<String> header(Grid data) {
    return Table.of(Ranges.source(data, area, Progress.NONE), kind.roles(), Options.NONE)
        .header()
        .names();
  }

  /** The tables that the fit's function takes after its data. */
  static List<WorksheetFunction.Parameter> otherTables(ModelKind<?> kind) {
    return ModelReport.fitFunction(kind).parameters().stream()
        .skip(1)
        .filter(parameter -> kind.inputs().contains(parameter.name()))
        .toList();
  }

  private FitOutcome fit(
      Grid data, Form.Answers answers, Map<String, String> options, Progress progress) {
    boolean live = ResultForm.isLive(answers);
    if (live) {
      ResultForm.requirePassable(book, area, data);
    }
    int hidden = book.hiddenRows(area);
    Map<String, Area> areas = new LinkedHashMap<>();
    ListMultimap<String, CellSource> tables = ArrayListMultimap.create();
    tables.put(kind.inputs().get(0), Ranges.source(data, area, hidden, progress));
    for (WorksheetFunction.Parameter table : otherTables(kind)) {
      String key = table.name();
      if (!answers.get(key).isEmpty()) {
        Area found = Ranges.find(book, key, answers.get(key));
        Grid cells = Ranges.read(book, found, progress);
        if (live) {
          ResultForm.requirePassable(book, found, cells);
        }
        areas.put(key, found);
        tables.put(key, cells);
      }
    }
    FitRequest request = FitRequest.of(kind, tables::get, FitQuestions.asOptions(options));
    ModelTable model = kind.fit(request);
    String source =
        "Fitted to "
            + area
            + (hidden == 0 ? "" : ", including " + Words.count(hidden, "hidden row"))
            + areas.entrySet().stream()
                .map(e -> "; " + e.getKey() + " " + e.getValue())
                .collect(Collectors.joining());
    return FitOutcome.of(
        model,
        request,
        source,
        answers,
        test -> {
          ModelReport sheet = new ModelReport(book.outline(), model, source);
          return live ? sheet.live(area, areas, options, test) : sheet.values(options, test);
        });
  }
}
