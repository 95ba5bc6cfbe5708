package recoup.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.reflect.Reflection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Prompts;
import recoup.commands.dialog.ScriptedPrompts;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.kinds.twostage.TwoStageKind;
import recoup.sample.SyntheticLiquidations;
import recoup.table.file.Progress;
import recoup.table.grid.Grid;
import recoup.testing.CancellingThread;
import recoup.testing.Formulas;

/** Fit and Validate on a sheet in memory, which is edited while their dialogs are open. */
class SelectionTest {
  private static final String CHANGED = "The table has changed; start again.";

  private final List<Object[]> rows = new ArrayList<>();
  private final List<Form> asked = new ArrayList<>();
  private final List<NewSheet> added = new ArrayList<>();
  private List<Area> marked = List.of(Area.cell("Data", 1, 0));
  private Map<String, String> answers = Map.of();
  private int hiddenRows;

  @Test
  void aFitWarnsOfHiddenRows() {
    hiddenRows = 15;
    fill(Command.fitting(TwoStageKind.INSTANCE));
    run(Command.fitting(TwoStageKind.INSTANCE), () -> {});
    assertThat(added.get(0).values().stream().map(Object::toString))
        .anyMatch(text -> text.contains(", including 15 hidden rows"))
        .anyMatch(text -> text.startsWith("The selection has 15 hidden rows"));
  }

  @Test
  void aFitOffersItsReportTicked() {
    fill(Command.fitting(TwoStageKind.INSTANCE));
    run(Command.fitting(TwoStageKind.INSTANCE), () -> {});
    assertThat(asked.get(0).questions())
        .filteredOn(question -> question.key().equals("report"))
        .extracting(Form.Question::initial)
        .containsExactly("TRUE");
  }

  @Test
  void validatesTheCellsAsTheyAreAtOk() {
    fill(Command.VALIDATE);
    run(Command.VALIDATE, () -> rows.get(1)[0] = 0.2);
    // By hand: (0 + 0.1 + 0.2 + 0.2) / 4. It was 0.15 before the edit.
    assertThat(reported("mae")).isCloseTo(0.125, within(1e-12));
    assertThat(asked.get(0).intro()).contains("hidden rows are included");
  }

