package recoup.templates.lease;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.vehicle.TraitColumns;
import recoup.layout.Rule;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Usage;
import recoup.table.Role;
import recoup.table.grid.Grid;
import recoup.table.model.Section;
import recoup.templates.given.Fleet;

/** The model that a lease workbook is written for, with the cars and scenarios that suit it. */
public final class ModelInUse {
  /** The scenarios that a workbook starts with. */
  static final int SCENARIOS = 5;

  private static final int CARS = 15;

  /** A nameplate, with the MSRP of its latest model year, and its year that sold most. */
  record Car(MakeModel name, OptionalDouble msrp, Fleet.UsedCar used) {}

  private final ResidualModel model;
  private final Fleet fleet;
  private final List<Car> cars;

  /** From a model table, or the name of a demonstration model. */
  public ModelInUse(Grid cells) {
    LoadedModel loaded = Models.load("model", cells);
    this.model = ResidualKind.INSTANCE.unwrap(loaded);
    this.fleet = new Fleet(loaded);
    this.cars = bestSellers(loaded.table().section("catalogue"));
  }

  /** The nameplates that sold most. */
  List<Car> cars() {
    return cars;
  }

  boolean synthetic() {
    return model.synthetic();
  }

  YearMonth lastSale() {
    return Months.toYearMonth(model.marketRisk().lastSale());
  }

  /** The further columns that the model was fitted on, which no role stands for. */
  List<String> ownColumns() {
    return TraitColumns.roles(List.of(), model.traits()).stream().map(Role::name).toList();
  }

  /** The baseline, then stresses that the model can answer. */
  List<String> scenarios() {
    return Stream.concat(
            Stream.of("BASELINE"),
            Stream.of("RECESSION", "MARKET -10%", "MARKET -20%", "MARKET +10%", "MARKET -30%")
                .filter(fleet::answers))
        .limit(SCENARIOS)
        .toList();
  }

  /** Suggests scenarios, and takes any other. */
  Rule scenarioRule() {
    return Rule.oneOf(
            Stream.of(
                    scenarios().stream(),
                    Stream.of("OIL", "CREDIT", "RECESSION+OIL").filter(fleet::answers))
                .flatMap(names -> names)
                .toArray(String[]::new))
        .orOther();
  }

  /** The baseline's forecast for a car that is leased new, and driven an average mileage. */
  double valueAtEnd(MakeModel name, YearMonth start, int term) {
    OptionalDouble miles = OptionalDouble.of(Usage.AVERAGE_MPY * term / 12);
    return fleet.value(name, start.getYear(), miles, start.plusMonths(term));
  }

  /** Those that were still made in the catalogue's last three model years come first. */
  private List<Car> bestSellers(Section catalogue) {
    Map<MakeModel, List<Section.Entry>> byName = new TreeMap<>();
    for (Section.Entry entry : catalogue.entries()) {
      MakeModel name = Fleet.name(entry);
      if (entry.get("vin").isBlank() && !name.isBlank()) {
        byName.computeIfAbsent(name, any -> new ArrayList<>()).add(entry);
      }
    }
    int recent = catalogue.entries().stream().mapToInt(ModelInUse::year).max().orElse(0) - 2;
    return byName.entrySet().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<MakeModel, List<Section.Entry>> years) ->
                        year(latest(years.getValue())) < recent)
                .thenComparingDouble(
                    years -> -years.getValue().stream().mapToDouble(ModelInUse::sales).sum()))
        .limit(CARS)
        .map(
            years ->
                new Car(
                    years.getKey(),
                    latest(years.getValue()).get("msrp").optionalNumber(Quantity.POSITIVE),
                    fleet.car(
                        Collections.max(
                            years.getValue(), Comparator.comparingDouble(ModelInUse::sales)))))
        .toList();
  }

  private static Section.Entry latest(List<Section.Entry> years) {
    return years.stream().max(Comparator.comparingInt(ModelInUse::year)).orElseThrow();
  }

  private static int year(Section.Entry entry) {
    return entry.get("model_year").integer(Quantity.YEAR);
  }

  private static double sales(Section.Entry entry) {
    return entry.get("sales").number(Quantity.ANY);
  }
}
