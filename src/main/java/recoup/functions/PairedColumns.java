package recoup.functions;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.call.Call;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/**
 * The two ranges that a validation compares, row by row. Rows that are blank in both are passed
 * over.
 */
final class PairedColumns {
  private final Call call;
  private final List<Field> observed;
  private final List<Field> predicted;
  private final int[] pairs;

  /** Takes the arguments of these names. */
  PairedColumns(Call call, String first, String second) {
    this.call = call;
    this.observed = call.whole(first).list();
    this.predicted = call.whole(second).list();
    if (observed.size() != predicted.size()) {
      throw Failure.value(
          "%s has %s and %s has %s; give two ranges of one size.",
          first, Words.count(observed.size(), "cell"), second, predicted.size());
    }
    this.pairs =
        IntStream.range(0, observed.size())
            .filter(i -> !observed.get(i).isBlank() || !predicted.get(i).isBlank())
            .toArray();
    if (pairs.length < 2) {
      Stream.concat(observed.stream(), predicted.stream())
          .forEach(Field::cell); // an error comes first
      throw Failure.num(
          "%s and %s have %s; give 2 or more.", first, second, Words.count(pairs.length, "pair"));
    }
  }

  double[] observed(ToDoubleFunction<Field> reader) {
    return Arrays.stream(pairs).mapToObj(observed::get).mapToDouble(reader).toArray();
  }

  double[] predicted(ToDoubleFunction<Field> reader) {
    return Arrays.stream(pairs).mapToObj(predicted::get).mapToDouble(reader).toArray();
  }

  /** The names beside their figures. {@code needs} says what an undefined one lacks. */
  Object[][] labelled(List<String> names, List<Double> figures, UnaryOperator<String> needs) {
    return call.table(
        Grid.ofRows(
            IntStream.range(0, names.size())
                .mapToObj(i -> List.of(names.get(i), defined(names.get(i), figures.get(i), needs)))
                .toList()));
  }

  private static Object defined(String name, double figure, UnaryOperator<String> needs) {
    return Double.isFinite(figure)
        ? (Object) figure
        : Failure.num("%s is undefined for these pairs; it needs %s.", name, needs.apply(name));
  }
}
