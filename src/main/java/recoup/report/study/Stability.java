package recoup.report.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.base.FittedRanges;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Target;

/**
 * How one input of later rows compares with the data fitted.
 *
 * @param part the target's, if the model has several
 * @param outside the share of the rows beyond the range fitted; NaN if the model keeps none
 * @param index the population stability index; NaN without the data fitted
 * @param labels the groups of the data fitted, whose shares then and now follow
 */
public record Stability(
    String part,
    String name,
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

  private static final int GROUPS = 10;

  static List<Stability> of(
      Target target, List<Case> fitted, List<Case> later, FittedRanges ranges) {
    Map<String, List<InputValue>> earlier = new HashMap<>();
    Bins.columns(fitted).forEach(column -> earlier.put(column.get(0).name(), column));
    return Bins.columns(later).stream()
        .map(
            column ->
                of(
                    target.part(),
                    earlier.getOrDefault(column.get(0).name(), List.of()),
                    column,
                    ranges))
        .toList();
  }

  private static Stability of(
      String part, List<InputValue> fitted, List<InputValue> later, FittedRanges ranges) {
    String name = later.get(0).name();
    double outside =
        ranges
            .find(part + "'s " + name)
            .or(() -> ranges.find(name))
            .map(
                range ->
                    (double)
                            later.stream()
                                .filter(value -> range.caution(value.number()).isPresent())
                                .count()
                        / later.size())
            .orElse(Double.NaN);
    if (fitted.isEmpty()) {
      return new Stability(part, name, outside, Double.NaN, List.of(), List.of(), List.of());
    }
    Bins bins = Bins.of(fitted, GROUPS);
    List<Double> before = bins.shares(fitted);
    List<Double> after = bins.shares(later);
    List<Integer> filled =
        IntStream.range(0, before.size())
            .filter(bin -> before.get(bin) + after.get(bin) > 0)
            .boxed()
            .toList();
    double index = 0;
    for (int bin : filled) {
      // An empty group counts as half a row, which keeps the index finite.
      double was = Math.max(before.get(bin), 0.5 / fitted.size());
      double now = Math.max(after.get(bin), 0.5 / later.size());
      index += (now - was) * Math.log(now / was);
    }
    return new Stability(
        part,
        name,
        outside,
        index,
        filled.stream().map(bins.labels()::get).toList(),
        filled.stream().map(before::get).toList(),
        filled.stream().map(after::get).toList());
  }

  /** The input's label, after its part's. */
  public String label() {
    return part.isEmpty() ? PlainNames.of(name) : part + ": " + PlainNames.inSentence(name);
  }
}
