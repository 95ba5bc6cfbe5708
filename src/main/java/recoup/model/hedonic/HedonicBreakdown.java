package recoup.model.hedonic;

import static recoup.model.residual.Breakdown.GIVEN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.residual.Breakdown;
import recoup.model.residual.Breakdown.Line;
import recoup.model.residual.Valuation.Step;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.FittedTerm;

/** Lays open a hedonic forecast: term by term in logs, and driver by driver in money. */
final class HedonicBreakdown {
  private static final String NAME = "make and model";
  private static final String MSRP = "MSRP";
  private static final String YEAR = "model year";
  private static final String AGE = "age";
  private static final String MILEAGE = "mileage";
  private static final String MARKET = "market";
  private static final String ECONOMY = "economy";

  private final HedonicModel model;
  private final PriceEquation equation;
  private final DescribedVehicle vehicle;
  private final HedonicValuation valuation;
  private final Covariates row;

  HedonicBreakdown(HedonicModel model, DescribedVehicle vehicle, HedonicValuation valuation) {
    this.model = model;
    this.equation = model.equation();
    this.vehicle = vehicle;
    this.valuation = valuation;
    this.row = vehicle.row();
  }

  /** The typical car has the median of each number, and the sales' mean effect of each factor. */
  List<Step> steps(OptionalDouble quality) {
    Map<String, String> notes = notes();
    Map<String, Double> drivers = new LinkedHashMap<>();
    double sales =
        (double)
            model.catalogue().nameplates().stream()
                .mapToLong(HedonicCatalogue.Nameplate::sales)
                .sum();
    for (FittedTerm term : equation.others()) {
      double mean =
          isLevels(term.term())
              ? term.shapes().values().stream()
                      .mapToDouble(shape -> shape.blank() * (double) shape.rows())
                      .sum()
                  / sales
              : 0;
      drivers.merge(PriceEquation.TYPICAL, mean, Double::sum);
      drivers.merge(driver(term.term()), term.value(row) - mean, Double::sum);
    }
    drivers.put(AGE, age());
    drivers.merge(MILEAGE, mileage(), Double::sum);
    List<Step> steps = new ArrayList<>();
    double sum = 0;
    for (Map.Entry<String, String> note : notes.entrySet()) {
      Double effect = drivers.get(note.getKey());
      if (effect != null) {
        sum += effect;
        steps.add(new Step(note.getKey(), Math.exp(sum), note.getValue()));
      }
    }
    quality.ifPresent(
        p ->
            steps.add(
                new Step(
                    "quality", valuation.value(quality), Words.format("percentile %s", 100 * p))));
    return steps;
  }

  private static boolean isLevels(AdditiveTerm term) {
    return term.form() == AdditiveTerm.Form.CONSTANT
        && !term.by().isEmpty()
        && term.times().isEmpty();
  }

  /** What each driver is for this vehicle, in the order of the steps. */
  private Map<String, String> notes() {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put(
        PriceEquation.TYPICAL,
        Words.format(
            "the average of the sales, at %.1f years old and %,.0f miles, in the market of %s",
            equation.range(Slots.AGE).middle(),
            equation.range(Slots.MILEAGE).middle(),
            Months.text(model.marketRisk().lastSale())));
    notes.put(NAME, vehicle.cohort().name().toString());
    notes.put(
        MSRP,
        vehicle.msrp().isPresent()
            ? Words.format("%,.0f, against its model's", vehicle.msrp().getAsDouble())
            : "not known");
    notes.put(AGE, Words.format("%.1f years", row.number(Slots.AGE)));
    notes.put(YEAR, vehicle.cohort().modelYear() + ", apart from its age");
    notes.put(MILEAGE, Words.format("%,.0f miles", row.number(Slots.MILEAGE)));
    for (int i = 0; i < model.traits().size(); i++) {
      String level = vehicle.level(i).isEmpty() ? "blank" : vehicle.level(i);
      notes.putIfAbsent(
          model.traits().get(i).name(), vehicle.isGiven(i) ? level : level + " (not given)");
    }
    notes.put(MARKET, Months.text(vehicle.month()) + ", against the month of the last sale");
    notes.put(ECONOMY, "how its segment differs from the market");
    return notes;
  }

  /** The step that a term belongs to. */
  private String driver(AdditiveTerm term) {
    if (uses(term, Slots.MONTH)) {
      return MARKET;
    }
    if (uses(term, Slots.UNEMPLOYMENT) || uses(term, Slots.GAS_GROWTH)) {
      return ECONOMY;
    }
    for (Trait trait : model.traits()) {
      if (term.uses(trait.name()) || (trait.worded() && term.uses(Slots.WORD))) {
        return trait.name();
      }
    }
    if (uses(term, Slots.FALSE_ODOMETER)) {
      return MILEAGE;
    }
    if (uses(term, Slots.OWN_MSRP)) {
      return MSRP;
    }
    if (uses(term, Slots.MODEL_YEAR)) {
      return YEAR;
    }
    return term.name().equals(PriceEquation.TYPICAL) ? PriceEquation.TYPICAL : NAME;
  }

