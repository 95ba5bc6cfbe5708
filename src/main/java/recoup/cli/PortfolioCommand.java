package recoup.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import recoup.base.Words;
import recoup.commands.InputFiles;
import recoup.kinds.Scores;
import recoup.kinds.portfolio.PortfolioScorer;
import recoup.kinds.portfolio.ReasonCounts;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;

/** A command that reads a portfolio once, prints its totals, and may write its rows too. */
abstract class PortfolioCommand extends Subcommand {
  private static final int REASONS_SHOWN = 5;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "An option, or the header for a role.")
  private List<String> pairs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A file for every row with its results: .csv or .xlsx.")
  private @Nullable Path output;

  /** The portfolio's file. */
  abstract Path file();

  /** What a row is, such as "lease". */
  abstract String noun();

  abstract PortfolioScorer scorer();

  @Override
  public final Integer call() throws IOException {
    Options options = options(pairs);
    Path target = output;
    if (target != null) {
      requireUsage(() -> TableWriter.requireKnownFormat(target));
    }
    PortfolioScorer scorer = scorer();
    Scores scores;
    try (PassBar bar = new PassBar(err())) {
      CellSource portfolio = TableFiles.open(file(), options, bar);
      boolean typed =
          target != null && TableWriter.isWorkbook(target) && portfolio.storage().isDelimited();
      scores =
          new Scores(scorer, portfolio, InputFiles.withTables(options, scorer.options()), typed);
      if (target == null) {
        scores.scan((number, cells) -> true);
      } else {
        TableWriter.write(scores, target);
      }
    }
    TableWriter.writeCsv(scorer.summary(), out());
    err().println(Words.count(scores.scored(), noun()) + " valued");
    report(scores.cautioned(), " with a caution", scorer.cautions());
    report(scores.failed(), " left out", scorer.reasons());
    scores.remarks().forEach(err()::println);
    return scores.failed() == 0 ? 0 : Main.FAILED;
  }

  private void report(long rows, String what, ReasonCounts reasons) {
    if (rows > 0) {
      err().println(Words.count(rows, noun()) + what + ":");
      for (ReasonCounts.Counted kind : reasons.commonest(REASONS_SHOWN)) {
        err()
            .println(
                "  " + kind.rows() + ", the first in row " + kind.firstRow() + ": " + kind.text());
      }
    }
  }
}
