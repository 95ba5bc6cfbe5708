package recoup.kinds.residual;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.Interaction;
import recoup.kinds.evidence.PlainNames;
import recoup.model.hedonic.HedonicModel;
import recoup.model.hedonic.Slots;
import recoup.model.residual.equation.Variable;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.FittedTerm;
import recoup.stats.additive.Regressor;

/** The shapes of a hedonic model's terms: the curves that all vehicles share, and the pairs. */
record TermExhibits(HedonicModel model, EconomyMonths economy) {
  private static final Map<Integer, Variable> SERIES =
      ImmutableMap.of(
          Slots.UNEMPLOYMENT, Variable.UNEMPLOYMENT, Slots.GAS_GROWTH, Variable.GAS_GROWTH);

  /** A number as users know it, with the way there from the unit in which the model holds it. */
  private record Unit(String input, Display display, DoubleUnaryOperator shown) {
    static Unit of(int slot, String name, double high) {
      return switch (slot) {
        case Slots.AGE -> new Unit(ResidualExaminer.AGE, Display.NUMBER, years -> 12 * years);
        case Slots.MONTH -> new Unit("month of sale", Display.MONTH, x -> x);
        case Slots.MODEL_MSRP -> new Unit("the model's usual msrp", Display.MONEY, Math::exp);
        case Slots.OWN_MSRP -> new Unit("msrp over its model's usual", Display.SHARE, Math::exp);
        case Slots.GAS_GROWTH -> new Unit(Variable.GAS_GROWTH.label(), Display.SHARE, x -> x);
        default -> new Unit(name, PlainNames.display(name, high), x -> x);
      };
    }

    static Unit of(Regressor number) {
      return of(number.slot(), number.name(), number.high());
    }
  }

  List<Exhibit> all() {
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(
        new Exhibit.Caption(
            "The curves that all vehicles share",
            "Each is one term's effect against its median. A make or a model may have a steeper or"
                + " a flatter slope of its own."));
    for (FittedTerm fitted : model.equation().terms()) {
      AdditiveTerm term = fitted.term();
      if (term.by().isEmpty() && term.times().isEmpty() && term.along() != null && isOwn(term)) {
        Regressor number = term.axis();
        String title =
            number.slot() == Slots.MONTH
                ? "The market, against the last month"
                : "By " + PlainNames.inSentence(Unit.of(number).input);
        fitted
            .shapes()
            .values()
            .forEach(
                shape ->
                    exhibits.add(
                        chart(
                            title,
                            number,
                            List.of(
                                line(
                                    ResidualExhibits.EFFECT.title(),
                                    number,
                                    x -> shape.at(x) - shape.at(number.middle()))))));
      }
    }
    List<Interaction> pairs = Interaction.in(model.equation().terms());
    if (!pairs.isEmpty()) {
      exhibits.add(
          new Exhibit.Caption(
              "Inputs that act together",
              "Each line is the shared curve with one pair's term added, against the median. The"
                  + " lines are for the commonest levels, or for a low, a middle and a high value."
                  + Interaction.drawn(pairs.size())));
      pairs.stream().limit(Interaction.MOST_CHARTS).map(this::chart).forEach(exhibits::add);
    }
    return exhibits;
  }

  /** A trait's curve is drawn with the features, and a false odometer has none. */
  private static boolean isOwn(AdditiveTerm term) {
    return term.axis().slot() < Slots.NUMBERS.size() && term.axis().slot() != Slots.FALSE_ODOMETER;
  }

  private Exhibit chart(Interaction pair) {
    InputValue last = pair.settings().get(pair.settings().size() - 1);
    Unit other = Unit.of(last.numeric() ? pair.otherSlot() : -1, pair.other(), last.number());
    return chart(
        PlainNames.both(Unit.of(pair.across()).input, other.input),
        pair.across(),
        pair.settings().stream()
            .map(
                setting ->
                    line(
                        setting.numeric()
                            ? other.display.text(other.shown.applyAsDouble(setting.number()))
                            : PlainNames.level(setting.level()),
                        pair.across(),
                        x -> pair.effect(setting, x)))
            .toList());
  }

  private Exhibit chart(String title, Regressor number, List<Exhibit.Trace> lines) {
    Unit unit = Unit.of(number);
    Exhibit.Plot plot =
        new Exhibit.Plot(
                title,
                new Exhibit.Axis(PlainNames.of(unit.input), unit.display),
                ResidualExhibits.EFFECT,
                lines)
            .over(unit.input);
    Variable series = SERIES.get(number.slot());
    return series == null ? plot : economy.marked(plot, series);
  }

  /** From the effect on the log of price. */
  private static Exhibit.Trace line(String name, Regressor number, DoubleUnaryOperator effect) {
    DoubleUnaryOperator change = x -> Math.expm1(effect.applyAsDouble(x));
    Exhibit.Trace own =
        number.slot() == Slots.MONTH
            ? Exhibit.Trace.of(
                name,
                IntStream.rangeClosed((int) number.low(), (int) number.high()).asDoubleStream(),
                change)
            : Exhibit.Trace.over(name, number.low(), number.high(), change);
    Stream<Double> shown = own.xs().stream().map(Unit.of(number).shown::applyAsDouble);
    return new Exhibit.Trace(name, own.stroke(), shown.toList(), own.ys());
  }
}
