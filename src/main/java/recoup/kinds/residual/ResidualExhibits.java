package recoup.kinds.residual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import recoup.base.Failure;
import recoup.base.FittedRange;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.SpreadCounter;
import recoup.base.Words;
import recoup.kinds.core.RangeSection;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.ThinData;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.economy.Shock;
import recoup.model.hedonic.HedonicModel;
import recoup.model.residual.Forecast;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.VehicleAge;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vehicle;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.FittedTerm;
import recoup.table.model.ModelTable;

/** Depreciation curves, the effect of each term, and the stresses, by any method. */
record ResidualExhibits(ModelTable table, ResidualModel model) {
  static final Exhibit.Axis EFFECT = new Exhibit.Axis("Change in value", Display.SHARE);

  private static final Exhibit.Axis VALUE = new Exhibit.Axis("Value", Display.MONEY);
  private static final int CURVES = 4;
  private static final int MOST_FEATURES = 30;
  private static final int MONTHS_AHEAD = 36;
  private static final double MILES_A_YEAR = 12_000;

  /** A row of the model's catalogue. */
  private record Listed(Cohort cohort, double sales) {}

  List<Exhibit> all(List<Case> sample) {
    List<Listed> catalogue =
        table.find("catalogue").stream()
            .flatMap(section -> section.entries().stream())
            .filter(entry -> entry.get("vin").isBlank())
            .map(entry -> new Listed(ModelSections.cohort(entry), ModelSections.sales(entry)))
            .toList();
    List<Exhibit> exhibits = new ArrayList<>();
    if (catalogue.isEmpty()) {
      exhibits.add(
          new Exhibit.Caption(
              "Depreciation and stresses",
              "The sales name no makes or models, so there is no vehicle to draw. The model table"
                  + " has every term."));
    } else {
      exhibits.addAll(depreciation(catalogue, sample));
    }
    // The commonest of the vehicles that were still young at the last sale, if there are any.
    Optional<Cohort> typical =
        catalogue.stream()
            .max(
                Comparator.comparing((Listed each) -> age(each.cohort(), lastSale()) <= 72)
                    .thenComparingDouble(Listed::sales))
            .map(Listed::cohort);
    EconomyMonths economy =
        new EconomyMonths(
            model.outlook().baseline(),
            (int) ResidualExaminer.FIRST_SALE.in(table).orElseThrow(),
            lastSale(),
            (long) table.section("summary").item("n").number(Quantity.ANY));
    if (model instanceof HedonicModel hedonic) {
      exhibits.addAll(new TermExhibits(hedonic, economy).all());
    } else if (model instanceof PublishedModel published && typical.isPresent()) {
      Identity vehicle =
          published.catalogue().identify(vehicle(typical.get(), 0, lastSale(), Map.of()));
      exhibits.addAll(new EquationExhibits(table, published, economy, vehicle).all());
    }
    typical.map(this::features).ifPresent(exhibits::addAll);
    typical.map(this::future).ifPresent(exhibits::addAll);
    return exhibits;
  }

