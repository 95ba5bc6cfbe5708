package recoup.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.testing.Nist;
import recoup.testing.RealData;

/** Against NIST's certified results for {@code y = b1·(1 - exp(-b2·x))}, from both its starts. */
class NonlinearLeastSquaresTest {
  private record Saturation(List<double[]> data) implements NonlinearLeastSquares.Problem {
    @Override
    public int rows() {
      return data.size();
    }

    @Override
    public double residual(int row, double[] b, double[] gradient) {
      double x = data.get(row)[1];
      gradient[0] = -Math.expm1(-b[1] * x);
      gradient[1] = b[0] * x * Math.exp(-b[1] * x);
      return data.get(row)[0] - b[0] * gradient[0];
    }
  }

  @ParameterizedTest
  @CsvSource({"Misra1a, 0", "Misra1a, 1", "BoxBOD, 0", "BoxBOD, 1"})
  void reachesTheCertifiedValuesToSixDigits(String name, int start) throws IOException {
    // Each parameter's line holds two starts, the certified value and its standard deviation.
    List<double[]> b =
        Files.readAllLines(RealData.file("nist/" + name + ".dat")).stream()
            .filter(line -> line.matches("\\s*b\\d =.*"))
            .map(
                line ->
                    Arrays.stream(line.replaceFirst(".*=", "").trim().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    NonlinearLeastSquares fit =
        NonlinearLeastSquares.solve(
                new Saturation(Nist.read(name).rows()), b.get(0)[start], b.get(1)[start])
            .orElseThrow();
    for (int j = 0; j < 2; j++) {
      assertThat(fit.parameters()[j]).isCloseTo(b.get(j)[2], withinPercentage(1e-5));
      assertThat(Math.sqrt(fit.covariance().getEntry(j, j)))
          .isCloseTo(b.get(j)[3], withinPercentage(1e-4));
    }
  }

  @Test
  void aStraightLineHasNoBestSaturatingCurve() {
    List<double[]> line = List.of(new double[] {1, 1}, new double[] {2, 2}, new double[] {3.1, 3});
    assertThat(NonlinearLeastSquares.solve(new Saturation(line), 5, 0.2)).isEmpty();
  }
}
