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
  private static final String KEY = "template";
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

  /** Offers whatever workbooks are installed, and opens a copy of one. */
  static void openTemplate(Spreadsheet book, Prompts prompts, Path installed) {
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
    Form form =
        new Form(
            Command.TEMPLATES.title(),
            "Each workbook works through one method, and then takes your own data. You get an"
                + " untitled copy.",
            List.of(Form.Question.choice("", KEY, "", names)),
            "Open");
    book.openCopy(folder.resolve(prompts.ask(form).get(KEY) + ENDING));
  }
}
