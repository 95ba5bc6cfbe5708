package recoup.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The independent program is Commons Math's R-7 percentile, which is Excel's PERCENTILE.INC. */
class PercentilesTest {
  private static Percentiles of(DoubleStream values) {
    Percentiles percentiles = new Percentiles();
    values.forEach(percentiles::add);
    return percentiles;
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "1024, 0", "1025, 0.001", "50000, 0.001"})
  void isExactOrWithinItsStatedErrorInAnyOrderOrParts(int count, double shareOfRange) {
    double[] values = new Random(count).doubles(count).map(Logit::logit).toArray();
    Percentiles drawn = of(Arrays.stream(values));
    Percentiles sorted = of(Arrays.stream(values).sorted());
    Percentiles merged =
        Percentiles.merged(
            List.of(
                of(Arrays.stream(values, 0, count / 100)),
                of(Arrays.stream(values, count / 100, count / 2)),
                of(Arrays.stream(values, count / 2, count))));
    double range =
        Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
    Percentile exact = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    for (int p = 1; p <= 100; p += 9) {
      assertThat(drawn.at(p / 100.0))
          .isCloseTo(exact.evaluate(values, p), within(1e-12 + shareOfRange * range))
          .isEqualTo(sorted.at(p / 100.0))
          .isEqualTo(merged.at(p / 100.0));
    }
  }
}
