package recoup.functions;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.call.Item;
import recoup.kinds.residual.Explanation;
import recoup.kinds.residual.ForecastInputs;
import recoup.kinds.residual.Forecaster;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.vehicle.VehicleRange;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;
import recoup.table.grid.Field;

/** A call of a function whose arguments are a model, vehicles, and then a forecast's inputs. */
final class ForecastCall {
  static final String MODEL_HELP =
      "A model table from AUTOCYCLE_FIT, a RECOUP_MODEL handle, or \"DEMO\" or \"DEMO hedonic\""
          + " (synthetic, for learning only).";
  static final String VEHICLE_HELP =
      "A table of vehicles, a block of labels and values, a VIN, or text such as \"make=Jeep;"
          + " model=Wrangler; model_year=2014; mileage=35700; as_of=2016-01\".";
  static final String DATE_HELP = "The date to forecast for. The vehicle's sale_date if left out.";
  static final String SCENARIO_HELP =
      "BASELINE (if left out), RECESSION, OIL, CREDIT or a change such as MARKET -15%, perhaps"
          + " joined by + and with a start, as in \"RECESSION+OIL 2027-01\"; or a table of macro"
          + " series or market changes.";
  static final String USAGE_HELP =
      "From the vehicle's as_of: STABLE (if left out), INCREASING, PARKED, or the miles added a"
          + " year.";
  static final String QUALITY_HELP =
      "A percentile among vehicles of its make, model and year, such as 0.8. If left out, no"
          + " adjustment.";

  private final Call call;
  private final ResidualModel model;
  private final VehicleRange vehicles;
  private final Optional<Economy> fromTable;
  private final Forecaster forecaster;
  private final String date;

  /** For a function whose date argument is called {@code date}. */
  ForecastCall(Call call) {
    this(call, "date");
  }

  /** A table of vehicles broadcasts as a column, with a cell for each of its rows. */
  ForecastCall(Call call, String date) {
    this.call = call;
    this.date = date;
    this.model = call.whole("model").model(ResidualKind.INSTANCE);
    this.vehicles = VehicleRange.of(call.argument("vehicle").cells(), model);
    call.broadcastAs("vehicle", vehicles.items());
    this.fromTable =
        ForecastInputs.isTable(call.argument("scenario").cells())
            ? Optional.of(model.outlook().under(scenario(call)))
            : Optional.empty();
    this.forecaster = Forecaster.forCall(model, () -> call.distinct(this::month));
  }

  /** The one scenario that the whole argument holds: a table, which may be blank, or a name. */
  static Scenario scenario(Call call) {
    Argument given = call.whole("scenario");
    if (given.isBlank()) {
      return Scenario.BASELINE;
    }
    return ForecastInputs.isTable(given.cells())
        ? ForecastInputs.scenario(given.cells(), new FitLog())
        : ForecastInputs.scenario(given.single());
  }

  /** One number for each item, from its forecast and its other arguments. */
  Object[][] each(ToDoubleBiFunction<Forecast, Item> result) {
    return call.each(item -> result.applyAsDouble(forecast(item::get), item));
  }

  /** One number for each vehicle, date, scenario, usage and quality. */
  Object[][] atQuality(ToDoubleBiFunction<Forecast, OptionalDouble> result) {
    return each(
        (forecast, item) ->
            result.applyAsDouble(forecast, ForecastInputs.quality(item.get("quality"))));
  }

  /** The explanation of the one forecast. */
  Object[][] explain() {
    Function<String, Field> only = name -> call.argument(name).single();
    if (!call.argument("vehicle").cells().isSingle()) {
      throw Failure.value("vehicle holds more than one vehicle; give one to explain.");
    }
    Field view = only.apply("view");
    Forecast forecast = forecast(only);
    OptionalDouble quality = ForecastInputs.quality(only.apply("quality"));
    boolean money = !view.isBlank() && view.choice("terms", "money").equals("money");
    return (money
            ? Explanation.inMoney(model, forecast, quality)
            : Explanation.ofTerms(model, forecast, quality))
        .toArray();
  }

  /** A row for each lease: the expected loss, and the probability of return. */
  Object[][] returnOptions() {
    return call.eachAsRow(
        2,
        item -> {
          item.get(date).month(); // a lease's end may not be blank
          return Forecaster.returnOption(forecast(item::get), item.get("contract_residual"));
        });
  }

  private Forecast forecast(Function<String, Field> arguments) {
    return forecaster.forecast(
        vehicles.get(arguments.apply("vehicle")),
        arguments.apply(date),
        fromTable.orElseGet(
            () -> model.outlook().under(ForecastInputs.scenario(arguments.apply("scenario")))),
        arguments.apply("usage"));
  }

  private int month(Item item) {
    return ForecastInputs.month(item.get(date), vehicles.get(item.get("vehicle")));
  }
}
