package recoup.report.study;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import recoup.base.FittedSpread;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.PlainNames;
import recoup.model.validation.PopulationStability;

/** Parts rows into a few groups by one of their inputs. */
final class Bins {
  static final String OTHERS = "All others";

  private final List<String> labels;
  private final ToIntFunction<InputValue> place;

  private Bins(List<String> labels, ToIntFunction<InputValue> place) {
    this.labels = labels;
    this.place = place;
  }

  /** Numbers in groups of about equal count, or the commonest texts. The last group is the rest. */
  static Bins of(List<InputValue> values, int most) {
    return values.get(0).numeric() ? ofNumbers(values, most) : ofTexts(values, most);
  }

  private static Bins ofNumbers(List<InputValue> values, int most) {
    double[] sorted =
        values.stream().mapToDouble(InputValue::number).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new Bins(List.of(FittedSpread.BLANK), value -> 0);
    }
    double[] edges = PopulationStability.quantiles(sorted, most);
    ToIntFunction<InputValue> place =
        value -> {
          int found = Arrays.binarySearch(edges, value.number());
          return Double.isNaN(value.number()) ? edges.length + 1 : found < 0 ? -found - 1 : found;
        };
    Display display = PlainNames.display(values.get(0).name(), sorted[sorted.length - 1]);
    List<String> labels = new ArrayList<>();
    for (int bin = 0, first = 0, end = 0; bin <= edges.length; bin++, first = end) {
      while (end < sorted.length && (bin == edges.length || sorted[end] <= edges[bin])) {
        end++;
      }
      String low = display.text(sorted[first]);
      String high = display.text(sorted[end - 1]);
      labels.add(low.equals(high) ? low : low + " to " + high);
    }
    labels.add(FittedSpread.BLANK);
    return new Bins(labels, place);
  }

  private static Bins ofTexts(List<InputValue> values, int most) {
    Multiset<String> counts = LinkedHashMultiset.create();
    Map<String, String> spellings = new HashMap<>();
    for (InputValue value : values) {
      counts.add(key(value));
      spellings.putIfAbsent(
          key(value), value.level().isEmpty() ? FittedSpread.BLANK : value.level());
    }
    List<String> keys =
        Multisets.copyHighestCountFirst(counts).elementSet().stream().limit(most).toList();
    List<String> labels =
        new ArrayList<>(keys.stream().map(key -> spellings.getOrDefault(key, key)).toList());
    labels.add(OTHERS);
    return new Bins(
        labels,
        value -> {
          int found = keys.indexOf(key(value));
          return found < 0 ? keys.size() : found;
        });
  }

  static String key(InputValue value) {
    return value.level().toLowerCase(Locale.ROOT);
  }

  List<String> labels() {
    return labels;
  }

  int place(InputValue value) {
    return place.applyAsInt(value);
  }

  /** The share of the values in each group. */
  List<Double> shares(List<InputValue> values) {
    int[] counts = new int[labels.size()];
    values.forEach(value -> counts[place(value)]++);
    return IntStream.of(counts).mapToObj(count -> (double) count / values.size()).toList();
  }

  /** For each input, its value in each row. */
  static List<List<InputValue>> columns(List<Case> rows) {
    List<List<InputValue>> columns = new ArrayList<>();
    for (Case row : rows) {
      List<InputValue> inputs = row.inputs().get();
      for (int i = 0; i < inputs.size(); i++) {
        if (columns.size() == i) {
          columns.add(new ArrayList<>());
        }
        columns.get(i).add(inputs.get(i));
      }
    }
    return columns;
  }
}
