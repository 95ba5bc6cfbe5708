package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Run;
import recoup.testing.TestBook;

/** No command writes over a file that it is given. The cases come from the commands themselves. */
class OverwriteGuardTest {
  private static final String CONTENT = "date,unemployment\n2016-01,5\n";

  @TempDir private Path folder;

  /**
   * Each command that writes a file, with each of its other arguments that takes text or a path.
   */
  static Stream<Arguments> arguments() {
    List<Arguments> all = new ArrayList<>();
    for (CommandLine line : new CommandLine(Main.class).getSubcommands().values()) {
      CommandSpec command = line.getCommandSpec();
      for (ArgSpec output : command.args().stream().filter(OverwriteGuard::isOutput).toList()) {
        command.args().stream()
            .filter(
                input ->
                    !input.equals(output)
                        && List.of(Path.class, String.class).contains(input.auxiliaryTypes()[0]))
            .filter(input -> !(command.name().equals("recalc") && input.isPositional()))
            .forEach(
                input -> all.add(Arguments.of(command.name(), input.paramLabel(), input, output)));
      }
    }
    return all.stream();
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("arguments")
  void noArgumentsFileIsOverwritten(String command, String label, ArgSpec input, ArgSpec output)
      throws IOException {
    Path file = Files.writeString(folder.resolve("input.xlsx"), CONTENT);
    Path roundabout = Files.createDirectory(folder.resolve("sub")).resolve("../input.xlsx");
    for (String name : List.of(file.toString(), roundabout.toString(), file + "#Sheet")) {
      List<Object> line = new ArrayList<>(List.of(command));
      for (ArgSpec argument : input.command().args()) {
        if (argument.required() || argument.equals(input) || argument.equals(output)) {
          if (argument instanceof OptionSpec option) {
            line.add(option.longestName());
          }
          String given = label.contains("=") ? "other=1; scenario=" + name : name;
          line.add(argument.equals(input) ? given : argument.equals(output) ? file : "1");
        }
      }
      Run run = recoup(line.toArray());
      assertThat(run.err()).as("%s", line).contains("is also read");
      assertThat(run.exit()).isEqualTo(2);
      assertThat(file).hasContent(CONTENT);
    }
  }

  @Test
  void everyOptionThatWritesAFileIsKnownToTheGuard() {
    assertThat(
            new CommandLine(Main.class)
                .getSubcommands().values().stream()
                    .flatMap(line -> line.getCommandSpec().options().stream()))
        .filteredOn(
            option ->
                String.join(" ", option.description()).matches("(?i).*\\b(writes?|saves?)\\b.*")
                    || option.paramLabel().startsWith("OUT"))
        .isNotEmpty()
        .filteredOn(option -> !OverwriteGuard.isOutput(option))
        .as("add the option to OverwriteGuard.OUTPUTS")
        .isEmpty();
  }

  @Test
  void recalcMaySaveInPlace() {
    Path book = new TestBook().values("A1", Grid.single(1.0)).save(folder.resolve("book.xlsx"));
    recoup("recalc", book, "--set", "A1=2", "-o", book).ok();
    assertThat(TableFiles.load(book, Options.NONE).get(0, 0)).isEqualTo(2.0);
  }
}
