package recoup.kinds.drivers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.PlainNames;
import recoup.model.drivers.AdditivePredictor;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.LinearPredictor;
import recoup.model.drivers.Predictor;

/** What the reports of the credit models share: their drivers' values, and their shapes. */
public record DriverEvidence(Drivers drivers) {
  private static final int MOST_CHARTS = 30;

  /** The same drivers, for a reader that takes any value: the forecast is what refuses one. */
  public Drivers unbounded() {
    return new Drivers(
        drivers.named().stream()
            .map(
                each ->
                    new Driver(
                        each.name(),
                        each.numeric(),
                        each.unit(),
                        Optional.empty(),
                        each.median(),
                        each.blanks()))
            .toList(),
        drivers.axis());
  }

  /** The loan, unless scoring would refuse one of its values. */
  public DriverValues near(DriverValues loan) {
    IntStream.range(0, drivers.named().size())
        .forEach(slot -> drivers.named().get(slot).requireNear(loan.number(slot)));
    return loan;
  }

  /** A loan's place on any axis, and then its drivers. */
  public List<InputValue> inputs(DriverValues loan, double axis) {
    List<InputValue> inputs = new ArrayList<>();
    drivers.axis().ifPresent(driver -> inputs.add(InputValue.of(driver.name(), axis)));
    for (int slot = 0; slot < drivers.named().size(); slot++) {
      Driver driver = drivers.named().get(slot);
      inputs.add(
          driver.numeric()
              ? InputValue.of(driver.name(), loan.number(slot))
              : InputValue.of(driver.name(), loan.text(slot)));
    }
    return inputs;
  }

  /**
   * The outcome along each driver, for a loan that is otherwise typical.
   *
   * @param fitted the sum whose levels are shown; empty if no driver is text
   * @param outcome of a loan at a place on the axis
   */
  public List<Exhibit> shapes(
      Exhibit.Axis y,
      Optional<Predictor> fitted,
      ToDoubleBiFunction<DriverValues, Double> outcome) {
    List<List<String>> levels =
        IntStream.range(0, drivers.named().size())
            .mapToObj(slot -> fitted.map(sum -> levels(sum, slot)).orElse(List.of()))
            .toList();
    Supplier<DriverValues> typical = () -> typical(levels);
    double axis = drivers.axis().map(Driver::median).orElse(Double.NaN);
    List<Exhibit> charts = new ArrayList<>();
    drivers
        .axisRange()
        .ifPresent(
            range ->
                charts.add(
                    Exhibit.Plot.along(range, y, x -> outcome.applyAsDouble(typical.get(), x))));
    for (int i = 0; i < drivers.named().size(); i++) {
      int slot = i;
      Driver driver = drivers.named().get(slot);
      driver
          .range()
          .ifPresent(
              range ->
                  charts.add(
                      Exhibit.Plot.along(
                          range,
                          y,
                          x -> outcome.applyAsDouble(typical.get().with(slot, x), axis))));
      if (!driver.numeric()) {
        Map<String, Double> values = new LinkedHashMap<>();
        levels
            .get(slot)
            .forEach(
                level ->
                    values.put(
                        level, outcome.applyAsDouble(typical.get().with(slot, level), axis)));
        charts.add(
            Exhibit.Bars.of(y.title() + " by " + PlainNames.inSentence(driver.name()), y, values));
      }
    }
    String text =
        charts.isEmpty()
            ? "The model has no driver, so it is the same for every loan."
            : "Each chart moves one driver over the range fitted. The other numbers stay at their"
                + " medians, and any text at the first level shown."
                + (charts.size() > MOST_CHARTS
                    ? " The model table has the rest of the drivers."
                    : "");
    return Stream.concat(
            Stream.of(new Exhibit.Caption(y.title(), text)), charts.stream().limit(MOST_CHARTS))
        .toList();
  }

  private DriverValues typical(List<List<String>> levels) {
    DriverValues loan = new DriverValues(levels.size(), List.of());
    for (int slot = 0; slot < levels.size(); slot++) {
      loan.with(slot, drivers.named().get(slot).median())
          .with(slot, levels.get(slot).stream().findFirst().orElse(""));
    }
    return loan;
  }

  /** A driver's first few levels; the commonest, where the model keeps their counts. */
  private List<String> levels(Predictor sum, int slot) {
    String name = drivers.named().get(slot).name();
    Stream<String> levels =
        sum instanceof AdditivePredictor additive
            ? additive.terms().stream()
                .filter(
                    fitted -> fitted.term().name().equals(name) && fitted.term().by().size() == 1)
                .flatMap(
                    fitted ->
                        fitted.shapes().entrySet().stream()
                            .sorted(Comparator.comparingLong(cell -> -cell.getValue().rows()))
                            .map(cell -> fitted.term().levelsOf(cell.getKey()).get(0)))
            : ((LinearPredictor) sum)
                .estimates().keySet().stream()
                    .filter(term -> term.startsWith(name + "="))
                    .map(term -> term.substring(name.length() + 1));
    return levels.limit(Exhibit.MOST_BARS).toList();
  }
}
