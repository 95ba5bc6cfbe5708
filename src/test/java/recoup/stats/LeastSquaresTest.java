package recoup.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.testing.Nist;

class LeastSquaresTest {
  /** Expected values: NIST's certified estimates and standard deviations. */
  @ParameterizedTest
  @ValueSource(strings = {"Norris", "Pontius", "Longley", "Wampler1", "Wampler4"})
  void agreesWithNistToSevenDigits(String name) throws IOException {
    Nist nist = Nist.read(name);
    int terms = nist.certified().size() - 1;
    LeastSquares squares =
        new LeastSquares(IntStream.rangeClosed(1, terms).mapToObj(k -> "x" + k).toList());
    for (double[] row : nist.rows()) {
      boolean polynomial = row.length == 2;
      squares.add(
          row[0],
          IntStream.rangeClosed(1, terms)
              .mapToDouble(k -> polynomial ? Math.pow(row[1], k) : row[k])
              .toArray());
    }
    List<Estimate> fitted = squares.solve().orElseThrow().estimates();
    assertThat(fitted).hasSizeGreaterThan(1);
    for (int k = 0; k <= terms; k++) {
      double[] certified = nist.certified().get(k);
      assertThat(fitted.get(k).value()).isCloseTo(certified[0], withinPercentage(1e-5));
      assertThat(fitted.get(k).standardError().orElseThrow())
          .isCloseTo(certified[1], within(1e-7 * (certified[1] == 0 ? 1 : certified[1])));
    }
  }

  @Test
  void hasNoSolutionWhenATermIsConstant() {
    LeastSquares squares = new LeastSquares(List.of("x"));
    for (int y = 0; y < 5; y++) {
      squares.add(y, 0.9);
    }
    assertThat(squares.solve()).isEmpty();
  }
}
