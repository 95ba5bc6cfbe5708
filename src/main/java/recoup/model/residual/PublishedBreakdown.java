package recoup.model.residual;

import static recoup.model.residual.Breakdown.GIVEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.residual.Breakdown.Line;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Term;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.stats.Logit;

/** Lays open a published method's forecast: each input as used, and each term of the logit. */
final class PublishedBreakdown {
  private final PublishedValuation valuation;
  private final List<Line> inputs = new ArrayList<>();

  PublishedBreakdown(PublishedValuation valuation) {
    this.valuation = valuation;
    vehicle(valuation.vehicle(), valuation.model().basis().levels());
    use(valuation.model().basis());
  }

  Breakdown at(OptionalDouble quality) {
    List<Line> economy = new ArrayList<>();
    for (Variable variable : valuation.model().basis().macroVariables()) {
      double value = variable.in(valuation.economy(), valuation.point().month());
      economy.add(Line.input(variable.label(), value, "from the history and the scenario"));
    }
    List<Line> lines = calculation(valuation.logits(), quality);
    lines.add(Line.of("result", "ptm", valuation.ptm(quality), "1 / (1 + exp(-logit))"));
    if (valuation.msrp().isPresent()) {
      lines.add(Line.of("result", "value", valuation.value(quality), "ptm times msrp"));
    }
    return new Breakdown("logit", inputs, economy, lines);
  }

  private static List<Line> calculation(Pricer.Logits logits, OptionalDouble quality) {
    List<Line> lines = new ArrayList<>();
    List<Term> rank = logits.rankTerms();
    rank.forEach(term -> lines.add(Line.of("rank term", term.name(), term.logit(), term.note())));
    if (!rank.isEmpty()) {
      double q = Logit.logistic(rank.stream().mapToDouble(Term::logit).sum());
      String note =
          quality.isPresent()
              ? "step 1; the quality given takes its place"
              : "step 1: the logistic of the rank terms' sum";
      lines.add(Line.of("rank", "q", q, note));
    }
    logits
        .terms(quality)
        .forEach(term -> lines.add(Line.term(term.name(), term.logit(), term.note())));
    lines.add(Line.of("result", "logit", logits.logit(quality), "the sum of the terms"));
    return lines;
  }

  private void vehicle(Identity vehicle, Levels levels) {
    Vehicle given = vehicle.given();
    String listed =
        vehicle
            .entry()
            .map(
                entry ->
                    "from the catalogue: "
                        + (entry.vin().isEmpty() ? entry.cohort() : "VIN " + entry.vin()))
            .orElse("not given, and the vehicle is not in the catalogue");

    input("make", vehicle.cohort().name().make(), given.name().make().isEmpty() ? listed : GIVEN);
    input(
        "model", vehicle.cohort().name().model(), given.name().model().isEmpty() ? listed : GIVEN);
    input(
        "model_year", vehicle.cohort().modelYear(), given.modelYear().isPresent() ? GIVEN : listed);
    if (!given.vin().isEmpty()) {
      boolean served = vehicle.entry().filter(entry -> !entry.vin().isEmpty()).isPresent();
      input("vin", given.vin(), served ? GIVEN : "given, but not in the catalogue as this vehicle");
    }
    input("msrp", vehicle.knownMsrp(), given.msrp().isPresent() ? GIVEN : listed);
    String filled =
        vehicle.entry().isPresent() ? listed : listed + ": the commonest level among its like";
    for (Feature feature : Feature.ALL) {
      String own = given.feature(feature);
      if (levels.has(feature)) {
        String pooled = "given as " + own + ", which is rare or was never seen";
        input(
            feature.label(),
            levels.name(feature, vehicle.level(feature)),
            own.isEmpty() ? filled : levels.find(feature, own) == Levels.ABSENT ? pooled : GIVEN);
      } else if (!own.isEmpty()) {
        input(feature.label(), own, "given, but the model has no such feature");
      }
    }
    new TreeMap<>(given.traits())
        .forEach(
            (name, level) -> input(name, level, "given, but only the hedonic method reads it"));
  }

  private void use(Basis basis) {
    Optional<Usage> usage = valuation.usage();
    Vehicle given = valuation.vehicle().given();
    String converted =
        given.convertedFrom().isEmpty()
            ? ""
            : " as " + given.convertedFrom() + ", and converted to miles";
    input("date", Months.text(valuation.point().month()), GIVEN);
    input(
        "age",
        valuation.point().age(),
        Words.format("in months; the sales ran from %s to %s", basis.youngest(), basis.oldest()));
    input(
        "mileage",
        given.mileage(),
        given.mileage().isPresent()
            ? GIVEN + converted
            : "not given: miles per year start at the published 11,526");
    if (given.asOf().isPresent()) {
      input("as_of", Months.text(given.asOf().getAsInt()), GIVEN);
      input("usage", usage.orElse(Usage.STABLE).label(), usage.isPresent() ? GIVEN : "the default");
    } else {
      input("as_of", "", "not given: the mileage is that on the date itself");
    }
    input("mpy", valuation.mpy(), "miles per year over the vehicle's life, at the date");
  }

  private void input(String item, Object value, String note) {
    inputs.add(Line.input(item, value, note));
  }
}
