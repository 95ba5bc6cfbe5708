package recoup.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.base.Failure;
import recoup.kinds.allowance.AllowanceScorer;
import recoup.kinds.allowance.CreditModels;
import recoup.kinds.portfolio.PortfolioScorer;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** {@code recoup allowance}. */
@Command(
    name = "allowance",
    description = "Prints a loan tape's allowance for credit losses, for a file of any size.")
final class AllowanceCommand extends PortfolioCommand {
  private static final Grid NOT_GIVEN = Grid.single(Cells.BLANK);

  @Parameters(index = "0", paramLabel = "FILE", description = "The loans: CSV or xlsx.")
  private Path file = Path.of("");

  @Option(
      names = "--pd",
      paramLabel = "MODEL",
      description = "A PD model's file, in place of the options pd and cpr.")
  private @Nullable String pd;

  @Option(
      names = "--lgd",
      paramLabel = "MODEL",
      description = "A model of the kind lgd, twostage or chain, in place of the option lgd.")
  private @Nullable String lgd;

  @Option(
      names = "--values",
      paramLabel = "MODEL",
      description = "An index or a residual value model, in place of the option depreciation.")
  private @Nullable String values;

  @Option(
      names = "--scenarios",
      paramLabel = "FILE",
      description = "A table of name and weight, and perhaps pd_multiplier, market and months.")
  private @Nullable Path scenarios;

  @Override
  Path file() {
    return file;
  }

  @Override
  String noun() {
    return "loan";
  }

  @Override
  PortfolioScorer scorer() {
    return new AllowanceScorer(
        CreditModels.of(model("pd", pd), model("lgd", lgd), model("values", values)),
        scenarios == null
            ? NOT_GIVEN
            : filled("scenarios", TableFiles.load(scenarios, Options.NONE)),
        true);
  }

  private Grid model(String flag, @Nullable String name) {
    if (name != null && name.matches("[\\d.]+%?")) {
      throw wrongUsage(
          "--" + flag + " takes a model's file; give a rate as in --option pd=0.02 or lgd=0.45.");
    }
    return name == null ? NOT_GIVEN : filled(flag, modelCells(name));
  }

  /** An empty file must not pass for one that was not given. */
  private static Grid filled(String flag, Grid cells) {
    if (cells.isBlank()) {
      throw Failure.value("The file after --%s is empty.", flag);
    }
    return cells;
  }
}
