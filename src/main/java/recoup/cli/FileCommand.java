package recoup.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import recoup.table.file.TableWriter;
import recoup.table.grid.Options;

/** A command that reads tables under options, and writes one file. */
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
      description = "The file to write: .csv or .xlsx. A report is always .xlsx.")
  private Path output = Path.of("");

  /** Does the work, and returns the exit code. */
  abstract int run(Options options, Path target);

  /** Fails unless the name ends in a format that this command writes. */
  void requireFormat(Path target) {
    TableWriter.requireKnownFormat(target);
  }

  @Override
  public final Integer call() {
    Options options = options(pairs);
    requireUsage(() -> requireFormat(output));
    return run(options, output);
  }
}
