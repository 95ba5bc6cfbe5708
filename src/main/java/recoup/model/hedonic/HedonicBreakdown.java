package recoup.model.hedonic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.model.residual.Breakdown;
import recoup.model.residual.Breakdown.Line;
import recoup.model.residual.InputLines;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vehicle;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.FittedTerm;

/** Lays open a hedonic forecast: each input as used, and each term of the log of price. */
final class HedonicBreakdown {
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
    lines.add(Line.term("age", equation.byAge(row, vehicle.usualWear(Slots.AGE)), whole));
    lines.add(
        Line.term("mileage", equation.byMileage(row, vehicle.usualWear(Slots.MILEAGE)), whole));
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
    InputLines inputs =
        new InputLines(
            given,
            vehicle.cohort(),
            vehicle.listed().map(entry -> InputLines.entryName(entry.cohort(), entry.vin())));
    inputs.addMsrp(vehicle.msrp());
    Map<String, String> unused = new TreeMap<>(given.traits());
    Feature.ALL.stream()
        .filter(feature -> !given.feature(feature).isEmpty())
        .forEach(feature -> unused.put(feature.label(), given.feature(feature)));
    for (int i = 0; i < model.traits().size(); i++) {
      Trait trait = model.traits().get(i);
      double number = trait.numeric() ? row.number(Slots.numberOf(i)) : Double.NaN;
      inputs.add(
          trait.name(),
          Double.isNaN(number) ? vehicle.level(i) : (Object) number,
          inputs.source(vehicle.isGiven(i)));
      unused.remove(trait.name());
    }
    unused.forEach(inputs::addUnused);
    inputs.addDate(vehicle.month());
    inputs.add("age", Math.rint(12 * row.number(Slots.AGE)), "in months");
    inputs.addReading(vehicle.usage());
    inputs.add("odometer", row.number(Slots.MILEAGE), "the miles at the date");
    inputs.addMilesPerYear(row.number(Slots.MILEAGE) / row.number(Slots.AGE));
    return inputs.lines();
  }
}
