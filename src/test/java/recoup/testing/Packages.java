package recoup.testing;

import java.nio.file.Path;
import recoup.call.About;

/** What {@code mvn package} built, for the tests that run after it. */
public final class Packages {
  public static final Path CALC = built("recoup-calc-" + About.version() + ".oxt");
  public static final Path EXCEL = built("recoup-excel-" + About.version() + ".zip");

  private Packages() {}

  private static Path built(String name) {
    return Path.of("target", name).toAbsolutePath();
  }
}
