package recoup.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import recoup.base.Names;
import recoup.base.Words;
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

  @Override
  public Integer call() {
    for (String name : names) {
      if (!Templates.names().contains(name)) {
        String suggestion = Names.suggest(name, Templates.names());
        throw wrongUsage("There is no template " + Words.quote(name) + "; " + suggestion);
      }
    }
    for (String name : names.isEmpty() ? Templates.names() : names) {
      Path file = folder.resolve(name + ".xlsx");
      err()
          .println(
              Templates.write(name, List.of(), file)
                  ? "Wrote " + file + "."
                  : file + " is up to date.");
    }
    return 0;
  }
}
