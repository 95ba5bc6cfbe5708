package recoup.kinds.lease;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.kinds.portfolio.Groups;
import recoup.kinds.portfolio.StackedTables;
import recoup.model.lease.BookTotals;
import recoup.model.lease.LossDistribution;
import recoup.model.lease.MarketPaths;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** The table of {@code LEASE_BOOKLOSS}. With {@code detail}, further tables follow it. */
final class LeaseSummary {
  private static final int BANDS = 25;

  private final LeaseTally tally;
  private final MarketPaths market;
  private final StackedTables tables = new StackedTables();

  LeaseSummary(LeaseTally tally) {
    this.tally = tally;
    this.market = new MarketPaths(tally.all.totals, tally.settings.paths(), tally.settings.seed());
  }

  Grid grid() {
    if (tally.all.totals.leases() == 0) {
      throw tally.reasons.nothingValued("lease");
    }
    tally.ids.warnOfRepeats("lease", tally.log);
    groups();
    if (tally.settings.detail()) {
      scenarios();
      tables.start("distribution", "from", "to", "probability");
      market
          .losses(tally.all.totals)
          .histogram(BANDS)
          .forEach(b -> tables.row(b.from(), b.to(), b.probability()));
      worst();
      tables.findings("leases", tally.reasons, tally.cautions, tally.log);
    }
    return tables.grid();
  }

  private void groups() {
    List<Object> header =
        new ArrayList<>(
            List.of(
                "group",
                "leases",
                "left_out",
                "contract_residual",
                "value",
                "expected_loss",
                "loss_95",
                "loss_99",
                "return_probability",
                "cautions",
                "by"));
    tally.scenarios.stream().skip(1).forEach(scenario -> header.add(scenario.name));
    tables.row(header.toArray());
    group("all", "", tally.all);
    for (Groups<LeaseTally.Sums> grouping : tally.groupings) {
      grouping.levels().forEach(level -> group(level.name(), grouping.by(), level.tally()));
    }
  }

  private void group(String name, String by, LeaseTally.Sums sums) {
    BookTotals totals = sums.totals;
    LossDistribution losses = market.losses(totals);
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name,
                totals.leases(),
                sums.leftOut,
                totals.contractResidual(),
                totals.value(),
                totals.expectedLoss(),
                losses.percentile(0.95),
                losses.percentile(0.99),
                totals.leases() == 0
                    ? Cells.BLANK
                    : totals.expectedReturns() / (double) totals.leases(),
                sums.cautioned,
                by));
    for (int i = 1; i < tally.scenarios.size(); i++) {
      Optional<Failure> failure = tally.scenarios.get(i).failure();
      if (failure.isEmpty()) {
        cells.add(sums.compared[i - 1]);
      } else {
        // With detail, the table of scenarios gives the reason.
        cells.add(tally.settings.detail() ? Cells.BLANK : failure.get());
      }
    }
    tables.row(cells.toArray());
  }

  private void scenarios() {
    tables.start(
        "scenarios",
        "scenario",
        "value",
        "expected_loss",
        "loss_95",
        "loss_99",
        "return_probability",
        "error_reason");
    for (int i = 0; i < tally.scenarios.size(); i++) {
      BookScenario scenario = tally.scenarios.get(i);
      Optional<Failure> failure = scenario.failure();
      if (failure.isPresent()) {
        tables.row(scenario.name, "", "", "", "", "", failure.get().reason());
        continue;
      }
      BookTotals totals = tally.byScenario.get(i);
      LossDistribution losses = market.losses(totals);
      tables.row(
          scenario.name,
          totals.value(),
          totals.expectedLoss(),
          losses.percentile(0.95),
          losses.percentile(0.99),
          totals.expectedReturns() / (double) totals.leases());
    }
  }

  private void worst() {
    tables.start(
        "worst",
        "row",
        "lease_id",
        "vehicle",
        "maturity",
        "contract_residual",
        "value",
        "expected_loss",
        "return_probability");
    for (LeaseTally.Costly costly : tally.worst) {
      tables.row(
          costly.row(),
          costly.id(),
          costly.vehicle().toString(),
          Months.text(costly.lease().maturity()),
          costly.lease().residual(),
          costly.risk().value(),
          costly.risk().expectedLoss(),
          costly.risk().returnProbability());
    }
  }
}
