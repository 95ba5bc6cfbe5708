package recoup.commands;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import recoup.base.Failure;

/** The files that are installed beside {@code recoup.jar}. */
final class Bundle {

  private static final String ENDING = ".xlsx";

  private Bundle() {}

  static Path folder() {
    try {
      Path jar = Path.of(Bundle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Objects.requireNonNull(jar.getParent());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The names of the installed workbooks. */
  static List<String> workbooks(Path installed) {
    Path folder = installed.resolve("workbooks");
    List<String> names =
        Stream.ofNullable(folder.toFile().list())
            .flatMap(Arrays::stream)
            .filter(name -> name.endsWith(ENDING) && !name.startsWith("~"))
            .map(name -> name.substring(0, name.length() - ENDING.length()))
            .sorted(
                Comparator.comparing((String name) -> name.equals("addin-check"))
                    .thenComparing(name -> name))
            .toList();
    if (names.isEmpty()) {
      throw Failure.notFound(
          "There are no workbooks in %s; install Recoup's whole package again.", folder);
    }
    return names;
  }

  static Path workbook(Path installed, String name) {
    return installed.resolve("workbooks").resolve(name + ENDING);
  }
}
