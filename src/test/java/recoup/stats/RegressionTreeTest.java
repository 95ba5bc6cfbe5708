package recoup.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Against scikit-learn 1.2.1's DecisionTreeRegressor. The fixtures' make.py says how they were
 * made.
 */
class RegressionTreeTest {
  private static final int GROWN_ON = 400;

  @ParameterizedTest
  @CsvSource({"0, 4, 30", "1, 6, 10"})
  void predictsAsScikitLearnDoes(int which, int maxDepth, int minLeaf) throws IOException {
    List<double[]> rows = read("tree.csv");
    double[][] columns =
        IntStream.range(0, 5)
            .mapToObj(c -> rows.stream().limit(GROWN_ON).mapToDouble(row -> row[c]).toArray())
            .toArray(double[][]::new);
    RegressionTree tree =
        RegressionTree.grow(Arrays.copyOf(columns, 4), columns[4], maxDepth, minLeaf);
    assertThat(rows.stream().mapToDouble(tree::predict).toArray())
        .hasSize(500)
        .containsExactly(rows.stream().mapToDouble(row -> row[5 + which]).toArray(), within(1e-10));
    assertThat(IntStream.range(0, 4).mapToDouble(tree::importance).toArray())
        .containsExactly(
            read("tree-importance.csv").stream().mapToDouble(row -> row[which]).toArray(),
            within(1e-10));
  }

  @Test
  void roundingErrorsAreNoReasonToSplit() {
    assertThat(
            RegressionTree.grow(new double[][] {{1, 2}}, new double[] {0.3, 0.1 + 0.2}, 4, 1)
                .split())
        .isEmpty();
  }

  private static List<double[]> read(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/lgd", name)).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
