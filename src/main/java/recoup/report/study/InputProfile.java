package recoup.report.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.PlainNames;
import recoup.stats.Percentiles;

/**
 * The spread of one input.
 *
 * @param quantiles a number's least value, 10th, 50th and 90th percentiles, and greatest; none for
 *     text
 * @param levels how many different texts there are
 * @param shares the share of the rows in each of some groups, by its label
 */
public record InputProfile(
    String name, double blank, List<Double> quantiles, int levels, Map<String, Double> shares) {
  private static final int GROUPS = 10;

  static InputProfile of(List<InputValue> values) {
    InputValue first = values.get(0);
    double[] sorted =
        values.stream().mapToDouble(InputValue::number).filter(Double::isFinite).sorted().toArray();
    long blanks =
        first.numeric()
            ? values.size() - sorted.length
            : values.stream().filter(value -> value.level().isEmpty()).count();
    return new InputProfile(
        first.name(),
        (double) blanks / values.size(),
        sorted.length == 0
            ? List.of()
            : Stream.of(0.0, 0.1, 0.5, 0.9, 1.0).map(p -> Percentiles.ofSorted(sorted, p)).toList(),
        (int) values.stream().map(Bins::key).filter(key -> !key.isEmpty()).distinct().count(),
        sorted.length == 0 ? commonest(values) : Map.of());
  }

  public Display display() {
    return quantiles.isEmpty()
        ? Display.NUMBER
        : PlainNames.display(name, quantiles.get(quantiles.size() - 1));
  }

  private static Map<String, Double> commonest(List<InputValue> values) {
    Bins bins = Bins.of(values, GROUPS);
    List<Double> shares = bins.shares(values);
    Map<String, Double> byLabel = new LinkedHashMap<>();
    IntStream.range(0, shares.size())
        .filter(bin -> shares.get(bin) > 0)
        .forEach(bin -> byLabel.put(bins.labels().get(bin), shares.get(bin)));
    return byLabel;
  }
}
