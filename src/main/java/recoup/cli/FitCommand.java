package recoup.cli;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.commands.InputFiles;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.ModelKind;
import recoup.report.study.Evidence;
import recoup.table.file.TableWriter;
import recoup.table.file.WholeFile;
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

  @Option(
      names = "--report",
      paramLabel = "REPORT",
      description = "Also test the method on a hold-out, and write a validation report: .xlsx.")
  private @Nullable Path report;

  @Override
  int run(Options options, Path target) {
    requireUsage(() -> Kinds.named(kindName));
    ModelKind<?> kind = Kinds.named(kindName);
    Map<String, List<Path>> others = otherTables(kind);
    Optional<Path> reportFile = Optional.ofNullable(report);
    reportFile.ifPresent(file -> requireWritable(file, target));
    FitRequest request;
    ModelTable model;
    PassBar bar = new PassBar(err());
    try (bar) {
      request =
          InputFiles.request(
              kind, files, input -> others.getOrDefault(input, List.of()), options, bar);
      model = kind.fit(request);
    }
    TableWriter.write(model.toGrid(), target);
    LogSections.describe(model).forEach(err()::println);
    if (reportFile.isPresent()) {
      Evidence evidence;
      try (bar) {
        evidence = Evidence.ofFit(Models.of(model), request);
      }
      List<Path> read = new ArrayList<>(files);
      others.values().forEach(read::addAll);
      ReportCommand.write(
          evidence,
          "Fitted to " + ReportCommand.names(read) + ".",
          options,
          reportFile.get(),
          err());
    }
    return 0;
  }

  /** The files given for the kind's further inputs, each by the flag of the input's name. */
  private Map<String, List<Path>> otherTables(ModelKind<?> kind) {
    Map<String, List<Path>> given =
        Maps.filterValues(
            ImmutableMap.of(
                FitRequest.MACRO,
                macro,
                FitRequest.CATALOGUE,
                Stream.ofNullable(catalogue).toList()),
            paths -> !paths.isEmpty());
    for (String input : given.keySet()) {
      if (!kind.inputs().contains(input)) {
        throw wrongUsage("fit " + kind.name() + " takes no --" + input + ".");
      }
    }
    return given;
  }

  private void requireWritable(Path file, Path modelFile) {
    requireUsage(() -> ReportCommand.requireWorkbook(file));
    if (file.toAbsolutePath().normalize().equals(modelFile.toAbsolutePath().normalize())) {
      throw wrongUsage("The model and its report would both be " + file + "; name two files.");
    }
    WholeFile.requireFree(file);
  }

  /** The kinds, for the help. */
  static final class KindNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Kinds.names().iterator();
    }
  }
}
