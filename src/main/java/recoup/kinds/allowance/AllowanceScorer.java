package recoup.kinds.allowance;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.kinds.core.ModelKind;
import recoup.kinds.portfolio.PortfolioScorer;
import recoup.kinds.portfolio.ReasonCounts;
import recoup.model.allowance.CreditScenario;
import recoup.model.allowance.ExpectedLoss;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Grid;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Prices each loan of a tape, and adds them up as it goes. It serves for one pass. */
public final class AllowanceScorer implements PortfolioScorer {
  /** The summary's columns before those of the scenarios. */
  public static final ImmutableList<String> LEADING_HEADERS =
      ImmutableList.of("group", "loans", "left_out", "balance", "allowance", "coverage");

  /** And those after them. */
  public static final ImmutableList<String> TRAILING_HEADERS =
      ImmutableList.of(
          "balance_left_out",
          "ecl_12_months",
          "ecl_lifetime",
          "average_life",
          "cautions",
          "by",
          "note");

  private final CreditModels models;
  private final List<CreditScenario> scenarios;
  private final boolean summing;
  private @Nullable AllowanceSummary summary;

  /** The scenarios are a table, or blank. Unless it is {@code summing}, it has no summary. */
  public AllowanceScorer(CreditModels models, Grid scenarios, boolean summing) {
    this.models = models;
    this.scenarios = WeightedScenarios.read(scenarios);
    this.summing = summing;
  }

  @Override
  public List<Role> roles() {
    return ModelDrivers.roles(models);
  }

  @Override
  public List<Option> options() {
    return AllowanceOptions.ALL;
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    TapeReader reader = reader(table, options, log);
    AllowanceSummary sums =
        summing ? new AllowanceSummary(table, roles(), options, reader, scenarios, log) : null;
    summary = sums;
    return new Bound(
        List.of("stage", "ecl_12_months", "ecl_lifetime", "allowance"),
        row -> {
          TapeReader.Priced priced = reader.price(row);
          ExpectedLoss loss = priced.loss();
          return new Result(
              List.of(
                  priced.loan().stage(), loss.twelveMonths(), loss.lifetime(), loss.allowance()),
              priced.cautions(),
              () -> {
                reader.report(row, priced);
                if (sums != null) {
                  sums.add(row, priced);
                }
              });
        });
  }

  @Override
  public void leaveOut(Row row, Failure why) {
    if (summary != null) {
      summary.leaveOut(row, why);
    }
  }

  @Override
  public Grid summary() {
    return Objects.requireNonNull(summary).grid();
  }

  @Override
  public ReasonCounts reasons() {
    return Objects.requireNonNull(summary).reasons;
  }

  @Override
  public ReasonCounts cautions() {
    return Objects.requireNonNull(summary).cautions;
  }

  /** The months of the tape's only loan, or of the one that the options choose. */
  public Grid schedule(Grid loans, Options options) {
    ModelKind.requireKnown(options, options(), roles());
    Table table = Table.of(loans, roles(), options);
    return ScheduleTable.of(table, reader(table, options, new FitLog()), options);
  }

  private TapeReader reader(Table table, Options options, FitLog log) {
    return new TapeReader(table, options, AllowanceOptions.rules(options, scenarios), models, log);
  }
}
