package recoup.model.residual;

import static recoup.model.residual.Breakdown.GIVEN;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import recoup.base.Words;
import recoup.model.residual.Breakdown.Line;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Term;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.Vehicle;
import recoup.stats.Logit;

/** Lays open a published method's forecast: each input as used, and each term of the logit. */
final class PublishedBreakdown {
  private final PublishedValuation valuation;

  PublishedBreakdown(PublishedValuation valuation) {
    this.valuation = valuation;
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
    return new Breakdown("logit", inputs(), economy, lines);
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

  private List<Line> inputs() {
    Identity vehicle = valuation.vehicle();
    Vehicle given = vehicle.given();
    Basis basis = valuation.model().basis();
    InputLines inputs =
        new InputLines(
            given,
            vehicle.cohort(),
            vehicle.entry().map(entry -> InputLines.entryName(entry.cohort(), entry.vin())));
    if (!given.vin().isEmpty()) {
      boolean served = vehicle.entry().filter(entry -> !entry.vin().isEmpty()).isPresent();
      inputs.add(
          "vin", given.vin(), served ? GIVEN : "given, but not in the catalogue as this vehicle");
    }
    inputs.addMsrp(vehicle.knownMsrp());
    addFeatures(inputs, vehicle, basis.levels());
    inputs.addDate(valuation.point().month());
    inputs.add(
        "age",
        valuation.point().age(),
        Words.format("in months; the sales ran from %s to %s", basis.youngest(), basis.oldest()));
    inputs.addReading(valuation.usage());
    inputs.addMilesPerYear(valuation.mpy());
    return inputs.lines();
  }

  private static void addFeatures(InputLines inputs, Identity vehicle, Levels levels) {
    String filled =
        inputs.source(false)
            + (vehicle.entry().isPresent() ? "" : ": the commonest level among its like");
    for (Feature feature : Feature.ALL) {
      String own = vehicle.given().feature(feature);
      if (levels.has(feature)) {
        String pooled = "given as " + own + ", which is rare or was never seen";
        inputs.add(
            feature.label(),
            levels.name(feature, vehicle.level(feature)),
            own.isEmpty() ? filled : levels.find(feature, own) == Levels.ABSENT ? pooled : GIVEN);
      } else if (!own.isEmpty()) {
        inputs.addUnused(feature.label(), own);
      }
    }
    new TreeMap<>(vehicle.given().traits())
        .forEach(
            (name, level) ->
                inputs.add(name, level, "given, but only the hedonic method reads it"));
  }
}