  private List<Exhibit> depreciation(List<Listed> catalogue, List<Case> sample) {
    Map<MakeModel, List<Listed>> byName =
        catalogue.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.cohort().name(), TreeMap::new, Collectors.toList()));
    Map<String, List<Case>> sales =
        sample.stream().collect(Collectors.groupingBy(row -> row.peers().get().get(1)));
    List<Exhibit> exhibits =
        new ArrayList<>(
            List.of(
                new Exhibit.Caption(
                    "Depreciation of the commonest vehicles",
                    sample.isEmpty()
                        ? "Each line joins a vehicle's model years, valued in the last month fitted"
                            + " and at 12,000 miles a year."
                        : "The dots are a sample of the sales. Each line joins the model years,"
                            + " valued in the median month of those sales and at their median"
                            + " mileage.")));
    byName.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                each -> -each.getValue().stream().mapToDouble(Listed::sales).sum()))
        .limit(CURVES)
        .forEach(
            each ->
                exhibits.add(
                    curve(
                        each.getKey(),
                        each.getValue(),
                        sales.getOrDefault(each.getKey().key(), List.of()))));
    return exhibits;
  }

  private Exhibit curve(MakeModel name, List<Listed> years, List<Case> sales) {
    int month =
        sales.isEmpty()
            ? lastSale()
            : (int) new Median().evaluate(sales.stream().mapToDouble(Case::month).toArray());
    Map<String, List<Case>> byYear =
        sales.stream().collect(Collectors.groupingBy(row -> row.peers().get().get(2)));
    SortedMap<Double, Double> values = new TreeMap<>();
    SpreadCounter ages = new SpreadCounter(ResidualExaminer.AGE);
    for (Listed year : years) {
      int age = age(year.cohort(), month);
      ages.add(age, (long) year.sales());
      List<Case> own = byYear.getOrDefault("|" + year.cohort().modelYear(), List.of());
      double miles =
          own.isEmpty()
              ? MILES_A_YEAR * age / 12
              : new Median()
                  .evaluate(
                      own.stream()
                          .mapToDouble(row -> row.number(ResidualExaminer.MILEAGE))
                          .toArray());
      if (age > 1 && (sales.isEmpty() || !own.isEmpty())) {
        values.put((double) age, value(vehicle(year.cohort(), miles, month, Map.of()), month));
      }
    }
    Exhibit.Plot plot =
        new Exhibit.Plot(
            name.toString(),
            new Exhibit.Axis(PlainNames.of(ResidualExaminer.AGE), Display.NUMBER),
            VALUE,
            List.of(
                Exhibit.Trace.cloud("Sales", sales, ResidualExaminer.AGE),
                new Exhibit.Trace(
                    "Model",
                    values.size() > 1 ? Exhibit.Stroke.LINE : Exhibit.Stroke.DOTS,
                    List.copyOf(values.keySet()),
                    List.copyOf(values.values()))));
    return ages.spread().map(spread -> ThinData.marked(plot, spread)).orElse(plot);
  }

  /** An input may act through several terms, so each is moved on one vehicle. */
  private List<Exhibit> features(Cohort cohort) {
    int month = lastSale();
    double miles = MILES_A_YEAR * age(cohort, month) / 12;
    double usual = value(vehicle(cohort, miles, month, Map.of()), month);
    ToDoubleBiFunction<String, String> effect =
        (input, level) ->
            value(vehicle(cohort, miles, month, Map.of(input, level)), month) / usual - 1;
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(
        new Exhibit.Caption(
            "Mileage and features",
            Words.format(
                "Each chart changes one thing about a %s with %,.0f miles, in %s. Columns show the"
                    + " commonest levels, against its usual one.",
                cohort, miles, Display.MONTH.text(month))));
    double most =
        RangeSection.read(table)
            .find(ResidualExaminer.MILEAGE)
            .map(fitted -> Math.min(2 * miles, Math.max(miles, fitted.high())))
            .orElse(2 * miles);
    exhibits.add(
        Exhibit.Plot.along(
            new FittedRange(ResidualExaminer.MILEAGE, miles / 4, most),
            VALUE,
            x -> value(vehicle(cohort, x, month, Map.of()), month)));
    Map<String, List<String>> levels = levels();
    for (Trait trait : model.traits()) {
      if (trait.numeric() && !levels.containsKey(trait.name())) {
        RangeSection.read(table)
            .find(trait.name())
            .ifPresent(
                range ->
                    exhibits.add(
                        Exhibit.Plot.along(
                            range,
                            EFFECT,
                            x -> effect.applyAsDouble(trait.name(), Words.exact(x)))));
      }
    }
    levels.forEach(
        (input, own) -> {
          Map<String, Double> effects = new LinkedHashMap<>();
          own.forEach(
              level -> effects.put(PlainNames.level(level), effect.applyAsDouble(input, level)));
          if (effects.values().stream().anyMatch(change -> Math.abs(change) > 1e-9)) {
            exhibits.add(Exhibit.Bars.of("By " + PlainNames.inSentence(input), EFFECT, effects));
          }
        });
    return exhibits.stream().limit(1 + MOST_FEATURES).toList();
  }

  /** The commonest levels of each feature or trait that has any. Numbers are in their order. */
  private Map<String, List<String>> levels() {
    Map<String, List<String>> levels = new LinkedHashMap<>();
    if (!(model instanceof HedonicModel hedonic)) {
      table
          .section("levels")
          .entries()
          .forEach(
              level ->
                  levels
                      .computeIfAbsent(level.get("feature").text(), any -> new ArrayList<>())
                      .add(level.get("level").text()));
      levels.replaceAll((feature, own) -> own.stream().limit(Exhibit.MOST_BARS).toList());
      return levels;
    }
    for (Trait trait : model.traits()) {
      for (FittedTerm fitted : hedonic.equation().terms()) {
        AdditiveTerm term = fitted.term();
        if (term.along() == null
            && term.times().isEmpty()
            && term.by().size() == 1
            && term.uses(trait.name())) {
          Stream<String> commonest = fitted.commonestLevels().limit(Exhibit.MOST_BARS);
          levels.put(
              trait.name(),
              (trait.numeric()
                      ? commonest.sorted(Comparator.comparingDouble(Trait::number))
                      : commonest)
                  .toList());
        }
      }
    }
    return levels;
  }

  private List<Exhibit> future(Cohort cohort) {
    int start = Math.max(lastSale(), model.outlook().end());
    Vehicle vehicle = vehicle(cohort, MILES_A_YEAR * age(cohort, start) / 12, start, Map.of());
    BiFunction<Economy, Double, Forecast> at =
        (economy, month) -> model.forecast(vehicle, month.intValue(), economy, Optional.empty());
    Economy baseline = model.outlook().baseline();
    BiFunction<String, DoubleUnaryOperator, Exhibit.Trace> path =
        (name, value) -> Exhibit.Trace.of(name, months(start, start + MONTHS_AHEAD), value);
    List<Exhibit.Trace> stresses = new ArrayList<>();
    for (Shock shock : Shock.values()) {
      Scenario scenario = new Scenario.Named(Set.of(shock), 0, OptionalInt.empty());
      stresses.add(
          path.apply(
              PlainNames.capitalised(shock.name().toLowerCase(Locale.ROOT)),
              month ->
                  at.apply(model.outlook().under(scenario), month).value(OptionalDouble.empty())
                          / at.apply(baseline, month).value(OptionalDouble.empty())
                      - 1));
    }
    Exhibit.Axis across = new Exhibit.Axis("Month of sale", Display.MONTH);
    return List.of(
        new Exhibit.Caption(
            "The next three years, and the stresses",
            Words.format(
                "For a %s, driven 12,000 miles a year. A stress that cannot move this model is left"
                    + " out.%s",
                cohort,
                model.outlook().shocks().isEmpty()
                    ? " These effects are assumed, and were not estimated from the sales: values"
                        + " move one for one with each stress's used-car index."
                    : "")),
        new Exhibit.Plot(
            "Forecast and its 80% band",
            across,
            VALUE,
            List.of(
                path.apply(
                    "Forecast", month -> at.apply(baseline, month).value(OptionalDouble.empty())),
                path.apply("10th percentile", month -> at.apply(baseline, month).quantile(0.1, 1))
                    .drawn(Exhibit.Stroke.GUIDE),
                path.apply("90th percentile", month -> at.apply(baseline, month).quantile(0.9, 1))
                    .drawn(Exhibit.Stroke.GUIDE))),
        new Exhibit.Plot("Stresses, against the baseline", across, EFFECT, stresses));
  }

  /** NaN if the model refuses the vehicle. */
  private double value(Vehicle vehicle, int month) {
    try {
      return model
          .forecast(vehicle, month, model.outlook().baseline(), Optional.empty())
          .value(OptionalDouble.empty());
    } catch (Failure refused) {
      return Double.NaN;
    }
  }

  /** The catalogue's vehicle, but for any levels that are given by their inputs' names. */
  private Vehicle vehicle(Cohort cohort, double miles, int asOf, Map<String, String> given) {
    List<String> features =
        Feature.ALL.stream()
            .map(feature -> model.reads(feature) ? given.getOrDefault(feature.label(), "") : "")
            .toList();
    return new Vehicle(
        cohort.name(),
        "",
        OptionalInt.of(cohort.modelYear()),
        OptionalDouble.empty(),
        features,
        given,
        OptionalDouble.of(miles),
        "",
        OptionalInt.of(asOf),
        OptionalInt.empty());
  }

  private static DoubleStream months(int first, int last) {
    return IntStream.rangeClosed(first, last).asDoubleStream();
  }

  private static int age(Cohort cohort, int month) {
    return VehicleAge.months(cohort.modelYear(), Months.toYearMonth(month));
  }

  private int lastSale() {
    return (int) ResidualExaminer.LAST_SALE.in(table).orElseThrow();
  }
}
