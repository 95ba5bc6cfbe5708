package recoup.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.base.Names;
import recoup.base.Words;
import recoup.kinds.Kinds;
import recoup.kinds.core.SampleData;
import recoup.table.file.TableWriter;

/** {@code recoup sample}. */
@Command(
    name = "sample",
    description = "Writes seeded synthetic data, for learning and for benchmarks.")
final class SampleCommand extends Subcommand {
  @Parameters(
      paramLabel = "KIND",
      completionCandidates = KindNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String kind = "";

  @Option(names = "--rows", required = true, paramLabel = "N", description = "How many rows.")
  private long rows;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same rows. 1 if left out.")
  private long seed = 1;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file: .csv or .xlsx.")
  private Path output = Path.of("");

  @Override
  public Integer call() {
    SampleData sample = Kinds.samples().get(kind.toLowerCase(Locale.ROOT));
    if (sample == null) {
      String suggestion = Names.suggest(kind, Kinds.samples().keySet());
      throw wrongUsage("There is no sample " + Words.quote(kind) + "; " + suggestion);
    }
    if (rows < 1) {
      throw wrongUsage("--rows is " + rows + "; give 1 or more.");
    }
    requireUsage(() -> TableWriter.requireKnownFormat(output));
    TableWriter.write(sample.draw().apply(rows, seed), output);
    err().println("Wrote " + Words.count(rows, "row") + " of synthetic data to " + output + ".");
    return 0;
  }

  /** The kinds, for the help. */
  static final class KindNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Kinds.samples().keySet().iterator();
    }
  }
}
