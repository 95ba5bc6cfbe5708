package recoup.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.table.grid.Grid;
import recoup.templates.Templates;

/** {@code recoup templates}. */
@Command(
    name = "templates",
    description = "Builds the template workbooks, replacing those in the folder that differ.")
final class TemplatesCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FOLDER", description = "A folder that exists.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "NAME",
      description = "A workbook, such as lease-pricing. All of them if left out.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--model",
      arity = "1..*",
      paramLabel = "MODEL",
      description = "Saved models, or their reports, to fill the named workbook with.")
  private List<String> modelFiles = new ArrayList<>();

  @Override
  public Integer call() {
    for (String name : names) {
      if (!Templates.names().contains(name)) {
        String suggestion = Names.suggest(name, Templates.names());
        throw wrongUsage("There is no template " + Words.quote(name) + "; " + suggestion);
      }
    }
    if (names.isEmpty() && !modelFiles.isEmpty()) {
      throw wrongUsage(
          "Name the template before --model, as in: templates . lease-pricing --model model.csv");
    }
    List<LoadedModel> models = modelFiles.stream().map(TemplatesCommand::load).toList();
    for (String name : names) {
      Path file = folder.resolve(name + ".xlsx");
      if (modelFiles.stream().anyMatch(model -> OverwriteGuard.isSameFile(model, file))) {
        throw wrongUsage(file + " is also read, and would be lost; name another folder.");
      }
      requireUsage(() -> Templates.requireTaken(name, models));
    }
    for (String name : names.isEmpty() ? Templates.names() : names) {
      Path file = folder.resolve(name + ".xlsx");
      err()
          .println(
              Templates.write(name, models, file)
                  ? "Wrote " + file + "."
                  : file + " is up to date.");
    }
    return 0;
  }

  private static LoadedModel load(String model) {
    Grid cells = modelCells(model);
    try {
      return Models.load("The model", cells);
    } catch (Failure failure) {
      throw failure.in(model);
    }
  }
}
