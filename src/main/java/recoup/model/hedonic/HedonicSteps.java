package recoup.model.hedonic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.residual.Valuation.Step;
import recoup.model.vehicle.Trait;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.FittedTerm;

/** Explains a hedonic forecast in money: from the typical car, one driver at a time. */
final class HedonicSteps {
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

  HedonicSteps(HedonicModel model, DescribedVehicle vehicle, HedonicValuation valuation) {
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
    drivers.put(AGE, equation.byAge(row, vehicle.usualWear(Slots.AGE)));
    drivers.merge(MILEAGE, equation.byMileage(row, vehicle.usualWear(Slots.MILEAGE)), Double::sum);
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
}
