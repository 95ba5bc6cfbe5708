package recoup.templates.given;

import com.google.common.collect.ImmutableSet;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.economy.ScenarioTable;
import recoup.kinds.residual.ForecastInputs;
import recoup.kinds.residual.ResidualKind;
import recoup.layout.Rule;
import recoup.layout.Verbatim;
import recoup.model.economy.Economy;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.VehicleAge;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vehicle;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.model.Section;

/** The used cars of a residual value model's catalogue, as of the month after its last sale. */
public final class Fleet {
  private static final int BEST_SELLERS = 60;
  private static final int MILES_A_MONTH = 1000;

  /** The catalogue's columns that every car is asked for, or that are not inputs. */
  private static final ImmutableSet<String> BASICS =
      ImmutableSet.of("make", "model", "model_year", "vin", "sales", "msrp", "age", "mileage");

  /** One model year of a nameplate, at a usual mileage. Its group is its segment, or its make. */
  public record UsedCar(MakeModel name, int year, double mileage, String group) {}

  private final ResidualModel model;
  private final Section catalogue;
  private final List<UsedCar> cars;

  public Fleet(LoadedModel loaded) {
    this.model = ResidualKind.INSTANCE.unwrap(loaded);
    this.catalogue = loaded.table().section("catalogue");
    this.cars =
        catalogue.entries().stream()
            .filter(entry -> entry.get("vin").isBlank() && !name(entry).isBlank())
            .sorted(Comparator.comparingDouble(entry -> -entry.get("sales").number(Quantity.ANY)))
            .limit(BEST_SELLERS)
            .map(this::car)
            .toList();
    if (cars.isEmpty()) {
      throw Failure.value("The model's catalogue names no cars; fit it with make and model.");
    }
  }

  public LocalDate today() {
    return Months.toYearMonth(model.marketRisk().lastSale() + 1).atDay(1);
  }

  /** The cars that sold most, from the first. */
  public List<UsedCar> bestSellers() {
    return cars;
  }

  /** The further things that the model knows of a car, such as its trim. */
  public List<String> traits() {
    return catalogue.headers().stream().filter(header -> !BASICS.contains(header)).toList();
  }

  /** The different values in a column of the catalogue, in order. */
  public List<Object> known(String header) {
    return catalogue.entries().stream()
        .map(entry -> entry.get(header))
        .filter(field -> !field.isBlank() && !field.text().equals(Feature.UNKNOWN))
        .map(Field::cell)
        .distinct()
        .sorted(
            Comparator.comparingDouble((Object cell) -> cell instanceof Double x ? x : 0)
                .thenComparing(Object::toString, String.CASE_INSENSITIVE_ORDER))
        .map(cell -> cell instanceof String text ? new Verbatim(text) : cell)
        .toList();
  }

  /** The baseline, a severe stress and a mild one: named ones if the model feels them. */
  public List<String> scenarios() {
    return List.of(
        "BASELINE",
        answers("RECESSION") ? "RECESSION" : "MARKET -20%",
        answers("OIL") ? "OIL" : "MARKET -10%");
  }

  /** Suggests those scenarios, and takes any other. */
  public Rule scenarioRule() {
    return Rule.oneOf(scenarios().toArray(String[]::new)).orOther();
  }

  /** A scenario's name, with today's month unless it starts then anyway. */
  public String fromToday(String scenario) {
    YearMonth month = YearMonth.from(today());
    return scenario.equals("BASELINE") || model.outlook().baseline().start() == Months.of(month)
        ? scenario
        : scenario + " " + month;
  }

  /** The table that a named scenario amounts to. */
  public Grid path(String scenario) {
    return ScenarioTable.of(
        model,
        ForecastInputs.scenario(Field.of("scenario", scenario)),
        Field.of("months", Cells.BLANK));
  }

  /** The baseline's value of a car today. */
  public double value(UsedCar car) {
    return value(car.name(), car.year(), OptionalDouble.of(car.mileage()), YearMonth.from(today()));
  }

  /** The baseline's value in a month, at a mileage or else at the average. */
  public double value(MakeModel name, int year, OptionalDouble mileage, YearMonth month) {
    Vehicle vehicle =
        new Vehicle(
            name,
            "",
            OptionalInt.of(year),
            OptionalDouble.empty(),
            Collections.nCopies(Feature.ALL.size(), ""),
            Map.of(),
            mileage,
            "",
            OptionalInt.empty(),
            OptionalInt.empty());

    return model
        .forecast(vehicle, Months.of(month), model.outlook().baseline(), Optional.empty())
        .value(OptionalDouble.empty());
  }

  /** Whether a named scenario moves the model's values, if it starts today. */
  public boolean answers(String scenario) {
    try {
      Field name = Field.of("scenario", fromToday(scenario));
      Economy economy = model.outlook().under(ForecastInputs.scenario(name));
      return model.isReached(economy, economy.start() + 12);
    } catch (Failure unanswered) {
      return false;
    }
  }

  /** A row of the catalogue. */
  public UsedCar car(Section.Entry entry) {
    int year = entry.get("model_year").integer(Quantity.YEAR);
    double usual = MILES_A_MONTH * Math.max(1, VehicleAge.months(year, YearMonth.from(today())));
    double mileage =
        catalogue.headers().contains("mileage")
            ? entry.get("mileage").optionalNumber(Quantity.ANY).orElse(usual)
            : usual;
    String segment =
        catalogue.headers().contains(Trait.SEGMENT) ? entry.get(Trait.SEGMENT).text() : "";
    return new UsedCar(
        name(entry),
        year,
        100 * Math.rint(mileage / 100),
        segment.isEmpty() ? name(entry).make() : segment);
  }

  /** The make and model of a row of the catalogue. */
  public static MakeModel name(Section.Entry entry) {
    return new MakeModel(entry.get("make").text(), entry.get("model").text());
  }
}
