package recoup.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import recoup.call.About;

/** What {@code mvn package} built, for the tests that run after it. */
public final class Packages {
  public static final Path CALC = built("recoup-calc-" + About.version() + ".oxt");
  public static final Path EXCEL = built("recoup-excel-" + About.version() + ".zip");

  private Packages() {}

  /** The names of the workbooks that the packages should hold. */
  public static List<String> workbooks() {
    return Stream.ofNullable(Path.of("workbooks").toFile().list())
        .flatMap(Arrays::stream)
        .filter(name -> name.matches("[^~].*\\.xlsx"))
        .map(name -> name.replace(".xlsx", ""))
        .toList();
  }

  private static Path built(String name) {
    return Path.of("target", name).toAbsolutePath();
  }
}
