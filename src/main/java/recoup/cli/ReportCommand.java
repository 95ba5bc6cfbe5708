package recoup.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.commands.InputFiles;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.report.ValidationReport;
import recoup.report.study.Evidence;
import recoup.table.file.TableWriter;
import recoup.table.file.WholeFile;
import recoup.table.grid.Options;

/** {@code recoup report}. */
@Command(
    name = "report",
    description = "Writes the report of a saved model, or with later outcomes its back-test.")
final class ReportCommand extends FileCommand {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A model table's file, a report, or a demonstration model such as 'DEMO ve'.")
  private String model = "";

  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "FILE",
      description = "Later rows with their outcomes, laid out as for a fit.")
  private List<Path> later = new ArrayList<>();

  @Option(
      names = "--fitted",
      paramLabel = "FILE",
      description =
          "The data fitted: for the benchmark, and for the stability of an older model's inputs.")
  private List<Path> fitted = new ArrayList<>();

  @Override
  void requireFormat(Path target) {
    requireWorkbook(target);
  }

  @Override
  int run(Options options, Path target) {
    LoadedModel loaded = Models.load("MODEL", modelCells(model));
    Evidence evidence;
    try (PassBar bar = new PassBar(err())) {
      evidence =
          Evidence.ofSaved(
              loaded,
              InputFiles.open(later, options, bar),
              InputFiles.open(fitted, options, bar),
              options);
    }
    String source =
        ValidationReport.source(
            names(List.of(Path.of(model))),
            later.isEmpty() ? Optional.empty() : Optional.of(names(later)));
    write(evidence, source, options, target, err());
    return 0;
  }

  static void requireWorkbook(Path file) {
    if (!TableWriter.isWorkbook(file)) {
      throw Failure.value("A report is a workbook; end the name %s in .xlsx.", file);
    }
  }

  /** Without their folders, which a report's reader has no use for. */
  static String names(List<Path> files) {
    return Words.list(files.stream().map(file -> String.valueOf(file.getFileName())).toList());
  }

  /** Writes the report, and prints its findings. */
  static void write(Evidence evidence, String source, Options options, Path file, PrintWriter err) {
    byte[] report = ValidationReport.of(evidence, source, options);
    WholeFile.write(file, out -> out.write(report));
    evidence.log().warnings().forEach(text -> err.println("warning: " + text));
    evidence.findings().forEach(finding -> err.println(finding.label() + ". " + finding.text()));
  }
}
