package recoup.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;

/**
 * One of NIST's Statistical Reference Datasets for linear regression.
 *
 * @param rows the response, then the predictors
 * @param certified each parameter's estimate and standard deviation
 */
public record Nist(List<double[]> rows, List<double[]> certified) {
  private static final int FIRST_DATA_LINE = 60;

  public static Nist read(String name) throws IOException {
    List<String> lines = Files.readAllLines(RealData.file("nist/" + name + ".dat"));
    return new Nist(
        lines.stream()
            .skip(FIRST_DATA_LINE)
            .filter(line -> !line.isBlank())
            .map(Nist::numbers)
            .toList(),
        lines.stream()
            .limit(FIRST_DATA_LINE)
            .filter(line -> line.matches("\\s*B\\d+\\s+[-\\d].*"))
            .map(line -> numbers(line.replaceFirst("B\\d+", "")))
            .toList());
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.trim().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
