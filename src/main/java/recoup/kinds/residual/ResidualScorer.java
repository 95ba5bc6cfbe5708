package recoup.kinds.residual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Names;
import recoup.base.Words;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.Scorer;
import recoup.kinds.vehicle.Distance;
import recoup.kinds.vehicle.SaleRoles;
import recoup.kinds.vehicle.TraitColumns;
import recoup.kinds.vehicle.VehicleRows;
import recoup.kinds.vehicle.VehicleText;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vehicle;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Values a portfolio of vehicles, and the return option of those that are leased. */
record ResidualScorer(ResidualModel model) implements Scorer {
  // A role's name is also an option. The names as_of, usage and quality belong to the options
  // below, so these three roles have longer ones.
  private static final Role ODOMETER_DATE =
      Role.of("odometer_date", "the date of the odometer reading", "as_of", "mileage date");
  private static final Role ROW_USAGE =
      Role.of(
              "usage_path",
              "a usage, or the miles a year allowed",
              "usage",
              "allowance",
              "mileage allowance",
              "annual allowance")
          .in(Measure.MILES_A_YEAR);
  private static final Role ROW_QUALITY =
      Role.of("quality_percentile", "a percentile of quality", "quality");
  private static final Role RESIDUAL =
      Role.of("contract_residual", "the contract's residual value, as an amount").in(Measure.MONEY);

  private static final Option DATE =
      new Option("date", "", "the date to value every row at, instead of its sale_date");
  private static final Option AS_OF =
      new Option("as_of", "", "the date of every row's odometer reading");
  private static final Option SCENARIO =
      Option.orFile("scenario", "BASELINE", "a named scenario, or a macro table's file");
  private static final Option USAGE = new Option("usage", "", "the usage of every row");
  private static final Option QUALITY =
      new Option("quality", "", "the percentile of quality of every row");

  private static final String NOT_REACHED =
      "the scenario does not reach this date, so the value is the baseline's";

  /** A date up to this long after the last sale may be today, when the odometers were read. */
  private static final int PRESENT_MONTHS = 12;

  @Override
  public List<Role> roles() {
    return Stream.concat(
            TraitColumns.roles(VehicleText.ROLES, model.traits()).stream().map(ResidualScorer::own),
            Stream.of(ROW_USAGE, ROW_QUALITY, RESIDUAL))
        .toList();
  }

