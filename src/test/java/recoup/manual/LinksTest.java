package recoup.manual;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Whatever points into the manual finds what it points to. */
class LinksTest {
  private static final Pattern PAGE_NAME = Pattern.compile("\\w[\\w/\\\\-]*\\.md\\b");

  @Test
  void everyLinkAnchorAndPictureResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      page.links().stream()
          .filter(link -> !resolves(page, link))
          .forEach(link -> broken.add(page + ": " + link));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsNoticed() {
    ManualPage page =
        new ManualPage(
            Path.of("docs/new.md"),
            "[a](install.md) ![b](none.png) [c](functions.md#ve_fit) [d](functions.md#none)"
                + " `[e](code)` [f](https://example.com)");
    assertThat(page.links().stream().filter(link -> !resolves(page, link)))
        .containsExactly("none.png", "functions.md#none");
  }

  @Test
  void everyPageAndPictureIsLinkedFromAnotherPage() throws IOException {
    List<Path> linked = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      page.links().stream()
          .map(page::fileOf)
          .filter(f -> !f.equals(page.path()))
          .forEach(linked::add);
    }
    assertThat(ManualPage.filesUnder("docs")).filteredOn(file -> !linked.contains(file)).isEmpty();
  }

  /** A page is named from the project's root, or from {@code docs}. */
  @Test
  void everyPageThatTheProductNamesExists() throws IOException {
    List<String> named = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (String folder : List.of("src/main/java", "addin", "workbooks")) {
      for (Path file : ManualPage.filesUnder(folder)) {
        for (String name : PAGE_NAME.matcher(text(file)).results().map(r -> r.group()).toList()) {
          Path page = Path.of(name.replace('\\', '/'));
          named.add(page.getFileName().toString());
          if (!Files.exists(page) && !Files.exists(Path.of("docs").resolve(page))) {
            missing.add(file + ": " + name);
          }
        }
      }
    }
    assertThat(named).contains("first-fit.md");
    assertThat(missing).isEmpty();
  }

  private static boolean resolves(ManualPage page, String link) {
    Path file = page.fileOf(link);
    int hash = link.indexOf('#');
    return Files.exists(file)
        && (hash < 0 || ManualPage.at(file).anchors().contains(link.substring(hash + 1)));
  }

  /** A workbook's text is that of its cells. Pictures have none. */
  private static String text(Path file) throws IOException {
    if (!file.toString().endsWith(".xlsx")) {
      return file.toString().endsWith(".png") ? "" : Files.readString(file, ISO_8859_1);
    }
    try (ZipFile book = new ZipFile(file.toFile())) {
      return new String(
          book.getInputStream(book.getEntry("xl/sharedStrings.xml")).readAllBytes(), ISO_8859_1);
    }
  }
}
