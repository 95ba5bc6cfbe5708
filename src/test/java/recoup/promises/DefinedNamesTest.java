package recoup.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.xmlbeans.XmlException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;

/** Each template keeps its released names. One cell stays one cell, and a range a range. */
class DefinedNamesTest {
  static Stream<Arguments> released() throws IOException {
    return Surface.parse(Files.readAllLines(Answer.RELEASED.resolve("names.txt")))
        .entrySet()
        .stream()
        .map(
            (Map.Entry<String, List<String>> line) -> Arguments.of(line.getKey(), line.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("released")
  void areStillThere(String subject, List<String> released) throws IOException, XmlException {
    String[] templateAndShape = subject.split(" ");
    try (ZipFile file = new ZipFile(Path.of("workbooks", templateAndShape[0] + ".xlsx").toFile())) {
      Map<String, String> shapes =
          WorkbookDocument.Factory.parse(file.getInputStream(file.getEntry("xl/workbook.xml")))
              .getWorkbook()
              .getDefinedNames()
              .getDefinedNameList()
              .stream()
              .filter(name -> released.contains(name.getName()))
              .collect(Collectors.toMap(CTDefinedName::getName, DefinedNamesTest::shape));
      assertThat(released)
          .as("released, so users depend on them: bring them back rather than edit the list")
          .isNotEmpty()
          .allSatisfy(name -> assertThat(shapes.get(name)).as(name).isEqualTo(templateAndShape[1]));
    }
  }

  private static String shape(CTDefinedName name) {
    AreaReference area = new AreaReference(name.getStringValue(), SpreadsheetVersion.EXCEL2007);
    return area.getFirstCell().equals(area.getLastCell()) ? "cells" : "ranges";
  }
}
