package recoup.kinds.lease;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Words;
import recoup.kinds.portfolio.Groups;
import recoup.kinds.portfolio.ReasonCounts;
import recoup.model.lease.BookTotals;
import recoup.model.lease.LossDistribution;
import recoup.model.lease.MarketPaths;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * The table of {@code LEASE_BOOKLOSS}. With {@code detail}, further tables follow it, each after a
 * blank row and its name in square brackets, so that a workbook reads a large book only once.
 */
final class LeaseSummary {
  private static final int BANDS = 25;
  private static final int REASONS = 10;

  private final LeaseTally tally;
  private final MarketPaths market;
  private final List<List<?>> rows = new ArrayList<>();

  LeaseSummary(LeaseTally tally) {
    this.tally = tally;
    this.market = new MarketPaths(tally.all.totals, tally.settings.paths(), tally.settings.seed());
  }

  Grid grid() {
    requireLeases();
    long repeated = tally.ids.count();
    if (repeated > 0) {
      tally.log.warn(
          Words.format(
              "The identifier of an earlier lease is repeated in %s, and each is counted. A tape"
                  + " should hold one reporting period.",
              Words.count(repeated, "row")));
    }
    groups();
    if (tally.settings.detail()) {
      scenarios();
      section("distribution", "from", "to", "probability");
      market
          .losses(tally.all.totals)
          .histogram(BANDS)
          .forEach(b -> row(b.from(), b.to(), b.probability()));
      worst();
      counts("left_out", "error_reason", tally.reasons);
      counts("cautions", "caution", tally.cautions);
      section("notes", "level", "note");
      tally.log.warnings().forEach(text -> row("warning", text));
      tally.log.notes().forEach(text -> row("note", text));
    }
    return Grid.ofRows(rows);
  }

  /** A loss of 0 must not stand for a book that could not be read. */
  private void requireLeases() {
    if (tally.all.totals.leases() == 0) {
      throw tally.all.leftOut == 0
          ? Failure.value("The table has no leases under its header.")
          : Failure.value(
              "No lease could be valued, of %s. The commonest reason: %s",
              tally.all.leftOut, tally.reasons.commonest(Integer.MAX_VALUE).get(0).text());
    }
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
    rows.add(header);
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
    rows.add(cells);
  }

  private void scenarios() {
    section(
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
        row(scenario.name, "", "", "", "", "", failure.get().reason());
        continue;
      }
      BookTotals totals = tally.byScenario.get(i);
      LossDistribution losses = market.losses(totals);
      row(
          scenario.name,
          totals.value(),
          totals.expectedLoss(),
          losses.percentile(0.95),
          losses.percentile(0.99),
          totals.expectedReturns() / (double) totals.leases());
    }
  }

  private void worst() {
    section(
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
      row(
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

  private void counts(String name, String text, ReasonCounts counts) {
    section(name, "leases", "first_row", text);
    counts.commonest(REASONS).forEach(kind -> row(kind.rows(), kind.firstRow(), kind.text()));
  }

  private void section(String name, String... headers) {
    rows.add(List.of());
    rows.add(List.of("[" + name + "]"));
    rows.add(List.of(headers));
  }

  private void row(Object... cells) {
    rows.add(List.of(cells));
  }
}
