package recoup.kinds.allowance;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.model.residual.Forecast;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Vehicle;
import recoup.table.Column;
import recoup.table.Row;

/**
 * Carries a vehicle's value along a residual value model's baseline forecast for its make, model
 * and year, at an average mileage. Only the ratio of two forecasts is used.
 */
final class ForecastPath implements CollateralReader.ValuePath {
  /** About 10 KB each, with ten years of months. */
  private static final int VEHICLES_KEPT = 5_000;

  /** Equal vehicles may differ in where the make ends, and an unlisted model follows its make. */
  private record Key(Vehicle vehicle, String make) {}

  private final ResidualModel model;
  private final Optional<Column> make;
  private final Optional<Column> name;
  private final VehicleYear year;
  private final Column asOf;
  private final Optional<CollateralReader.ValuePath> fallback;
  private final Cache<Key, Map<Integer, Double>> forecasts =
      CacheBuilder.newBuilder().maximumSize(VEHICLES_KEPT).build();

  ForecastPath(ResidualModel model, TapeColumns tape) {
    this.model = model;
    this.make = tape.optional(Roles.MAKE);
    this.name = tape.optional(Roles.MODEL);
    this.year = VehicleYear.of(tape.table);
    tape.use(year.column());
    this.asOf = tape.column(TapeRoles.AS_OF);
    this.fallback =
        tape.table.has(TapeRoles.DEPRECIATION)
            ? Optional.of(CollateralReader.steady(tape))
            : Optional.empty();
  }

  @Override
  public IntToDoubleFunction from(CollateralReader.Known known, Row row, List<String> cautions) {
    int today = Months.of(row.month(asOf));
    Vehicle vehicle = vehicle(row);
    try {
      return along(vehicle, known, today, cautions);
    } catch (Failure refused) {
      if (fallback.isEmpty()) {
        throw refused.in(
            "The value model cannot value the vehicle, and no option depreciation stands in for"
                + " it");
      }
      cautions.add("the value model cannot value the vehicle, so the rate of depreciation serves");
      return fallback.get().from(known, row, cautions);
    }
  }

  private IntToDoubleFunction along(
      Vehicle vehicle, CollateralReader.Known known, int today, List<String> cautions) {
    List<String> own = forecast(vehicle, today + known.monthsAhead()).cautions();
    Map<Integer, Double> byMonth =
        forecasts
            .asMap()
            .computeIfAbsent(
                new Key(vehicle, vehicle.name().makeKey()), any -> new ConcurrentHashMap<>());
    IntToDoubleFunction value =
        month -> byMonth.computeIfAbsent(month, m -> worth(forecast(vehicle, m)));
    double scale = known.value() / value.applyAsDouble(today - known.monthsAgo());
    double[] values = new double[known.monthsAhead() + 1];
    for (int k = 0; k < values.length; k++) {
      values[k] = scale * value.applyAsDouble(today + k);
    }
    cautions.addAll(own);
    return month -> values[month];
  }

  /** The published methods forecast a share of MSRP, which cancels in the ratio. */
  private double worth(Forecast forecast) {
    OptionalDouble central = OptionalDouble.empty();
    return model instanceof PublishedModel ? forecast.ptm(central) : forecast.value(central);
  }

  private Forecast forecast(Vehicle vehicle, int month) {
    return model.forecast(vehicle, month, model.outlook().baseline(), Optional.empty());
  }

  private Vehicle vehicle(Row row) {
    return new Vehicle(
        new MakeModel(make.map(row::text).orElse(""), name.map(row::text).orElse("")),
        "",
        OptionalInt.of(year.modelYear(row)),
        OptionalDouble.empty(),
        Collections.nCopies(Feature.ALL.size(), ""),
        Map.of(),
        OptionalDouble.empty(),
        "",
        OptionalInt.empty(),
        OptionalInt.empty());
  }
}
