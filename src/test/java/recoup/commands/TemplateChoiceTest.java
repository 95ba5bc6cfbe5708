package recoup.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.reflect.Reflection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.base.Failure;
import recoup.commands.dialog.ScriptedPrompts;
import recoup.commands.sheet.Area;
import recoup.kinds.Models;
import recoup.kinds.riskindex.RiskIndexKind;
import recoup.table.grid.Grid;

/** The Templates command, in a workbook with a named model, an unnamed one, and one cut short. */
class TemplateChoiceTest {
  private static final Path SHIPPED = Path.of("workbooks", "risk-index.xlsx");

  private final Grid model = Models.demo(RiskIndexKind.INSTANCE).table().toGrid();
  private final List<Path> opened = new ArrayList<>();
  private boolean anyWorkbook = true;

  @Test
  void findsModelsByNameAndBySheet() {
    assertThat(OpenModels.in(book()).stream().map(OpenModels.Found::name))
        .containsExactly("riskindex_table", "Pasted", "Cut");
  }

  @Test
  void opensAFilledCopyAndLeavesNoFile() {
    run(Map.of("template", "risk-index", "risk index", "Pasted"));
    assertThat(opened.get(0)).hasFileName("risk-index.xlsx").doesNotExist();
  }

  @Test
  void opensTheInstalledCopyIfNoModelIsChosen() {
    run(Map.of("template", "risk-index", "risk index", "sample"));
    run(Map.of("template", "risk-index")); // as a macro written for the first release
    anyWorkbook = false;
    run(Map.of("template", "risk-index"));
    assertThat(opened).containsExactly(SHIPPED, SHIPPED, SHIPPED);
  }

  @Test
  void namesAModelThatIsMissingOrDamaged() {
    assertThatThrownBy(() -> run(Map.of("template", "risk-index", "risk index", "Pastd")))
        .hasMessageContainingAll("has no risk index named", "Pasted");
    assertThatThrownBy(() -> run(Map.of("template", "risk-index", "risk index", "Cut")))
        .hasMessageContainingAll("Cut: ", "\"end\", is missing");

    assertThat(opened).isEmpty();
  }

  @Test
  void theReportCommandStartsOnTheNewestModel() {
    // That is the last sheet's, which is damaged.
    assertThatThrownBy(() -> Command.REPORT.run(book(), new ScriptedPrompts(Map.of())))
        .hasMessageContaining("\"end\", is missing");
    Command.REPORT.run(book(), new ScriptedPrompts(Map.of("model", "Pasted")));
    assertThat(opened).hasSize(1);
  }

  private void run(Map<String, String> answers) {
    TemplateChoice.run(book(), new ScriptedPrompts(answers), Path.of(""));
  }

  private Spreadsheet book() {
    return Reflection.newProxy(
        Spreadsheet.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "outline" -> outline();
              case "selection" -> List.of();
              case "named" -> Optional.of(new Area("Fit", 0, 0, 100_000, 64));
              case "usedArea" -> {
                int rows = model.rows() - (arguments[0].equals("Cut") ? 1 : 0);
                yield new Area((String) arguments[0], 0, 0, rows, model.columns());
              }
              case "read" -> read((Area) arguments[0]);
              case "openCopy" -> {
                assertThat(Files.size((Path) arguments[0])).isPositive();
                yield opened.add((Path) arguments[0]);
              }
              default -> throw new AssertionError(method);
            });
  }

  private Spreadsheet.Outline outline() {
    if (!anyWorkbook) {
      throw Failure.value("No workbook is open.");
    }
    return new Spreadsheet.Outline(
        List.of("Data", "Fit", "Pasted", "Cut"), List.of("riskindex_table"), false, true, true);
  }

  private Grid read(Area area) {
    if (area.sheet().equals("Data")) {
      return Grid.row("ltv", "fico", "defaulted");
    }
    return Grid.of(
        IntStream.range(area.row(), area.row() + area.rows())
            .mapToObj(row -> Arrays.copyOf(model.line(row), area.columns()))
            .toArray(Object[][]::new));
  }
}
