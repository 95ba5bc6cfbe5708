package recoup.kinds.lease;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.kinds.portfolio.PortfolioScorer;
import recoup.kinds.portfolio.ReasonCounts;
import recoup.kinds.residual.ForecastInputs;
import recoup.kinds.vehicle.Distance;
import recoup.model.lease.LeaseRisk;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.Cohort;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Values each lease of a book, and adds them up as it goes. It serves for one pass. */
public final class LeaseScorer implements PortfolioScorer {
  private final ResidualModel model;
  private final Grid scenarioCells;
  private final boolean summing;
  private List<BookScenario> scenarios = List.of();
  private @Nullable LeaseTally tally;

  private LeaseScorer(ResidualModel model, Grid scenarioCells, boolean summing) {
    this.model = model;
    this.scenarioCells = scenarioCells;
    this.summing = summing;
  }

  /** For the rows alone. The scenario is a name or a table; if blank, it is the option's. */
  public static LeaseScorer ofRows(ResidualModel model, Grid scenario) {
    return new LeaseScorer(model, scenario, false);
  }

  /** For the summary too. It takes several names, and compares the others with the first. */
  public static LeaseScorer summing(ResidualModel model, Grid scenarios) {
    return new LeaseScorer(model, scenarios, true);
  }

  @Override
  public List<Role> roles() {
    return LeaseReader.roles(model);
  }

  @Override
  public List<Option> options() {
    return BookOptions.ALL;
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    BookOptions settings = BookOptions.of(options);
    LeaseReader reader = new LeaseReader(model, table, options, settings.rules().rate() > 0, log);
    if (model.synthetic()) {
      log.warn(SYNTHETIC);
    }
    scenarios = scenarios(options, log);
    BookScenario main = scenarios.get(0);
    main.economy(); // a scenario that the model cannot answer fails here, not in every row
    LeaseTally sums =
        summing ? new LeaseTally(table, roles(), reader, settings, scenarios, log) : null;
    tally = sums;
    return new Bound(
        List.of("value", "expected_loss", "return_probability"),
        row -> {
          LeaseReader.Contract lease = reader.read(row);
          Forecast forecast = main.forecast(lease);
          row.inTurn(any -> main.count(lease));
          LeaseRisk risk =
              LeaseRisk.of(forecast, lease.residual(), lease.monthsAway(), settings.rules());
          Cohort cohort = forecast.valuation().cohort();
          List<String> cautions = LeaseCautions.of(lease, forecast);
          if (main.misses(lease.maturity())) {
            cautions.add("the scenario has no effect in the month of the maturity");
          }
          return new Result(
              List.of(risk.value(), risk.expectedLoss(), risk.returnProbability()),
              cautions,
              () -> {
                if (!lease.vehicle().convertedFrom().isEmpty()) {
                  log.note(Distance.CONVERTED);
                }
                if (sums != null) {
                  sums.add(row, lease, cohort, risk, cautions);
                }
              });
        });
  }

  @Override
  public void leaveOut(Row row, Failure why) {
    if (tally != null) {
      tally.leaveOut(row, why);
    }
  }

  /** After the pass, fails if the scenario turned out to move nothing. */
  public void requireAnswered() {
    scenarios
        .get(0)
        .failure()
        .ifPresent(
            failure -> {
              throw failure;
            });
  }

  @Override
  public Grid summary() {
    requireAnswered();
    return new LeaseSummary(Objects.requireNonNull(tally)).grid();
  }

  @Override
  public ReasonCounts reasons() {
    return Objects.requireNonNull(tally).reasons;
  }

  @Override
  public ReasonCounts cautions() {
    return Objects.requireNonNull(tally).cautions;
  }

  private List<BookScenario> scenarios(Options options, FitLog log) {
    boolean inOptions = options.has(BookOptions.SCENARIO.key());
    if (inOptions && !scenarioCells.isBlank()) {
      throw Failure.value("The scenario is given as an option and as an argument; keep one.");
    }
    Grid cells =
        scenarioCells.isBlank()
            ? options
                .table(BookOptions.SCENARIO)
                .orElseGet(() -> Grid.single(options.get(BookOptions.SCENARIO).cell()))
            : scenarioCells;
    if (ForecastInputs.isTable(cells)) {
      return List.of(new BookScenario(model, "table", () -> ForecastInputs.scenario(cells, log)));
    }
    List<BookScenario> named =
        cells.stream()
            .map(cell -> Field.of("scenario", cell))
            .filter(name -> !name.isBlank())
            .map(name -> new BookScenario(model, name.text(), () -> ForecastInputs.scenario(name)))
            .toList();
    if (named.size() > 1 && !summing) {
      throw Failure.value("scenario holds %s names; give one.", named.size());
    }
    return named;
  }
}
