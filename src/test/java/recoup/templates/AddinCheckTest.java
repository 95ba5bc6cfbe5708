package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;

/**
 * The first person to open addin-check in Excel must learn whether each family of functions loads.
 */
class AddinCheckTest {
  @Test
  void everyCategoryOfFunctionsIsCalled() throws IOException {
    StringBuilder sheets = new StringBuilder();
    try (FileSystem zip = FileSystems.newFileSystem(OpenBook.file("addin-check"));
        Stream<Path> parts = Files.list(zip.getPath("xl/worksheets"))) {
      for (Path part : parts.filter(Files::isRegularFile).toList()) {
        sheets.append(Files.readString(part));
      }
    }
    List<String> called =
        Catalogue.functions().stream()
            .filter(function -> sheets.indexOf("_xll." + function.name() + "(") >= 0)
            .map(WorksheetFunction::category)
            .toList();
    assertThat(Catalogue.functions().stream().map(WorksheetFunction::category).distinct())
        .as("give each category a check in AddinCheckBook.families")
        .isSubsetOf(called);
  }
}
