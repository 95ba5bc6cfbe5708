package recoup.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import com.google.common.reflect.Reflection;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.commands.dialog.ScriptedPrompts;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.headless.Headless;
import recoup.host.calc.Reports;
import recoup.host.calc.Samples;
import recoup.kinds.collateral.CollateralKind;
import recoup.kinds.residual.ResidualKind;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;

/** Commands on a table in memory, with their dialogs answered as a macro would. */
class MenuCommandsTest {
  private static final Command FIT_RESIDUALS = Command.fitting(ResidualKind.INSTANCE);
  private static final Grid PRICES =
      Formulas.cells("actual,forecast", "10000,11000", "20000,18000", "30000,29500");

  private final List<NewSheet> added = new ArrayList<>();

  @Test
  void pricesAreValidatedInMoney() {
    run(Command.VALIDATE, PRICES, Map.of());
    // By hand: the errors are -1,000, 2,000 and 500.
    assertThat(reported("me")).isCloseTo(500, within(1e-9));
    assertThat(reported("mae")).isCloseTo(3500 / 3.0, within(1e-9));
    assertThat(reported("rmse")).isCloseTo(Math.sqrt(5_250_000 / 3.0), within(1e-9));
    assertThat(reported("r2")).isCloseTo(1 - 5.25 / 200, within(1e-12));
    assertThat(reported("mape")).isCloseTo((0.1 + 0.1 + 1 / 60.0) / 3, within(1e-12));
  }

  @Test
  void theUsersAnswerChoosesTheFunction() {
    assertThatThrownBy(() -> run(Command.VALIDATE, PRICES, Map.of("these_are", "losses")))
        .hasMessageContaining("looks like percent");
    run(Command.VALIDATE, PRICES, Map.of("these_are", "amounts", "result", "live formula"));
    assertThat(added.get(0).formulas().get(0).text()).startsWith("=RECOUP_VALIDATE(");
  }

  @Test
  void defaultsAreValidatedAgainstPds() {
    run(
        Command.VALIDATE,
        Formulas.cells(
            "actual,model",
            "0,0.02",
            "0,0.1",
            "1,0.1",
            "0,0.05",
            "1,0.4",
            "0,0.3",
            "0,0.02",
            "1,0.2"),
        Map.of());
    // From scikit-learn's roc_auc_score and brier_score_loss, and SciPy's ks_2samp and beta.cdf.
    assertThat(reported("defaults")).isEqualTo(3);
    assertThat(reported("auc")).isCloseTo(5 / 6.0, within(1e-12));
    assertThat(reported("gini")).isCloseTo(2 * 5 / 6.0 - 1, within(1e-12));
    assertThat(reported("brier")).isCloseTo(0.2391625, within(1e-12));
    assertThat(reported("ks")).isCloseTo(0.6, within(1e-12));
    assertThat(reported("jeffreys_p")).isCloseTo(0.04868948693593641, within(1e-10));
  }

  @Test
  void salesWithNoMakeGetTheirReport() {
    Grid sales = Samples.TABLES.get("sales");
    int[] kept =
        IntStream.range(0, sales.columns())
            .filter(c -> !List.of("make", "model", "vin").contains(sales.get(0, c)))
            .toArray();
    Grid nameless =
        Grid.of(
            Arrays.stream(sales.toArray())
                .map(row -> Arrays.stream(kept).mapToObj(c -> row[c]).toArray())
                .toArray(Object[][]::new));
    run(FIT_RESIDUALS, nameless, Map.of());
    Reports.assertSame(
        table("autocycle"), Headless.evaluate("AUTOCYCLE_FIT(sales)", Map.of("sales", nameless)));
  }

  @Test
  void theDialogTakesAValueForEveryRow() {
    Grid cars =
        TableFiles.load(Path.of("src/test/resources/scoring/snapshot-no-date.csv"), Options.NONE);
    run(Command.fitting(CollateralKind.INSTANCE), cars, Map.of("every_row", "date=2023-06"));
    assertThat(Formulas.calc().with("index", table("ve")).number("VE_INDEXVALUE(index,60)"))
        .isCloseTo(18_000, within(1e-6));
  }

  @Test
  void fitFromFileReadsTheMacroFileInTheEncodingGiven(@TempDir Path folder) throws IOException {
    Charset encoding = Charset.forName("IBM500"); // which shares no letter with the usual ones
    Map<String, String> answers =
        new HashMap<>(Map.of("kind", ResidualKind.INSTANCE.title(), "encoding", encoding.name()));
    for (String name : List.of("sales", "macro")) {
      Path file = folder.resolve(name + ".csv");
      try (Writer out = Files.newBufferedWriter(file, encoding)) {
        TableWriter.writeCsv(Samples.TABLES.get(name), out);
      }
      answers.put(name.equals("sales") ? "files" : name, file.toString());
    }
    run(Command.FIT_FILE, PRICES, answers);
    Reports.assertSame(
        table("autocycle"), Headless.evaluate("AUTOCYCLE_FIT(sales,macro)", Samples.TABLES));
  }

  private void run(Command command, Grid cells, Map<String, String> answers) {
    command.run(
        Reflection.newProxy(
            Spreadsheet.class,
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "outline" ->
                      new Spreadsheet.Outline(List.of("Data"), List.of(), false, true, true);
                  case "selection" -> List.of(Area.cell("Data", 1, 0));
                  case "regionAround", "usedArea" ->
                      new Area("Data", 0, 0, cells.rows(), cells.columns());
                  case "read" -> part(cells, (Area) arguments[0]);
                  case "hiddenRows" -> 0;
                  case "add" -> added.add((NewSheet) arguments[0]);
                  default -> throw new AssertionError(method);
                }),
        new ScriptedPrompts(answers));
  }

  private static Grid part(Grid cells, Area area) {
    return Grid.of(
        IntStream.range(area.row(), area.row() + area.rows())
            .mapToObj(
                row ->
                    Arrays.copyOfRange(
                        cells.line(row), area.column(), area.column() + area.columns()))
            .toArray(Object[][]::new));
  }

  private Grid table(String kind) {
    return part(added.get(0).values(), added.get(0).names().get(kind + "_table"));
  }

  private double reported(String label) {
    List<Object> cells = added.get(0).values().stream().toList();
    return (Double) cells.get(cells.indexOf(label) + 1);
  }
}
