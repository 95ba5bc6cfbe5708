package recoup.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import recoup.kinds.Models;
import recoup.kinds.lease.LeaseScorer;
import recoup.kinds.portfolio.PortfolioScorer;
import recoup.kinds.residual.ResidualKind;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** {@code recoup leases}. */
@Command(
    name = "leases",
    description =
        "Prints a lease book's expected loss and its percentiles, for a file of any size.")
final class LeasesCommand extends PortfolioCommand {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A residual value model's file, or 'DEMO hedonic'.")
  private String model = "";

  @Parameters(index = "1", paramLabel = "FILE", description = "The leases: CSV or xlsx.")
  private Path file = Path.of("");

  @Override
  Path file() {
    return file;
  }

  @Override
  String noun() {
    return "lease";
  }

  @Override
  PortfolioScorer scorer() {
    return LeaseScorer.summing(
        Models.resolve("MODEL", modelCells(model), ResidualKind.INSTANCE),
        Grid.single(Cells.BLANK));
  }
}
