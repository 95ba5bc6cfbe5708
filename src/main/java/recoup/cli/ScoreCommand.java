package recoup.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import recoup.base.Words;
import recoup.commands.InputFiles;
import recoup.kinds.Models;
import recoup.kinds.Scores;
import recoup.kinds.core.LoadedModel;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;

/** {@code recoup score}. */
@Command(
    name = "score",
    description =
        "Streams a portfolio through a model: its rows, plus results, reasons and cautions.")
final class ScoreCommand extends FileCommand {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A model table's file, or a demonstration model such as 'DEMO ve'.")
  private String model = "";

  @Parameters(index = "1", paramLabel = "FILE", description = "The portfolio: CSV or xlsx.")
  private Path file = Path.of("");

  @Override
  int run(Options options, Path target) {
    LoadedModel loaded = Models.load("MODEL", modelCells(model));
    Scores scores;
    try (PassBar bar = new PassBar(err())) {
      CellSource portfolio = TableFiles.open(file, options, bar);
      boolean typed = TableWriter.isWorkbook(target) && portfolio.storage().isDelimited();
      Options opened = InputFiles.withTables(options, loaded.scorer().options());
      scores = new Scores(loaded, portfolio, opened, typed);
      TableWriter.write(scores, target);
    }
    err().println(Words.count(scores.scored(), "row") + " scored");
    if (scores.cautioned() > 0) {
      err()
          .println(Words.count(scores.cautioned(), "row") + " with a caution; see the last column");
    }
    if (scores.failed() > 0) {
      String failed = Words.count(scores.failed(), "row");
      err().println(failed + " not scored; the reasons are in " + target);
    }
    scores.remarks().forEach(err()::println);
    return scores.failed() == 0 ? 0 : Main.FAILED;
  }
}
