package recoup.kinds.evidence;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import recoup.base.Words;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.FittedTerm;
import recoup.stats.additive.Regressor;
import recoup.stats.additive.Shape;

/**
 * Two inputs of an additive model, of which one changes the curve of the other.
 *
 * @param across the number to draw along
 * @param otherSlot among the numbers if the other input is one, and else among the factors
 * @param settings a few values of the other input, one for each line
 * @param joint the terms that hold both
 * @param alone the terms that hold only the number drawn along
 */
public record Interaction(
    Regressor across,
    int otherSlot,
    List<InputValue> settings,
    List<FittedTerm> joint,
    List<FittedTerm> alone) {
  /** The most charts of pairs for one outcome, and the most lines in each. */
  public static final int MOST_CHARTS = 8;

  public static final int MOST_LINES = 4;

  /** Under this much of a logit or a log, a pair has been shrunk to nothing. */
  private static final double NO_EFFECT = 1e-4;

  private record Inputs(int across, int other, boolean numeric) {}

  /** Every pair that has an effect, from the strongest. */
  public static List<Interaction> in(List<FittedTerm> terms) {
    Map<Integer, Regressor> numbers = new HashMap<>();
    Map<Integer, List<FittedTerm>> alone = new HashMap<>();
    Map<Inputs, List<FittedTerm>> pairs = new LinkedHashMap<>();
    for (FittedTerm fitted : terms) {
      AdditiveTerm term = fitted.term();
      List<Regressor> own =
          Stream.concat(Stream.ofNullable(term.along()), term.times().stream())
              .sorted(Comparator.comparingInt(Regressor::slot))
              .toList();
      own.forEach(number -> numbers.putIfAbsent(number.slot(), number));
      if (own.size() == 1 && term.by().isEmpty()) {
        alone.computeIfAbsent(own.get(0).slot(), any -> new ArrayList<>()).add(fitted);
      } else if (!own.isEmpty() && own.size() + term.by().size() == 2) {
        boolean numeric = own.size() == 2;
        int other = numeric ? own.get(1).slot() : term.by().get(0).slot();
        pairs
            .computeIfAbsent(
                new Inputs(own.get(0).slot(), other, numeric), any -> new ArrayList<>())
            .add(fitted);
      }
    }
    List<Interaction> all = new ArrayList<>();
    pairs.forEach(
        (pair, joint) -> {
          List<InputValue> settings;
          if (pair.numeric) {
            Regressor other = Objects.requireNonNull(numbers.get(pair.other));
            settings =
                usual(other, alone.getOrDefault(pair.other, List.of()))
                    .mapToObj(x -> InputValue.of(other.name(), x))
                    .toList();
          } else {
            settings = commonest(joint.get(0));
          }
          all.add(
              new Interaction(
                  Objects.requireNonNull(numbers.get(pair.across)),
                  pair.other,
                  settings,
                  joint,
                  alone.getOrDefault(pair.across, List.of())));
        });
    return all.stream()
        .filter(pair -> pair.strength() > NO_EFFECT)
        .sorted(Comparator.comparingDouble(pair -> -pair.strength()))
        .toList();
  }

  /** A sentence on how many of so many pairs are drawn. */
  public static String drawn(int pairs) {
    return pairs <= MOST_CHARTS
        ? ""
        : Words.format(
            " These are the %s strongest of %s pairs, and the model table has the rest.",
            MOST_CHARTS, pairs);
  }

  /** The name of the other input. */
  public String other() {
    return settings.get(0).name();
  }

  /** What the number adds to the model's sum against its middle value, at one setting. */
  public double effect(InputValue setting, double x) {
    return rise(alone, setting, across.middle(), x) + rise(joint, setting, across.middle(), x);
  }

  /** How far the settings' curves part, between usual values of the number. */
  private double strength() {
    double[] places = usual(across, alone).toArray();
    var rises =
        settings.stream()
            .mapToDouble(setting -> rise(joint, setting, places[0], places[places.length - 1]))
            .summaryStatistics();
    return rises.getCount() < 2 ? 0 : rises.getMax() - rises.getMin();
  }

  private double rise(List<FittedTerm> terms, InputValue setting, double from, double to) {
    return terms.stream()
        .mapToDouble(term -> value(term, setting, to) - value(term, setting, from))
        .sum();
  }

  private double value(FittedTerm fitted, InputValue setting, double x) {
    AdditiveTerm term = fitted.term();
    Shape shape =
        fitted.shapes().get(term.by().isEmpty() ? 0L : term.cellOf(List.of(setting.level())));
    if (shape == null) {
      return 0;
    }
    double value = shape.at(term.along() == null ? Double.NaN : at(term.axis(), setting, x));
    for (Regressor number : term.times()) {
      value *= number.standard(at(number, setting, x));
    }
    return value;
  }

  private double at(Regressor number, InputValue setting, double x) {
    return number.slot() == across.slot() ? x : setting.number();
  }

  /** A low, a middle and a high value: the outer bends of its own curve, or else its ends. */
  private static DoubleStream usual(Regressor number, List<FittedTerm> own) {
    ImmutableDoubleArray bends =
        own.stream()
            .flatMap(term -> term.shapes().values().stream())
            .map(shape -> shape.line().xs())
            .filter(xs -> xs.length() > 3)
            .map(xs -> xs.subArray(1, xs.length() - 1))
            .findFirst()
            .orElse(ImmutableDoubleArray.of(number.low(), number.high()));
    return DoubleStream.of(bends.get(0), number.middle(), bends.get(bends.length() - 1))
        .sorted()
        .distinct();
  }

  private static List<InputValue> commonest(FittedTerm fitted) {
    AdditiveTerm term = fitted.term();
    return fitted
        .commonestLevels()
        .limit(MOST_LINES)
        .map(level -> InputValue.of(term.by().get(0).name(), level))
        .toList();
  }
}
