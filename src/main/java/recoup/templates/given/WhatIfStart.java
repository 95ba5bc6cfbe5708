package recoup.templates.given;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.typed;

import com.google.common.collect.ImmutableListMultimap;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.economy.MacroRoles;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.vehicle.SaleRoles;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.layout.Verbatim;
import recoup.model.vehicle.MakeModel;
import recoup.table.grid.Grid;

/**
 * What the What-if sheet of {@code residual-forecast.xlsx} starts with: a car, lists, scenarios.
 */
public final class WhatIfStart {
  private static final int LEAST_LIST = 40;
  private static final int BASIC_INPUTS = 7;
  private static final Fleet.UsedCar TUNDRA =
      new Fleet.UsedCar(new MakeModel("Toyota", "Tundra"), 2014, 30_000, "");
  private static final ImmutableListMultimap<String, String> DEMO_FEATURES =
      ImmutableListMultimap.<String, String>builder()
          .putAll("Region", "Northeast", "Midwest", "South", "West")
          .putAll("Fuel", "gas", "diesel", "hybrid", "electric")
          .putAll("Drive", "FWD", "RWD", "AWD", "4WD")
          .putAll("Induction", "standard", "turbo")
          .putAll("Exterior", "black", "white", "silver", "gray", "blue", "red")
          .putAll("Sale type", "dealer", "lease", "fleet", "repossession")
          .build();

  private final Fleet fleet;
  private final boolean demo;

  /** The given model's traits, each of which gets an input and a list. */
  private final List<String> traits;

  private WhatIfStart(Fleet fleet, boolean demo) {
    this.fleet = fleet;
    this.demo = demo;
    this.traits = demo ? List.of() : fleet.traits();
  }

  public static WhatIfStart of(GivenModels given) {
    Optional<LoadedModel> own = given.find(ResidualKind.INSTANCE);
    return new WhatIfStart(
        new Fleet(own.orElseGet(() -> Models.demo(ResidualKind.INSTANCE))), own.isEmpty());
  }

  public boolean isDemo() {
    return demo;
  }

  public int ownTraits() {
    return traits.size();
  }

  public LocalDate today() {
    return fleet.today();
  }

  /** The scenarios of the chart. */
  public List<String> charted() {
    return fleet.scenarios().stream().map(fleet::fromToday).toList();
  }

  public Rule scenarioRule() {
    Stream<String> named =
        demo
            ? Stream.of("BASELINE", "RECESSION", "OIL", "CREDIT", "MARKET -15%")
            : charted().stream();
    return Rule.oneOf(Stream.concat(named, Stream.of("MINE")).toArray(String[]::new)).orOther();
  }

  /** The scenario that the user's own starts as. */
  public String mine() {
    return demo ? "RECESSION+OIL" : fleet.fromToday(fleet.scenarios().get(1));
  }

  public Grid pathOfMine() {
    return fleet.path(mine());
  }

  /** A scenario's table as columns to edit, whichever series it has. */
  public static PageColumn[] columns(Grid path) {
    List<PageColumn> columns = new ArrayList<>();
    for (int i = 0; i < path.columns(); i++) {
      int column = i;
      String header = path.get(0, i).toString();
      List<Object> cells =
          IntStream.range(1, path.rows()).mapToObj(row -> path.get(row, column)).toList();
      if (i == 0) {
        List<?> dates =
            cells.stream().map(cell -> YearMonth.parse(cell.toString()).atDay(1)).toList();
        columns.add(typed(header, header, MONTH, Rule.date(), dates));
      } else if (!header.equals(MacroRoles.SYNTHETIC)) {
        columns.add(
            typed(
                header,
                header,
                header.equals(MacroRoles.MARKET.name()) ? PERCENT : CENTS,
                Rule.ANY,
                cells));
      }
    }
    return columns.toArray(PageColumn[]::new);
  }

  /** Writes the inputs that describe the car, and names them together {@code vehicle}. */
  public void addCar(Page page) {
    Fleet.UsedCar car = demo ? TUNDRA : fleet.bestSellers().get(0);
    page.heading("The car");
    page.input("make", "Make", new Verbatim(car.name().make()), GENERAL, listed("make"), "");
    page.input("model", "Model", new Verbatim(car.name().model()), GENERAL, listed("model"), "");
    Rule year = Rule.whole(Math.min(1990, car.year()), 2100).orBlank();
    page.input("model_year", "Model year", car.year(), WHOLE, year, "");
    page.input("vin", "VIN", "", GENERAL, Rule.ANY, "11 characters are enough");
    page.input("msrp", "MSRP", "", MONEY, Rule.number(1, 1e7).orBlank(), "");
    page.input(
        "mileage",
        "Mileage",
        car.mileage(),
        COUNT,
        Rule.number(0, 1e6).orBlank(),
        "miles on the odometer");
    page.input("as_of", "As of", today(), MONTH, Rule.date(), "when it was read");
    if (demo) {
      DEMO_FEATURES
          .asMap()
          .forEach(
              (label, levels) ->
                  page.input(
                      label.toLowerCase(Locale.ROOT).replace(' ', '_'),
                      label,
                      "",
                      GENERAL,
                      Rule.oneOf(levels.toArray(String[]::new)).orOther(),
                      ""));
    }
    for (int i = 0; i < traits.size(); i++) {
      page.input(key(i), label(i), "", GENERAL, listed(key(i)), "");
    }
    page.nameLast(BASIC_INPUTS + (demo ? DEMO_FEATURES.keySet().size() : traits.size()), "vehicle");
  }

  /** Adds the sheet of drop-down lists, filled from the model's catalogue. */
  public void addLists(Template book) {
    List<PageColumn> columns = new ArrayList<>();
    columns.add(typed("make", "Make", TEXT, Rule.ANY, fleet.known("make")));
    columns.add(typed("model", "Model", TEXT, Rule.ANY, fleet.known("model")));
    for (int i = 0; i < traits.size(); i++) {
      columns.add(typed(key(i), label(i), GENERAL, Rule.ANY, fleet.known(traits.get(i))));
    }
    int longest = columns.stream().mapToInt(column -> column.values().size()).max().orElseThrow();
    book.page(
            "Lists",
            "Drop-down lists",
            "The makes and models that the What-if sheet offers. You may type others there.",
            "24*" + columns.size() + " 60")
        .table("list", Math.max(LEAST_LIST, longest), columns.toArray(PageColumn[]::new));
  }

  private static Rule listed(String key) {
    return Rule.listed("list_" + key).orOther();
  }

  /** A defined name. A further column's own header might not be one, or might be taken. */
  private String key(int trait) {
    String name = traits.get(trait);
    return SaleRoles.TRAITS.stream().anyMatch(role -> role.name().equals(name))
        ? name
        : "trait_" + (trait + 1);
  }

  /** Labels match without their punctuation, and one must not start as a formula does. */
  private String label(int trait) {
    return StringUtils.capitalize(
        StringUtils.stripStart(traits.get(trait), "{=").replace('_', ' '));
  }
}