  @Override
  public List<Option> options() {
    return List.of(DATE, AS_OF, SCENARIO, USAGE, QUALITY);
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    VehicleRows vehicles = new VehicleRows(table, ResidualScorer::own, model);
    Map<Role, Field> instead = new HashMap<>();
    if (options.has(DATE.key())) {
      instead.put(SaleRoles.SALE_DATE, month(options.get(DATE)));
    } else if (!vehicles.has(SaleRoles.SALE_DATE)) {
      throw table.lacks(
          "the date to value at, and the option date is not given either", SaleRoles.SALE_DATE);
    }
    if (options.has(AS_OF.key())) {
      instead.put(SaleRoles.AS_OF, month(options.get(AS_OF)));
    }
    Economy economy = model.outlook().under(scenario(options, log));
    economy.market().requireAmong(model.segments());
    if (options.has(DATE.key())) {
      Forecaster.requireReach(model, economy, Months.of(options.get(DATE).month()));
    }
    ForecastInputs.usage(options.get(USAGE)); // a bad option fails here, not in every row
    ForecastInputs.quality(options.get(QUALITY));
    List<Column> used = new ArrayList<>(vehicles.columns());
    Function<Row, Field> usage = input(table, ROW_USAGE, options.get(USAGE), used);
    Function<Row, Field> quality = input(table, ROW_QUALITY, options.get(QUALITY), used);
    Function<Row, Field> residual = input(table, RESIDUAL, VehicleRows.BLANK, used);
    LogSections.noteColumns(log, used);
    boolean undated =
        options.has(DATE.key()) && !options.has(AS_OF.key()) && !vehicles.has(SaleRoles.AS_OF);
    if (!vehicles.has(SaleRoles.MILEAGE)) {
      log.warn("The table has no mileage column, so miles per year start at the published 11,526.");
    } else if (undated) {
      log.warn(
          "There is no as_of, so each mileage is taken as the odometer on the date valued at.");
    }
    boolean unreadScenario =
        !options.has(SCENARIO.key())
            && table.header().names().stream().map(Names::key).anyMatch(SCENARIO.key()::equals);
    List<String> lacking =
        model.traits().stream()
            .filter(trait -> !table.has(TraitColumns.role(trait)))
            .map(Trait::name)
            .toList();
    if (!lacking.isEmpty()) {
      log.note(
          "The table has no column for "
              + Words.list(lacking)
              + ", so each vehicle takes what is usual for its make, model and year.");
    }
    boolean leases = table.has(RESIDUAL);
    return new Bound(
        leases
            ? List.of("ptm", "value", "expected_loss", "return_probability")
            : List.of("ptm", "value"),
        row -> {
          Vehicle vehicle = vehicles.read(row, instead);
          int month = ForecastInputs.month(VehicleRows.BLANK, vehicle);
          Forecast forecast =
              model.forecast(vehicle, month, economy, ForecastInputs.usage(usage.apply(row)));
          OptionalDouble percentile = ForecastInputs.quality(quality.apply(row));
          List<Object> results = new ArrayList<>(4);
          results.add(
              forecast.msrp().isPresent() ? (Object) forecast.ptm(percentile) : Cells.BLANK);
          results.add(forecast.value(percentile));
          if (leases) {
            Field contract = residual.apply(row);
            results.addAll(
                contract.isBlank()
                    ? List.of(Cells.BLANK, Cells.BLANK)
                    : Forecaster.returnOption(forecast, contract));
          }
          List<String> cautions = cautions(forecast, undated, unreadScenario);
          return new Result(results, cautions, inTurn(vehicle, economy, cautions, log));
        });
  }

  private static Runnable inTurn(
      Vehicle vehicle, Economy economy, List<String> cautions, FitLog log) {
    return () -> {
      if (cautions.contains(NOT_REACHED)) {
        log.warn(
            "The scenario starts in "
                + Months.text(economy.start())
                + " and does not reach the dates of some rows, whose values are therefore the"
                + " baseline's.");
      }
      if (!vehicle.convertedFrom().isEmpty()) {
        log.note(Distance.CONVERTED);
      }
    };
  }

  /** The forecast's own, then what was assumed for the row, since a sheet shows no warnings. */
  private List<String> cautions(Forecast forecast, boolean undated, boolean unreadScenario) {
    List<String> cautions = new ArrayList<>(forecast.cautions());
    if (forecast.vehicle().mileage().isEmpty()) {
      cautions.add("there is no mileage, so the average for its age is assumed");
    } else if (undated && forecast.marketRisk().horizon(forecast.month()) > PRESENT_MONTHS) {
      cautions.add("there is no as_of, so the mileage counts as that on the date valued at");
    }
    if (unreadScenario) {
      cautions.add(
          "the column scenario is not read, so this is the baseline; use the option scenario");
    }
    if (!forecast.economy().isBaseline()
        && !model.isReached(forecast.economy(), forecast.month())) {
      cautions.add(NOT_REACHED);
    }
    return cautions;
  }

  /** An input that is the option's for every row, or else each row's own. */
  private static Function<Row, Field> input(
      Table table, Role role, Field option, List<Column> used) {
    if (!option.isBlank() || !table.has(role)) {
      return row -> option;
    }
    Column column = table.column(role);
    used.add(column);
    return row -> VehicleRows.field(row, column);
  }

  /** The option's date as a number, so that it is checked and parsed once. */
  private static Field month(Field option) {
    return Field.of(option.name(), Dates.serial(option.date()));
  }

  private static Scenario scenario(Options options, FitLog log) {
    return options
        .table(SCENARIO)
        .map(cells -> ForecastInputs.scenario(cells, log))
        .orElseGet(() -> ForecastInputs.scenario(options.get(SCENARIO)));
  }

  private static Role own(Role role) {
    return role.equals(SaleRoles.AS_OF) ? ODOMETER_DATE : role;
  }
}
