package recoup.kinds.drivers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.FittedRange;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.Interaction;
import recoup.kinds.evidence.PlainNames;
import recoup.model.drivers.AdditivePredictor;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.LinearPredictor;
import recoup.model.drivers.Predictor;
import recoup.stats.additive.FittedTerm;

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
    List<Exhibit> exhibits = new ArrayList<>(List.of(new Exhibit.Caption(y.title(), text)));
    charts.stream().limit(MOST_CHARTS).forEach(exhibits::add);
    List<Interaction> pairs =
        fitted.orElse(null) instanceof AdditivePredictor additive
            ? Interaction.in(additive.terms())
            : List.of();
    if (!pairs.isEmpty()) {
      exhibits.add(
          new Exhibit.Caption(
              y.title() + ": drivers that act together",
              "Each chart moves one driver, with a line for a low, a middle and a high value of"
                  + " another, or for its commonest levels. Few loans may have both at an extreme."
                  + Interaction.drawn(pairs.size())));
      pairs.stream()
          .limit(Interaction.MOST_CHARTS)
          .forEach(pair -> exhibits.add(chart(pair, y, typical, outcome)));
    }
    return exhibits;
  }

  private Exhibit chart(
      Interaction pair,
      Exhibit.Axis y,
      Supplier<DriverValues> typical,
      ToDoubleBiFunction<DriverValues, Double> outcome) {
    Driver across = drivers.all().get(pair.across().slot());
    Driver other = drivers.all().get(pair.otherSlot());
    FittedRange range = across.range().orElseThrow();
    Display display =
        PlainNames.display(other.name(), other.range().map(FittedRange::high).orElse(0.0));
    List<Exhibit.Trace> lines = new ArrayList<>();
    for (InputValue setting : pair.settings()) {
      lines.add(
          Exhibit.Trace.over(
              setting.numeric() ? display.text(setting.number()) : setting.level(),
              range.low(),
              range.high(),
              x -> {
                DriverValues loan = typical.get();
                double axis = drivers.axis().map(Driver::median).orElse(Double.NaN);
                if (!setting.numeric()) {
                  loan.withLevel(pair.otherSlot(), setting.level());
                } else if (pair.otherSlot() == drivers.axisSlot()) {
                  axis = setting.number();
                } else {
                  loan.with(pair.otherSlot(), setting.number());
                }
                return pair.across().slot() == drivers.axisSlot()
                    ? outcome.applyAsDouble(loan, x)
                    : outcome.applyAsDouble(loan.with(pair.across().slot(), x), axis);
              }));
    }
    return new Exhibit.Plot(
            PlainNames.both(across.name(), other.name()),
            new Exhibit.Axis(
                PlainNames.of(across.name()), PlainNames.display(across.name(), range.high())),
            y,
            lines)
        .over(across.name());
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
                .flatMap(FittedTerm::commonestLevels)
            : ((LinearPredictor) sum)
                .estimates().keySet().stream()
                    .filter(term -> term.startsWith(name + "="))
                    .map(term -> term.substring(name.length() + 1));
    return levels.limit(Exhibit.MOST_BARS).toList();
  }
}
