package recoup.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.kinds.FitRequest;
import recoup.kinds.Kinds;
import recoup.kinds.LogSections;
import recoup.table.CellSource;
import recoup.table.ModelTable;
import recoup.table.Options;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;

/** {@code recoup fit}. */
@Command(
    name = "fit",
    description = "Fits a model from files of any size, and saves its model table.")
final class FitCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      completionCandidates = KindNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String kindName = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "The data: CSV or xlsx.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "An option of the fit, or the header for a role.")
  private List<String> pairs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model's file: .csv or .xlsx.")
  private Path output = Path.of("");

  @Override
  public Integer call() {
    requireUsage(() -> Kinds.named(kindName));
    requireUsage(() -> TableWriter.requireKnownFormat(output));
    requireUsage(() -> Options.ofPairs(pairs));
    Options options = Options.parse(String.join(";", pairs));
    List<CellSource> data =
        files.stream().map(file -> TableFiles.open(file, options, Progress.NONE)).toList();
    ModelTable model =
        Kinds.named(kindName).fit(new FitRequest(data, List.of(), Optional.empty(), options));
    TableWriter.write(model.toGrid(), output);
    LogSections.describe(model).forEach(err()::println);
    return 0;
  }

  /** The kinds, for the help. */
  static final class KindNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Kinds.names().iterator();
    }
  }
}
