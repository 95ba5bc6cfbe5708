package recoup.model.residual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.economy.Economy;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Term;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Usage;
import recoup.stats.Logit;

/**
 * A vehicle in a month, by one of the methods that forecast the logit of price-to-MSRP.
 *
 * @param mpy miles per year over its life
 */
record PublishedValuation(
    PublishedModel model,
    Identity vehicle,
    Economy economy,
    Optional<Usage> usage,
    Point point,
    double mpy,
    Pricer.Logits logits)
    implements Valuation {
  @Override
  public Cohort cohort() {
    return vehicle.cohort();
  }

  @Override
  public String segment() {
    return model.reads(Feature.SEGMENT) ? level(Feature.SEGMENT) : "";
  }

  @Override
  public OptionalDouble msrp() {
    return vehicle.knownMsrp();
  }

  /** Strictly between 0 and 1. It needs no MSRP. */
  @Override
  public double ptm(OptionalDouble quality) {
    return share(logits.logit(quality));
  }

  @Override
  public double value(OptionalDouble quality) {
    return ptm(quality) * vehicle.msrp();
  }

  @Override
  public PriceCurve byQuality() {
    return PriceCurve.ofLogits(logits.byQuality(), vehicle.msrp());
  }

  @Override
  public List<String> cautions() {
    return model.support().cautions(this);
  }

  @Override
  public Breakdown breakdown(OptionalDouble quality) {
    return new PublishedBreakdown(this).at(quality);
  }

  /** The terms are added to the logit one driver at a time, and each sum is turned into money. */
  @Override
  public List<Step> steps(OptionalDouble quality) {
    Map<String, Double> drivers = new LinkedHashMap<>();
    drivers.put(Term.TYPICAL, 0.0);
    drivers.put(Term.MSRP, 0.0);
    logits.terms(quality).forEach(term -> drivers.merge(term.driver(), term.logit(), Double::sum));
    Map<String, String> notes = notes(quality);
    List<Step> steps = new ArrayList<>();
    double logit = 0;
    for (Map.Entry<String, Double> driver : drivers.entrySet()) {
      logit += driver.getValue();
      double msrp = steps.isEmpty() ? typicalMsrp() : vehicle.msrp();
      steps.add(
          new Step(driver.getKey(), share(logit) * msrp, notes.getOrDefault(driver.getKey(), "")));
    }
    return steps;
  }

  /** The odometer on the date. */
  double mileage() {
    return mpy * point.age() / 12;
  }

  String level(Feature feature) {
    return model.basis().levels().name(feature, vehicle.level(feature));
  }

  private double typicalMsrp() {
    return model.typicalMsrp().orElseGet(vehicle::msrp);
  }

  /** What this vehicle has for each driver. */
  private Map<String, String> notes(OptionalDouble quality) {
    Basis basis = model.basis();
    Map<String, String> notes = new HashMap<>();
    notes.put(
        Term.TYPICAL,
        Words.format(
            "the commonest features, an MSRP of %,.0f, %.0f months old, driven %,.0f miles a year",
            typicalMsrp(), basis.centre(Variable.AGE), basis.centre(Variable.MPY)));
    notes.put(Term.MSRP, Words.format("%,.0f", vehicle.msrp()));
    basis.levels().features().forEach(feature -> notes.put(feature.label(), level(feature)));
    notes.put("age", Words.count(point.age(), "month"));
    notes.put("mileage", Words.format("%,.0f miles a year", mpy));
    notes.put("month of the year", Months.text(point.month()));
    notes.put("economy", economy.scenario().label() + ", against the average of the months fitted");
    notes.put("market", "against the first month fitted");
    notes.put("make and model", cohort().name().toString());
    notes.put("model year", String.valueOf(cohort().modelYear()));
    quality.ifPresent(p -> notes.put("quality", Words.format("percentile %s", 100 * p)));
    return notes;
  }

  private static double share(double logit) {
    return Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), Logit.logistic(logit)));
  }
}
