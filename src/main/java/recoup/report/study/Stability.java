package recoup.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import recoup.base.FittedRanges;
import recoup.base.FittedSpread;
import recoup.base.SpreadCounter;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Target;

/**
 * How one input of later rows compares with the data fitted.
 *
 * @param part the target's, if the model has several
 * @param given whether any of the later rows has a value for it
 * @param outside the share of the rows beyond the range fitted; NaN if the model keeps none
 * @param index the population stability index; NaN unless it is given, and its spread was kept
 * @param labels the groups of the data fitted, whose shares then and now follow
 */
public record Stability(
    String part,
    String name,
    boolean given,
    double outside,
    double index,
    List<String> labels,
    List<Double> before,
    List<Double> after) {
  /**
   * The usual rule of thumb: an index under the first is stable, and one over the second is not.
   */
  public static final double SOME_SHIFT = 0.1;

  public static final double LARGE_SHIFT = 0.25;

  /** The spreads of some rows, as their fit would have kept them. */
  static List<FittedSpread> spreads(Target target, List<Case> fitted) {
    List<FittedSpread> spreads = new ArrayList<>();
    for (List<InputValue> column : Bins.columns(fitted)) {
      SpreadCounter counter = new SpreadCounter(fullName(target.part(), column.get(0).name()));
      for (InputValue value : column) {
        if (value.numeric()) {
          counter.add(value.number());
        } else {
          counter.add(value.level(), 1);
        }
      }
      counter.spread().ifPresent(spreads::add);
    }
    return spreads;
  }

  static List<Stability> of(
      Target target, List<FittedSpread> fitted, List<Case> later, FittedRanges ranges) {
    return Bins.columns(later).stream()
        .map(column -> of(target.part(), fitted, column, ranges))
        .toList();
  }

  private static Stability of(
      String part, List<FittedSpread> fitted, List<InputValue> later, FittedRanges ranges) {
    String name = later.get(0).name();
    double outside =
        ranges
            .find(fullName(part, name))
            .or(() -> ranges.find(name))
            .map(
                range ->
                    (double)
                            later.stream()
                                .filter(value -> range.caution(value.number()).isPresent())
                                .count()
                        / later.size())
            .orElse(Double.NaN);
    boolean given =
        later.stream().anyMatch(value -> !Double.isNaN(value.number()) || !value.level().isEmpty());
    Optional<FittedSpread> kept =
        FittedSpread.find(fitted, fullName(part, name))
            .filter(spread -> given && spread.isNumeric() == later.get(0).numeric());
    if (kept.isEmpty()) {
      return new Stability(part, name, given, outside, Double.NaN, List.of(), List.of(), List.of());
    }
    FittedSpread spread = kept.get();
    double all = (double) spread.rows().stream().mapToLong(rows -> rows).sum();
    double[] counts = new double[spread.rows().size()];
    for (InputValue value : later) {
      counts[value.numeric() ? spread.place(value.number()) : spread.place(value.level())]++;
    }
    List<Integer> filled =
        IntStream.range(0, counts.length)
            .filter(group -> spread.rows().get(group) > 0 || counts[group] > 0)
            .boxed()
            .toList();
    double index = 0;
    for (int group : filled) {
      // An empty group counts as half a row, which keeps the index finite.
      double was = Math.max(0.5, (double) spread.rows().get(group)) / all;
      double now = Math.max(0.5, counts[group]) / later.size();
      index += (now - was) * Math.log(now / was);
    }
    return new Stability(
        part,
        name,
        true,
        outside,
        index,
        filled.stream().map(group -> label(spread, name, group)).toList(),
        filled.stream().map(group -> (double) spread.rows().get(group) / all).toList(),
        filled.stream().map(group -> counts[group] / later.size()).toList());
  }

  private static String fullName(String part, String name) {
    return part.isEmpty() ? name : part + "'s " + name;
  }

  private static String label(FittedSpread spread, String name, int group) {
    if (group == spread.rows().size() - 1) {
      return spread.isNumeric() ? FittedSpread.BLANK : Bins.OTHERS;
    }
    if (!spread.isNumeric()) {
      return spread.levels().get(group);
    }
    Display display =
        PlainNames.display(name, spread.bands().get(spread.bands().size() - 1).high());
    String low = display.text(spread.bands().get(group).low());
    String high = display.text(spread.bands().get(group).high());
    if (low.equals(high)) {
      return low;
    }
    // The outer groups also take any later values beyond them.
    return group == spread.bands().size() - 1
        ? low + " and over"
        : group == 0 ? "Up to " + high : low + " to " + high;
  }

  /** The input's label, after its part's. */
  public String label() {
    return part.isEmpty() ? PlainNames.of(name) : part + ": " + PlainNames.inSentence(name);
  }
}