  private static boolean uses(AdditiveTerm term, int slot) {
    return term.uses(Slots.NUMBERS.get(slot));
  }

  private double age() {
    return equation.byAge(row, vehicle.usualWear(Slots.AGE));
  }

  private double mileage() {
    return equation.byMileage(row, vehicle.usualWear(Slots.MILEAGE));
  }

  Breakdown breakdown(OptionalDouble quality) {
    List<Line> lines = new ArrayList<>();
    for (FittedTerm term : equation.others()) {
      long sales = term.rows(row);
      boolean counted = !term.term().by().isEmpty() && !term.term().uses(Slots.WORD);
      lines.add(
          Line.term(
              term.term().name(),
              term.value(row),
              !counted
                  ? ""
                  : sales == 0
                      ? "too few sales, so its effect is 0"
                      : "from " + Words.count(sales, "sale")));
    }
    String whole =
        "its curve, the terms that change its slope, and any tail; it is kept from rising";
    lines.add(Line.term(AGE, age(), whole));
    lines.add(Line.term(MILEAGE, mileage(), whole));
    if (quality.isPresent()) {
      lines.add(
          Line.term(
              "quality",
              valuation.offset(quality),
              Words.format(
                  "the band's percentile times this vehicle's spread of %.3f",
                  valuation.spread())));
    }
    lines.add(
        Line.of("result", "log price", Math.log(valuation.value(quality)), "the sum of the terms"));
    if (vehicle.msrp().isPresent()) {
      lines.add(Line.of("result", "ptm", valuation.ptm(quality), "value over msrp"));
    }
    lines.add(Line.of("result", "value", valuation.value(quality), "exp(log price)"));
    List<Line> economy =
        IntStream.of(Slots.UNEMPLOYMENT, Slots.GAS_GROWTH)
            .filter(slot -> equation.number(slot).isPresent() && !Double.isNaN(row.number(slot)))
            .mapToObj(
                slot ->
                    Line.input(
                        Slots.NUMBERS.get(slot),
                        row.number(slot),
                        "from the history and the scenario"))
            .toList();
    return new Breakdown("log price", inputs(), economy, lines);
  }

  private List<Line> inputs() {
    Vehicle given = vehicle.given();
    String listed =
        vehicle
            .listed()
            .map(
                entry ->
                    "from the catalogue: "
                        + (entry.vin().isEmpty() ? entry.cohort() : "VIN " + entry.vin()))
            .orElse("not given, and the vehicle is not in the catalogue");
    List<Line> inputs = new ArrayList<>();
    inputs.add(
        Line.input(
            "make",
            vehicle.cohort().name().make(),
            given.name().make().isEmpty() ? listed : GIVEN));
    inputs.add(
        Line.input(
            "model",
            vehicle.cohort().name().model(),
            given.name().model().isEmpty() ? listed : GIVEN));
    inputs.add(
        Line.input(
            "model_year",
            vehicle.cohort().modelYear(),
            given.modelYear().isPresent() ? GIVEN : listed));
    inputs.add(Line.input("msrp", vehicle.msrp(), given.msrp().isPresent() ? GIVEN : listed));
    Map<String, String> unused = new TreeMap<>(given.traits());
    Feature.ALL.stream()
        .filter(feature -> !given.feature(feature).isEmpty())
        .forEach(feature -> unused.put(feature.label(), given.feature(feature)));
    for (int i = 0; i < model.traits().size(); i++) {
      Trait trait = model.traits().get(i);
      double number = trait.numeric() ? row.number(Slots.numberOf(i)) : Double.NaN;
      inputs.add(
          Line.input(
              trait.name(),
              Double.isNaN(number) ? vehicle.level(i) : (Object) number,
              vehicle.isGiven(i) ? GIVEN : listed));
      unused.remove(trait.name());
    }
    unused.forEach(
        (name, level) ->
            inputs.add(Line.input(name, level, "given, but the model has no such feature")));
    inputs.add(Line.input("date", Months.text(vehicle.month()), GIVEN));
    inputs.add(Line.input(AGE, Math.rint(12 * row.number(Slots.AGE)), "in months"));
    String converted =
        given.convertedFrom().isEmpty()
            ? ""
            : " as " + given.convertedFrom() + ", and converted to miles";
    inputs.add(
        Line.input(
            MILEAGE,
            given.mileage(),
            given.mileage().isPresent()
                ? GIVEN + converted
                : "not given: miles per year start at the published 11,526"));
    if (given.asOf().isPresent()) {
      inputs.add(Line.input("as_of", Months.text(given.asOf().getAsInt()), GIVEN));
      inputs.add(
          Line.input(
              "usage",
              vehicle.usage().orElse(Usage.STABLE).label(),
              vehicle.usage().isPresent() ? GIVEN : "the default"));
    } else {
      inputs.add(Line.input("as_of", "", "not given: the mileage is that on the date itself"));
    }
    inputs.add(Line.input("odometer", row.number(Slots.MILEAGE), "the miles at the date"));
    inputs.add(
        Line.input(
            "mpy",
            row.number(Slots.MILEAGE) / row.number(Slots.AGE),
            "miles per year over the vehicle's life, at the date"));
    return inputs;
  }
}
