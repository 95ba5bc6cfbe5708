package recoup.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;
import recoup.testing.Run;
import recoup.testing.TestBook;

/**
 * {@code recalc} on workbooks that other programs wrote; {@code foreign/make.py} says what they
 * hold. The losses are hand arithmetic: 1 - 0.2/ltv, for LTVs of 0.5, 0.8, 1 and 2.
 */
class ForeignBooksTest {
  private static final Path FOLDER = Path.of("src/test/resources/foreign");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"xlsxwriter.xlsm", "openpyxl.xlsx", "libreoffice.xlsx"})
  void changesNothingButTheCellsValues(String name) throws Exception {
    Path saved = folder.resolve(name);
    recoup("recalc", FOLDER.resolve(name), "--set", "rr=0.2", "-o", saved);

    Map<String, List<String>> after = parts(saved);
    parts(FOLDER.resolve(name))
        .forEach((part, content) -> assertThat(after.get(part)).as(part).isEqualTo(content));
    Grid cells = TableFiles.load(saved, Options.parse("sheet=Loans"));
    assertThat(IntStream.range(1, 5).mapToObj(row -> cells.get(row, 2)))
        .containsExactly(0.6, 0.75, 0.8, 0.9);
    assertThat(IntStream.range(1, 5).mapToObj(row -> cells.get(row, 1)))
        .containsExactly(0.5, 0.8, 1.0, 2.0);
  }

  @Test
  void whatIsNotRecalculatedKeepsItsValueUntilTheFileIsOpened() throws Exception {
    Path book =
        new TestBook()
            .values("A1", Formulas.cells("1,7,14"))
            .formula("B1", "_xlfn._xlws.SORT(A1)")
            .formula("C1", "2*B1")
            .save(folder.resolve("book.xlsx"));
    Run run = recoup("recalc", book, "--set", "A1=2", "-o", book);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("Main!B1: not recalculated", "it depends on Main!B1");
    assertThat(TableFiles.load(book, Options.NONE).stream()).containsExactly(2.0, 7.0, 14.0);
    assertThat(parts(book).get("xl/workbook.xml")).contains("calcPr{fullCalcOnLoad=1}");
  }

  @Test
  void aSharedFormulaOutlivesItsFirstCell() {
    Path saved = folder.resolve("out.xlsx");
    recoup("recalc", FOLDER.resolve("openpyxl.xlsx"), "--set", "C2=9", "-o", saved).ok();

    assertThat(recoup("recalc", saved, "--set", "rr=0.2", "--show", "C2:C5").ok().numbers())
        .containsExactly(9, 0.75, 0.8, 0.9);
  }

  /** Noon on 31 January 2016 is day 42400.5, and B7 adds a day. */
  @Test
  void readsADateStoredAsIsoText() {
    assertThat(recoup("recalc", FOLDER.resolve("openpyxl.xlsx"), "--show", "B7").ok().numbers())
        .containsExactly(42401.5);
  }

  @Test
  void refusesToRenameATablesColumnUnderItsFormulas() {
    assertThat(recoup("recalc", FOLDER.resolve("libreoffice.xlsx"), "--set", "B1=x").err())
        .contains("B1 is a header of the table loans");
  }

  @Test
  void savesTextThatXmlCannotHold() throws Exception {
    Path book =
        new TestBook().formula("A1", "CHAR(1)&\"_x\"&\"0041_\"").save(folder.resolve("b.xlsx"));
    recoup("recalc", book, "-o", book).ok();

    try (ZipFile zip = new ZipFile(book.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains("<v>_x0001__x005F_x0041_</v>");
    }
  }

  /** Each part's XML elements, or else its bytes. The list of content types may be reworded. */
  private static Map<String, List<String>> parts(Path file) throws Exception {
    Map<String, List<String>> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        InputStream in = zip.getInputStream(entry);
        if (!name.matches(".*\\.(xml|vml|rels)")) {
          parts.put(name, List.of(Arrays.toString(in.readAllBytes())));
        } else if (!name.startsWith("[")) {
          NodeList all =
              DocumentBuilderFactory.newDefaultNSInstance()
                  .newDocumentBuilder()
                  .parse(in)
                  .getElementsByTagName("*");
          Stream<String> elements =
              IntStream.range(0, all.getLength())
                  .mapToObj(i -> describe((Element) all.item(i)))
                  .filter(text -> !text.isEmpty());
          boolean unordered = name.endsWith(".rels") || name.startsWith("docProps");
          parts.put(name, (unordered ? elements.sorted() : elements).toList());
        }
      }
    }
    return parts;
  }

  /** An element without a cell's value, and with one spelling for what has several. */
  private static String describe(Element element) {
    String name = element.getLocalName();
    Node parent = element.getParentNode();
    String text =
        element.getElementsByTagName("*").getLength() == 0 ? element.getTextContent() : "";
    if (("c".equals(parent.getLocalName()) && name.equals("v"))
        || ("coreProperties".equals(parent.getLocalName()) && text.isEmpty())) {
      return "";
    }
    Map<String, String> attributes = new TreeMap<>();
    NamedNodeMap given = element.getAttributes();
    for (int i = 0; i < given.getLength(); i++) {
      attributes.put(
          given.item(i).getNodeName(),
          given.item(i).getNodeValue().replaceAll("^true$", "1").replaceAll("\\.0$", ""));
    }
    attributes.keySet().removeIf(key -> key.startsWith("xmlns"));
    attributes.computeIfPresent("Target", (key, path) -> path.replaceAll("^(/xl|\\.\\.)/", ""));
    if (name.equals("c")) {
      attributes.remove("t", "n");
      attributes.remove("s", "0");
    }
    // POI adds a part for shared strings to a workbook that has none.
    return attributes.containsValue("sharedStrings.xml") ? "" : name + attributes + text;
  }
}
