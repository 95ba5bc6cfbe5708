package recoup.commands.swing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.Reflection;
import java.awt.Component;
import java.awt.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JRadioButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.commands.Command;
import recoup.commands.Runner;
import recoup.commands.Spreadsheet;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Prompts;
import recoup.commands.dialog.ScriptedPrompts;
import recoup.commands.sheet.NewSheet;

/** The methods and further columns of the Fit dialog, worked on its real controls. */
class MethodDialogTest {
  private static final String REPORT =
      "Test the method on a hold-out, and open a validation report";

  private final List<NewSheet> added = new ArrayList<>();

  @TempDir private Path folder;

  @Test
  void opensOnHedonicAndFitsTheColumnsTicked() throws IOException {
    String sheet =
        fit(
            panel -> {
              assertThat(buttons(panel, JRadioButton.class).map(AbstractButton::getText))
                  .containsExactly("hedonic", "champion", "challenger", "enhanced");
              assertThat(buttons(panel, JCheckBox.class).map(AbstractButton::getText))
                  .containsExactly(REPORT, "owners", "power  bhp", "lot");
              buttons(panel, JCheckBox.class)
                  .skip(1)
                  .limit(2)
                  .forEach(tick -> tick.setSelected(true));
            });
    assertThat(sheet)
        .contains(
            "How it tested",
            "method|hedonic",
            "Further columns read: owners (number), power, bhp (number).");
  }

  @Test
  void fitsTheMethodChosen() throws IOException {
    assertThat(
            fit(
                panel ->
                    buttons(panel, JRadioButton.class)
                        .skip(3)
                        .forEach(last -> last.setSelected(true))))
        .contains("method|enhanced");
  }

  @Test
  void aMacroThatNamesNoMethodStillGetsTheChampion() throws IOException {
    assertThat(run(script())).contains("method|champion").doesNotContain("How it tested");
  }

  /** Answers the files' dialog by script, and the next by working its panel. */
  private String fit(Consumer<Component> user) throws IOException {
    Prompts script = script();
    return run(
        Reflection.newProxy(
            Prompts.class,
            (proxy, method, arguments) -> {
              if (arguments[0] instanceof Form form && !form.button().equals(Form.NEXT)) {
                assertThat(form.problem()).isEmpty();
                FormPanel panel = new FormPanel(form);
                user.accept(panel.component());
                return panel.answers();
              }
              return method.invoke(script, arguments);
            }));
  }

  private Prompts script() throws IOException {
    String sales =
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    "2020-06-01,%s,30000,%s,%s,Make,Model %s,%s,%s,L%s"
                        .formatted(
                            20_000 - 1500 * (i % 7) - 37 * (i % 23),
                            2019 - i % 7,
                            9000 + 700 * (i % 97),
                            i % 3,
                            1 + i % 4,
                            90 + i % 31,
                            i))
            .collect(
                Collectors.joining(
                    "\n",
                    "date,price,msrp,year,mileage,make,model,owners,\"power, bhp\",lot\n",
                    ""));
    Path file = Files.writeString(folder.resolve("sales.csv"), sales);
    return new ScriptedPrompts(Map.of("files", file.toString(), "kind", "residual value model"));
  }

  private String run(Prompts prompts) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Runner.start(
        Command.FIT_FILE,
        Reflection.newProxy(
            Spreadsheet.class,
            (proxy, method, arguments) ->
                method.getName().equals("add")
                    ? added.add((NewSheet) arguments[0])
                    : new Spreadsheet.Outline(List.of(), List.of(), false, true, true)),
        Runnable::run,
        prompts,
        done::complete);
    assertThat(done.join()).isTrue();
    return added.get(0).values().stream().map(Object::toString).collect(Collectors.joining("|"));
  }

  private static <T> Stream<T> buttons(Component parent, Class<T> type) {
    Component[] children = parent instanceof Container box ? box.getComponents() : new Component[0];
    return type.isInstance(parent)
        ? Stream.of(type.cast(parent))
        : Arrays.stream(children).flatMap(child -> buttons(child, type));
  }
}
