package recoup.kinds.residual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.base.Words;
import recoup.kinds.economy.MacroRoles;
import recoup.model.economy.Economy;
import recoup.model.residual.Forecast;
import recoup.model.residual.Pricer;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Term;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.stats.Logit;
import recoup.table.grid.Grid;

/** A forecast laid open: each input as used, and each term's share of the logit. */
public final class Explanation {

  private static final String GIVEN = "given";

  private final List<List<Object>> rows = new ArrayList<>();

  private Explanation() {
    rows.add(List.of("part", "item", "value", "logit", "note"));
  }

  /** The table. Only the terms have a number under {@code logit}, so that column sums to it. */
  public static Grid of(ResidualModel model, Forecast forecast, OptionalDouble quality) {
    Explanation table = new Explanation();
    table.value(
        "model", "method", model.method().label(), model.synthetic() ? MacroRoles.SYNTHETIC : "");
    table.vehicle(forecast.vehicle(), model.basis().levels());
    table.use(forecast, model.basis());
    table.economy(model, forecast.economy(), forecast.month());
    table.input("quality", quality, quality.isPresent() ? GIVEN : "not given");
    Pricer.Valuation valuation = forecast.valuation();
    List<Term> rank = valuation.rankTerms();
    rank.forEach(term -> table.value("rank term", term.name(), term.logit(), term.note()));
    if (!rank.isEmpty()) {
      table.value(
          "rank",
          "q",
          Logit.logistic(rank.stream().mapToDouble(Term::logit).sum()),
          quality.isPresent()
              ? "step 1; the quality given takes its place"
              : "step 1: the logistic of the rank terms' sum");
    }
    valuation
        .terms(quality)
        .forEach(
            term -> table.rows.add(List.of("term", term.name(), "", term.logit(), term.note())));
    table.value("result", "logit", valuation.logit(quality), "the sum of the terms");
    table.value("result", "ptm", forecast.ptm(quality), "1 / (1 + exp(-logit))");
    if (forecast.vehicle().knownMsrp().isPresent()) {
      table.value("result", "value", forecast.value(quality), "ptm times msrp");
    }
    return Grid.ofRows(table.rows);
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
  }

  private void use(Forecast forecast, Basis basis) {
    Optional<Usage> usage = forecast.usage();
    Vehicle given = forecast.vehicle().given();
    String converted =
        given.convertedFrom().isEmpty()
            ? ""
            : " as " + given.convertedFrom() + ", and converted to miles";
    input("date", Months.text(forecast.month()), GIVEN);
    input(
        "age",
        forecast.age(),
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
    input("mpy", forecast.mpy(), "miles per year over the vehicle's life, at the date");
  }

  private void economy(ResidualModel model, Economy economy, int month) {
    String whyNone = model.outlook().whyNone();
    boolean missed = !economy.isBaseline() && !model.feels(economy, month);
    input(
        "scenario",
        economy.scenario().label(),
        whyNone.isEmpty()
            ? "from "
                + Months.text(economy.start())
                + (missed ? "; IT DOES NOT REACH THIS DATE, so the forecast is the baseline's" : "")
            : "the model has no macro terms: " + whyNone);
    for (Variable variable : model.basis().centres().keySet()) {
      if (variable.series().isPresent()) {
        input(variable.label(), variable.in(economy, month), "from the history and the scenario");
      }
    }
  }

  private void input(String item, Object value, String note) {
    value("input", item, value, note);
  }

  private void value(String part, String item, Object value, String note) {
    rows.add(List.of(part, item, value, "", note));
  }
}
