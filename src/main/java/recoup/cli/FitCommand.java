package recoup.cli;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.commands.InputFiles;
import recoup.kinds.Kinds;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.ModelKind;
import recoup.table.file.TableWriter;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** {@code recoup fit}. */
@Command(
    name = "fit",
    description = "Fits a model from files of any size, and saves its model table.")
final class FitCommand extends FileCommand {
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
      names = "--macro",
      paramLabel = "FILE",
      description = "Economic series, for residual values. A later file wins.")
  private List<Path> macro = new ArrayList<>();

  @Option(
      names = "--catalogue",
      paramLabel = "FILE",
      description = "MSRPs and features by year, make and model, for residual values.")
  private @Nullable Path catalogue;

  @Override
  int run(Options options, Path target) {
    requireUsage(() -> Kinds.named(kindName));
    ModelKind<?> kind = Kinds.named(kindName);
    Map<String, List<Path>> others =
        Map.of(
            FitRequest.MACRO, macro, FitRequest.CATALOGUE, Stream.ofNullable(catalogue).toList());
    if (!kind.inputs().containsAll(Maps.filterValues(others, paths -> !paths.isEmpty()).keySet())) {
      throw wrongUsage("fit " + kind.name() + " takes no --macro or --catalogue.");
    }
    ModelTable model;
    try (PassBar bar = new PassBar(err())) {
      model =
          kind.fit(
              InputFiles.request(
                  kind, files, input -> others.getOrDefault(input, List.of()), options, bar));
    }
    TableWriter.write(model.toGrid(), target);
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
