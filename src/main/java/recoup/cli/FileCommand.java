package recoup.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.file.WholeFile;
import recoup.table.grid.Options;

/** A command that reads tables under options, and writes one. */
abstract class FileCommand extends Subcommand {
  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "An option, or the header for a role.")
  private List<String> pairs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write: .csv or .xlsx.")
  private Path output = Path.of("");

  /** The files that it reads. */
  abstract List<Path> inputs();

  /** Does the work, and returns the exit code. */
  abstract int run(Options options, Path target);

  @Override
  public final Integer call() throws IOException {
    Options options = options(pairs);
    requireUsage(() -> TableWriter.requireKnownFormat(output));
    for (Path input : inputs()) {
      Path whole = TableFiles.withoutSheet(input);
      if (Files.exists(whole) && Files.exists(output) && Files.isSameFile(whole, output)) {
        throw wrongUsage(output + " is also read, and would be lost; name another file to write.");
      }
    }
    WholeFile.requireFree(output);
    return run(options, output);
  }
}
