package recoup.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected groups are counted by hand. */
class SpreadCounterTest {
  private static FittedSpread of(String input, DoubleStream values) {
    SpreadCounter counter = new SpreadCounter(input);
    values.forEach(counter::add);
    return counter.spread().orElseThrow();
  }

  @Test
  void numbersPartIntoTenthsInAnyOrder() {
    FittedSpread spread = of("x", IntStream.range(-500, 500).asDoubleStream());

    assertThat(spread.bands().stream().map(FittedRange::high))
        .containsExactly(-401.0, -301.0, -201.0, -101.0, -1.0, 99.0, 199.0, 299.0, 399.0, 499.0);
    assertThat(spread.rows().subList(0, 10)).containsOnly(100L);
    assertThat(spread.dense()).contains(new FittedRange("x", -471, 470));
    assertThat(DoubleStream.of(-9e9, -401, -400.5, 9e9, Double.NaN).mapToInt(spread::place))
        .containsExactly(0, 0, 1, 9, 10);
    assertThat(of("x", IntStream.range(0, 1000).mapToDouble(i -> i * 377 % 1000 - 500)))
        .isEqualTo(spread);
  }

  @Test
  void theRowsCountedFallInTheGroupsThatCountedThem() {
    double[] values = IntStream.range(1, 20_000).mapToDouble(i -> Math.sqrt(i) / 7).toArray();
    FittedSpread spread = of("x", DoubleStream.of(values));
    long[] placed = new long[spread.rows().size()];
    DoubleStream.of(values).forEach(x -> placed[spread.place(x)]++);

    assertThat(placed).containsExactly(spread.rows().toArray(Long[]::new));
    // The outer hundredths are 199 rows each.
    assertThat(spread.dense().orElseThrow().low()).isBetween(values[197], values[199]);
  }

  @Test
  void aRareValueOfAFlagHasItsOwnGroup() {
    FittedSpread spread =
        of("flag", IntStream.range(0, 103).mapToDouble(i -> i < 3 ? Double.NaN : i < 8 ? 0 : 1));

    assertThat(spread.rows()).containsExactly(5L, 95L, 3L);
  }

  @Test
  void agesOfAnotherSeasonFallInTheSameYears() {
    FittedSpread spring =
        of("age_months", IntStream.range(0, 300).mapToDouble(i -> 12 * (i % 3 + 2) + i % 4));

    assertThat(spring.rows()).containsExactly(100L, 100L, 100L, 0L);
    assertThat(DoubleStream.of(35, 35.5, 36, 47).mapToInt(spring::place))
        .containsExactly(0, 0, 1, 1);
  }

  @Test
  void textsKeepTheirTenCommonestWhateverTheirCase() {
    SpreadCounter counter = new SpreadCounter("make");
    IntStream.rangeClosed(1, 11).forEach(i -> counter.add("M" + i, i));
    counter.add("m11", 4);
    counter.add("a|b", 20);
    FittedSpread spread = counter.spread().orElseThrow();

    assertThat(spread.levels()).hasSize(10).startsWith("a/b", "M11");
    assertThat(spread.rows()).startsWith(20L, 15L).endsWith(3L, 1L + 2L);
    assertThat(spread.place("A|B")).isZero();
    assertThat(spread.place("new")).isEqualTo(10);
  }

  @Test
  void watchesCountEachOfTheirMonths() {
    SpreadCounter counter = new SpreadCounter("x");
    counter.addWatches(2, i -> 1 + i, i -> 2);

    assertThat(counter.spread().orElseThrow().rows()).containsExactly(1L, 2L, 1L, 0L);
  }
}
