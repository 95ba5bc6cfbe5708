package recoup.commands.swing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.Reflection;
import java.awt.Frame;
import java.awt.Robot;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import recoup.commands.Command;
import recoup.commands.Runner;
import recoup.commands.Spreadsheet;
import recoup.commands.dialog.Prompts;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.kinds.Kinds;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** The Fit command with its real dialog, in the Windows Java, on a stand-in for the workbook. */
@Timeout(300)
public class FitDialogChecks {
  public static final String SCREENSHOT = "fit-dialog.png";

  /** Four prices on the line 30,000 - 200t, under a header that Recoup does not know. */
  private final Grid cells =
      Formulas.cells("age_months,Prix payé", "0,30000", "30,24000", "60,18000", "90,12000");

  private final List<NewSheet> added = new ArrayList<>();
  private final List<Grid> opened = new ArrayList<>();

  @Test
  void opensAndIsAnswered() throws Exception {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Runner.start(
        Command.fitting(Kinds.named("ve")), book(), Runnable::run, prompts(done), done::complete);

    CompletableFuture<Frame> window = new CompletableFuture<>();
    DialogUser.on(
        JComboBox.class,
        box -> "value".equals(box.getName()),
        box -> box.setSelectedItem("Prix payé"));
    DialogUser.on(
        JTextField.class,
        field -> "min_count".equals(field.getName()),
        field -> {
          field.setText("3");
          window.complete((Frame) SwingUtilities.getWindowAncestor(field));
        });
    Robot robot = new Robot();
    robot.waitForIdle();
    ImageIO.write(robot.createScreenCapture(window.get().getBounds()), "png", new File(SCREENSHOT));
    DialogUser.click("Fit");

    assertThat(done.get()).isTrue();
    assertThat(UIManager.getLookAndFeel().getID()).isEqualTo("Windows");
    assertThat(added.get(0).values().stream())
        .anyMatch(cell -> cell instanceof Double slope && Math.abs(slope + 200) < 1e-6);
    assertThat(ModelTable.parse(opened.get(0)).kind()).as("the report's model").isEqualTo("ve");
  }

  /** The real windows, but for a refusal, which would wait for a click and hide its reason. */
  private static Prompts prompts(CompletableFuture<Boolean> done) {
    Prompts real = new SwingPrompts();
    return Reflection.newProxy(
        Prompts.class,
        (proxy, method, arguments) ->
            method.getName().equals("refuse")
                ? done.completeExceptionally(new AssertionError(arguments[1]))
                : method.invoke(real, arguments));
  }

  private Spreadsheet book() {
    Area table = new Area("Data", 0, 0, cells.rows(), cells.columns());
    return Reflection.newProxy(
        Spreadsheet.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "outline" ->
                  new Spreadsheet.Outline(List.of("Data"), List.of(), false, true, true);
              case "selection" -> List.of(Area.cell("Data", 0, 0));
              case "regionAround", "usedArea" -> table;
              case "read" -> cells;
              case "hiddenRows" -> 0;
              case "add" -> added.add((NewSheet) arguments[0]);
              case "openCopy" -> opened.add(TableFiles.loadModel((Path) arguments[0]));
              default -> throw new UnsupportedOperationException(method.getName());
            });
  }
}