  @Test
  void fitsTheCellsAsTheyAreAtOk() {
    fill(Command.fitting(TwoStageKind.INSTANCE));
    run(Command.fitting(TwoStageKind.INSTANCE), () -> Arrays.fill(rows.get(5), ""));
    assertThat(reported("read")).isEqualTo(299);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void readsAgainAfterARefusal(Command command) {
    fill(command);
    List<Object[]> good = List.copyOf(rows);
    run(
        command,
        () ->
            IntStream.range(1, rows.size())
                .forEach(row -> rows.set(row, new Object[] {"oops", "oops"})),
        () -> IntStream.range(1, rows.size()).forEach(row -> rows.set(row, good.get(row))));
    assertThat(asked).hasSize(2);
    assertThat(asked.get(1).problem()).isNotEmpty();
    assertThat(added).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void endsIfTheHeaderHasChanged(Command command) {
    fill(command);
    assertThatThrownBy(() -> run(command, () -> rows.get(0)[1] = "other")).hasMessage(CHANGED);
    assertThat(added).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void endsIfTheTableAroundACellOrInWholeColumnsHasGrown(Command command) {
    fill(command);
    assertThatThrownBy(() -> run(command, () -> rows.add(rows.get(1)))).hasMessage(CHANGED);
    marked = List.of(new Area("Data", 0, 0, Grid.MAX_ROWS, rows.get(0).length));
    assertThatThrownBy(() -> run(command, () -> rows.add(rows.get(1)))).hasMessage(CHANGED);
    assertThat(added).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void endsIfRowsAreInsertedInASelectedBlockOrDeletedFromIt(Command command) {
    fill(command);
    marked = List.of(new Area("Data", 0, 0, rows.size(), rows.get(0).length));
    assertThatThrownBy(() -> run(command, () -> rows.add(2, rows.get(1)))).hasMessage(CHANGED);
    assertThatThrownBy(() -> run(command, () -> rows.remove(2))).hasMessage(CHANGED);

    // The sheet ends where it did, as when only these columns' cells move down.
    marked = List.of(new Area("Data", 0, 0, rows.size() - 1, rows.get(0).length));
    assertThatThrownBy(() -> run(command, () -> rows.add(2, rows.remove(rows.size() - 1))))
        .hasMessage(CHANGED);
    assertThat(added).isEmpty();

    run(command, () -> rows.get(1)[0] = 0.25);
    assertThat(added).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void refusesBlocksThatShareAColumnEvenIfTheLastIsEmpty(Command command) {
    fill(command);
    for (int top : new int[] {4, 1000}) {
      marked = List.of(new Area("Data", 0, 0, 3, 2), new Area("Data", top, 1, 9, 1));
      assertThatThrownBy(() -> run(command)).hasMessageContaining("2 separate blocks");
    }
  }

  @Test
  void refusesToPairDifferentRows() {
    fill(Command.VALIDATE);
    for (Area other : List.of(new Area("Data", 2, 1, 3, 1), new Area("Data", 1, 1, 4, 1))) {
      marked = List.of(new Area("Data", 1, 0, 3, 1), other);
      assertThatThrownBy(() -> run(Command.VALIDATE, () -> {}))
          .isInstanceOf(CancellationException.class);
      assertThat(asked.get(1).problem()).contains("A2:A4", other.address(), "not the same rows");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".RowHoldOut", ".Performance", ".ValidationReport"})
  void aCancelDuringTheReportAddsNoSheetAndOpensNoWorkbook(String place) {
    Command fit = Command.fitting(TwoStageKind.INSTANCE);
    fill(fit);
    answers = Map.of("report", "TRUE");

    // The book fails the test if it is asked to open a workbook.
    assertThatThrownBy(
            CancellingThread.run(place, Executors.callable(() -> run(fit, () -> {})))::get)
        .hasCauseInstanceOf(CancellationException.class);
    assertThat(asked).hasSize(1);
    assertThat(added).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {".DrawnRows", ".Performance", ".ValidationReport"})
  void aCancelDuringABackTestOpensNoWorkbook(String place) {
    fill(Command.REPORT);
    answers =
        Map.of(
            "model_file", "src/test/resources/released/format-1/models/twostage.csv",
            "outcomes", "Data");

    assertThatThrownBy(
            CancellingThread.run(place, Executors.callable(() -> run(Command.REPORT, () -> {})))
                ::get)
        .hasCauseInstanceOf(CancellationException.class);
    assertThat(asked).hasSize(1);
  }

  static List<Command> commands() {
    return List.of(Command.fitting(TwoStageKind.INSTANCE), Command.VALIDATE);
  }

  private void fill(Command command) {
    Grid table =
        command == Command.VALIDATE
            ? Formulas.cells("actual,forecast", "0.1,0.2", "0.4,0.3", "0.6,0.4", "0.9,0.7")
            : SyntheticLiquidations.draw(300, 0.8, 0.1, 0.8, 0.1, 1);
    rows.addAll(Arrays.asList(table.toArray()));
  }

  /** The user makes one edit under each dialog and accepts it, and cancels any further dialog. */
  private void run(Command command, Runnable... edits) {
    asked.clear();
    command.run(
        book(),
        new Prompts() {
          @Override
          public Form.Answers ask(Form form) {
            asked.add(form);
            if (asked.size() > edits.length) {
              throw new CancellationException();
            }
            edits[asked.size() - 1].run();
            return new ScriptedPrompts(answers)
                .ask(new Form("", "", form.questions(), form.button()));
          }

          @Override
          public void tell(String title, String text) {
            throw new AssertionError(text);
          }

          @Override
          public void refuse(String title, String reason) {
            throw new AssertionError(reason);
          }

          @Override
          public <T> T work(String what, Function<Progress, T> task) {
            return task.apply(Progress.NONE);
          }
        });
  }

  private Spreadsheet book() {
    return Reflection.newProxy(
        Spreadsheet.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "outline" ->
                  new Spreadsheet.Outline(List.of("Data"), List.of(), false, true, true);
              case "selection" -> marked;
              case "regionAround", "usedArea" ->
                  new Area("Data", 0, 0, rows.size(), rows.get(0).length);
              case "read" -> read((Area) Objects.requireNonNull(arguments)[0]);
              case "hiddenRows" -> hiddenRows;
              case "add" -> added.add((NewSheet) Objects.requireNonNull(arguments)[0]);
              default -> throw new AssertionError(method);
            });
  }

  private Grid read(Area area) {
    return Grid.of(
        rows.subList(area.row(), area.row() + area.rows()).stream()
            .map(row -> Arrays.copyOfRange(row, area.column(), area.column() + area.columns()))
            .toArray(Object[][]::new));
  }

  /** The number beside a label on the new sheet. */
  private double reported(String label) {
    List<Object> cells = added.get(0).values().stream().toList();
    return (Double) cells.get(cells.indexOf(label) + 1);
  }
}
