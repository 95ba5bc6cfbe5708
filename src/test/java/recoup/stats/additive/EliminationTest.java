package recoup.stats.additive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected solutions and inverses are those of Commons Math's LU decomposition. */
class EliminationTest {
  private record Answer(double[] solution, double[][] cover) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 70, 150})
  void solvesAndInvertsInTwoStagesWhereverTheyPart(int kept) {
    double[][] matrix = matrix(150, 1);
    RealMatrix inverse =
        new LUDecomposition(MatrixUtils.createRealMatrix(matrix)).getSolver().getInverse();
    Answer answer = answer(matrix, kept, 1);
    assertThat(answer.solution()).containsExactly(inverse.operate(right(150)), within(1e-11));
    for (int i = 0; i < matrix.length; i++) {
      assertThat(answer.cover()[i]).containsExactly(inverse.getRow(i), within(1e-11));
    }
  }

  @Test
  void threadsChangeNoDigitOfAMatrixLargeEnoughToShare() {
    double[][] matrix = matrix(560, 1);
    Answer one = answer(matrix, 0, 1);
    Answer three = answer(matrix, 0, 3);
    assertThat(three.solution()).containsExactly(one.solution());
    assertThat(Arrays.deepEquals(three.cover(), one.cover())).isTrue();
    assertThat(MatrixUtils.createRealMatrix(matrix).operate(three.solution()))
        .containsExactly(right(560), within(1e-10));
  }

  private static Answer answer(double[][] matrix, int kept, int threads) {
    double[][] lower = Dense.corner(matrix, matrix.length);
    double[] right = right(matrix.length);
    Elimination last = new Elimination(matrix.length, kept, threads);
    // Earlier equations, with other zeros, must leave no trace.
    last.eliminate(matrix(matrix.length, 2), right.clone());
    last.eliminate(lower, right);
    Elimination first = new Elimination(kept, 0, threads);
    first.eliminate(lower, Arrays.copyOf(right, kept));
    double[][] cover = new double[matrix.length][matrix.length];
    Arrays.stream(cover).forEach(row -> Arrays.fill(row, Double.NaN)); // as if left by other work
    first.complete(cover);
    last.complete(cover);
    return new Answer(last.solution(first.solution(new double[0])), cover);
  }

  /** The ridge products of rows with four entries each, which are rarer in the later columns. */
  private static double[][] matrix(int size, int seed) {
    Random random = new Random(seed);
    double[][] matrix = MatrixUtils.createRealIdentityMatrix(size).getData();
    for (int row = 0; row < 2 * size; row++) {
      int[] columns = random.doubles(4).mapToInt(u -> (int) (size * u * u)).toArray();
      double[] values = random.doubles(4, -1, 2).toArray();
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
          matrix[columns[i]][columns[j]] += values[i] * values[j];
        }
      }
    }
    return matrix;
  }

  private static double[] right(int size) {
    return IntStream.range(0, size).mapToDouble(Math::sin).toArray();
  }
}
