package recoup.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Other programs that tests run. */
public final class Programs {
  private Programs() {}

  /** A program on the PATH, if it is there. */
  public static Optional<Path> find(String name) {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** A program on the PATH. Without it the test is skipped, or in CI fails. */
  public static Path require(String name) {
    need(find(name).isPresent(), name + " is not on the PATH.");
    return find(name).orElseThrow();
  }

  /** Unless the need is met, skips the test and says why, or in CI fails it. */
  public static void need(boolean met, String otherwise) {
    if (!met && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(otherwise);
    }
    if (!met) {
      System.err.println("Skipped: " + otherwise); // Maven prints only the count
    }
    assumeTrue(met, otherwise);
  }

  /** Runs a program, which must succeed, and returns all that it printed. */
  public static String run(ProcessBuilder program) {
    try {
      Path log = Files.createTempFile("recoup", ".log");
      Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      if (!process.waitFor(10, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      String output = Files.readString(log);
      Files.delete(log);
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
