package recoup.functions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.residual.Explanation;
import recoup.kinds.residual.ForecastInputs;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.residual.StressReach;
import recoup.kinds.vehicle.VehicleRange;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.ReturnOption;
import recoup.model.vehicle.Vehicle;
import recoup.table.grid.CellSource;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/** A call of a function whose arguments are a model, vehicles, and then a forecast's inputs. */
final class ForecastCall {
  static final String MODEL_HELP =
      "A model table from AUTOCYCLE_FIT, a RECOUP_MODEL handle, or \"DEMO\" (synthetic, for"
          + " learning only).";
  static final String VEHICLE_HELP =
      "A table of vehicles, a block of labels and values, a VIN, or text such as \"make=Jeep;"
          + " model=Wrangler; model_year=2014; mileage=35700; as_of=2016-01\".";
  static final String DATE_HELP = "The date to forecast for. The vehicle's sale_date if left out.";
  static final String SCENARIO_HELP =
      "BASELINE (if left out), RECESSION, OIL or CREDIT, perhaps joined by + and with a start, as"
          + " in \"RECESSION+OIL 2027-01\"; or a macro table.";
  static final String USAGE_HELP =
      "From the vehicle's as_of: STABLE (if left out), INCREASING, PARKED, or the miles added a"
          + " year.";
  static final String QUALITY_HELP =
      "A percentile among vehicles of its make, model and year, such as 0.8. If left out, no"
          + " adjustment.";

  private final ResidualModel model;
  private final VehicleRange vehicles;
  private final Call call;
  private final Optional<Economy> fromTable;
  private final StressReach reach;

  /**
   * Starts a call. A table of vehicles broadcasts as a column, with a cell for each of its rows.
   *
   * @param rest the date, and then the other arguments
   */
  ForecastCall(
      String function,
      Object @Nullable [][] model,
      Object @Nullable [][] vehicle,
      Object[] @Nullable []... rest) {
    this.model = Models.resolve("model", Grid.of(model), ResidualKind.INSTANCE);
    this.vehicles = VehicleRange.of(Grid.of(vehicle), this.model);
    Object[][][] arguments = new Object[rest.length + 2][][];
    arguments[1] = vehicles.items();
    System.arraycopy(rest, 0, arguments, 2, rest.length);
    this.call = Call.of(function, arguments);
    this.reach = new StressReach(this.model, Grid.of(rest[0]), vehicles);
    this.fromTable =
        ForecastInputs.isTable(call.argument("scenario").cells())
            ? Optional.of(this.model.outlook().under(scenario(call)))
            : Optional.empty();
  }

  /** The one scenario that the whole argument holds: a table, which may be blank, or a name. */
  static Scenario scenario(Call call) {
    Argument given = call.whole("scenario");
    if (given.isBlank()) {
      return Scenario.BASELINE;
    }
    return ForecastInputs.isTable(given.cells())
        ? ForecastInputs.scenario(given.cells())
        : ForecastInputs.scenario(given.single());
  }

  /** One number for each vehicle, date, scenario, usage and quality. */
  Object[][] each(ToDoubleBiFunction<Forecast, OptionalDouble> result) {
    return call.each(
        item ->
            result.applyAsDouble(forecast(item::get), ForecastInputs.quality(item.get("quality"))));
  }

  /** The explanation of the one forecast. */
  Object[][] explain() {
    Function<String, Field> only = name -> call.argument(name).single();
    if (!call.argument("vehicle").cells().isSingle()) {
      throw Failure.value("vehicle holds more than one vehicle; give one to explain.");
    }
    return Explanation.of(
            model,
            forecast(only),
            economy(only),
            ForecastInputs.usage(only.apply("usage")),
            ForecastInputs.quality(only.apply("quality")))
        .toArray();
  }

  /** A row for each lease: the expected loss, and the probability of return. */
  Object[][] returnOptions() {
    return call.eachAsRow(
        2,
        item -> {
          Forecast atEnd =
              forecast(
                  vehicles.get(item.get("vehicle")),
                  Months.of(item.get("end_date").month()),
                  item::get);
          ReturnOption option =
              ReturnOption.of(atEnd, item.number("contract_residual", Quantity.POSITIVE));
          return List.of(option.expectedLoss(), option.probability());
        });
  }

  /**
   * What the arguments {@code sales}, {@code macro}, {@code options} and {@code catalogue} give.
   */
  static FitRequest fitRequest(Call call) {
    Function<String, Optional<CellSource>> table =
        name ->
            call.whole(name).isBlank() ? Optional.empty() : Optional.of(call.whole(name).table());
    return new FitRequest(
        List.of(call.whole("sales").table()),
        table.apply("macro").stream().toList(),
        table.apply("catalogue"),
        call.whole("options").options());
  }

  private Forecast forecast(Function<String, Field> arguments) {
    Vehicle vehicle = vehicles.get(arguments.apply("vehicle"));
    return forecast(vehicle, ForecastInputs.month(arguments.apply("date"), vehicle), arguments);
  }

  private Forecast forecast(Vehicle vehicle, int month, Function<String, Field> arguments) {
    Economy economy = economy(arguments);
    Forecast forecast =
        model.forecast(vehicle, month, economy, ForecastInputs.usage(arguments.apply("usage")));
    reach.require(economy, month);
    return forecast;
  }

  private Economy economy(Function<String, Field> arguments) {
    return fromTable.orElseGet(
        () -> model.outlook().under(ForecastInputs.scenario(arguments.apply("scenario"))));
  }
}
