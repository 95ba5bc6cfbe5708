package recoup.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's data, which tests may read but the project may not hold. */
public final class RealData {
  private static final Path FOLDER =
      Path.of(System.getenv().getOrDefault("RECOUP_DATA", "../shared/data"));

  private RealData() {}

  /** A file of the data folder. Without it the test is skipped, or in CI fails. */
  public static Path file(String name) {
    Path file = FOLDER.resolve(name).toAbsolutePath().normalize();
    if (!Files.exists(file) && "true".equals(System.getenv("CI"))) {
      throw new AssertionError("CI needs the real data, but there is no " + file);
    }
    assumeTrue(Files.exists(file), "No real data at " + file + "; set RECOUP_DATA to its folder.");
    return file;
  }
}
