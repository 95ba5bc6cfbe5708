package recoup.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.call.About;
import recoup.call.Catalogue;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Form.Question;
import recoup.commands.dialog.Prompts;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.commands.sheet.SheetBuilder;
import recoup.commands.sheet.Style;
import recoup.table.cell.Cells;
import recoup.table.file.Progress;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;

/** Compares two selected columns of losses, defaults or amounts. */
final class ValidateCommand {
  private static final String SUBJECT = "these_are";
  private static final String OBSERVED = "observed";
  private static final String PREDICTED = "predicted";
  private static final Pattern OUTCOME = Pattern.compile("(?i)observ|actual|reali[sz]ed");
  private static final Pattern FORECAST =
      Pattern.compile("(?i)predict|forecast|fitted|model|expect|estimat");

  /** A selected column, without its header. */
  private record Series(String label, Area area, Grid cells) {}

  private ValidateCommand() {}

  static void run(Spreadsheet book, Prompts prompts) {
    Ranges.requireRoom(book);
    Selection selection = Selection.of(book);
    List<Series> first = read(book, selection, prompts);
    List<String> labels = labels(first);
    if (labels.size() < 2) {
      throw Failure.value(
          "The selection has one column; select the observed and the predicted values, or the table"
              + " that holds them.");
    }
    String predicted = guess(labels, FORECAST, OUTCOME.asPredicate(), 1);
    String observed = guess(labels, OUTCOME, predicted::equals, 0);
    ValidationSubject likely =
        ValidationSubject.likely(first.get(labels.indexOf(observed)).cells());
    List<Question> questions =
        List.of(
            ResultForm.question("a live formula follows the data"),
            Question.choice("Columns", OBSERVED, "what happened", labels).startingAt(observed),
            Question.choice("Columns", PREDICTED, "what the model said", labels)
                .startingAt(predicted),
            Question.choice(
                    "Columns",
                    SUBJECT,
                    "losses: LGDs; defaults: 1 or 0 against PDs; amounts: prices or other money",
                    ValidationSubject.words())
                .startingAt(likely.word()));
    String intro =
        "Check which column is which. Any hidden rows are included. The statistics go on a new"
            + " sheet.";
    book.add(
        new Form(Command.VALIDATE.title(), intro, questions, "Validate")
            .askUntil(
                prompts,
                () -> readAgain(book, selection, prompts, labels),
                (answers, columns) ->
                    prompts.work("Validating", progress -> report(book, columns, answers))));
  }

  private static List<Series> read(Spreadsheet book, Selection selection, Prompts prompts) {
    return prompts.work(
        "Reading the selection", progress -> columns(book, selection.areas(), progress));
  }

  /** The columns as they are now, if they are still those that the dialog offered. */
  private static List<Series> readAgain(
      Spreadsheet book, Selection selection, Prompts prompts, List<String> labels) {
    selection.requireSameExtent(book);
    List<Series> columns = read(book, selection, prompts);
    Selection.requireSame(labels, labels(columns));
    return columns;
  }

  private static List<String> labels(List<Series> columns) {
    return columns.stream().map(Series::label).toList();
  }

  /**
   * The first label that reads right; or else the one at that place, or any other, unless taken.
   */
  private static String guess(
      List<String> labels, Pattern reads, Predicate<String> taken, int place) {
    return Stream.of(
            labels.stream().filter(reads.asPredicate()),
            Stream.of(labels.get(place)),
            labels.stream())
        .flatMap(Function.identity())
        .filter(taken.negate())
        .findFirst()
        .orElse(labels.get(place));
  }

  private static List<Series> columns(Spreadsheet book, List<Area> areas, Progress progress) {
    List<Series> columns = new ArrayList<>();
    for (Area area : areas) {
      Grid cells = Ranges.read(book, area, progress);
      int top =
          IntStream.range(0, area.rows())
              .filter(row -> !Cells.allBlank(cells.line(row)))
              .findFirst()
              .orElse(0);
      boolean headed =
          top + 1 < area.rows()
              && Arrays.stream(cells.line(top)).allMatch(ValidateCommand::couldBeHeader);
      int skipped = headed ? top + 1 : 0;
      for (int c = 0; c < area.columns(); c++) {
        int column = c;
        Area values = area.part(skipped, column, area.rows() - skipped, 1);
        String label =
            headed
                ? Cells.text(cells.get(top, column)) + " (" + values.address() + ")"
                : values.address();
        Object[][] own =
            IntStream.range(skipped, area.rows())
                .mapToObj(row -> new Object[] {cells.get(row, column)})
                .toArray(Object[][]::new);
        columns.add(new Series(Cells.trim(label), values, Grid.of(own)));
      }
    }
    return columns;
  }

  private static boolean couldBeHeader(Object cell) {
    return cell instanceof String && Double.isNaN(Notation.ALONE.number(cell));
  }

  private static NewSheet report(Spreadsheet book, List<Series> columns, Form.Answers answers) {
    Series observed = columns.get(labels(columns).indexOf(answers.get(OBSERVED)));
    Series predicted = columns.get(labels(columns).indexOf(answers.get(PREDICTED)));
    ValidationSubject subject =
        ValidationSubject.valueOf(answers.get(SUBJECT).toUpperCase(Locale.ROOT));
    boolean live = ResultForm.isLive(answers);
    if (observed.area().equals(predicted.area())) {
      throw Failure.value("observed and predicted are the same column; choose two.");
    }
    if (observed.area().row() != predicted.area().row()
        || observed.area().rows() != predicted.area().rows()) {
      throw Failure.value(
          "observed is %s and predicted is %s, which are not the same rows; select two columns"
              + " that start and end together.",
          observed.area().address(), predicted.area().address());
    }
    if (live) {
      Stream.of(observed, predicted)
          .forEach(s -> ResultForm.requirePassable(book, s.area(), s.cells()));
    }
    Grid result =
        Catalogue.find(subject.function())
            .orElseThrow()
            .call(List.of(observed.cells().toArray(), predicted.cells().toArray()));
    if (result.get(0, 0) instanceof Failure failure) {
      throw failure;
    }
    SheetBuilder sheet =
        new SheetBuilder("Validation", book.outline().sheets(), book.outline().names());
    sheet.prose(Style.TITLE, "Validation");
    sheet.prose(
        Style.NOTE,
        Words.format(
            "Observed: %s. Predicted: %s. On the sheet %s, by Recoup %s. %s",
            observed.label(),
            predicted.label(),
            observed.area().sheet(),
            About.version(),
            live
                ? "It is live: it follows those cells."
                : "These are values: they do not follow the data."));
    sheet.heading("Statistics, from " + subject.function());
    List<Area> cells = new ArrayList<>();
    for (int row = 0; row < result.rows(); row++) {
      String name = Cells.text(result.get(row, 0));
      Object value = result.get(row, 1);
      String remark =
          value instanceof Failure failure && !live
              ? failure.reason()
              : ValidationSubject.meaning(name);
      cells.add(
          sheet.item(live ? "" : name, live || value instanceof Failure ? "" : value, remark));
      sheet.style(cells.get(row), Style.number(subject.format(name)));
    }
    if (live) {
      sheet.formula(
          cells.get(0).part(0, -1, cells.size(), 2),
          "=%s(%s,%s)"
              .formatted(
                  subject.function(), observed.area().reference(), predicted.area().reference()));
    }
    return sheet.build();
  }
}
