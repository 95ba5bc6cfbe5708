package recoup.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static recoup.testing.Run.recoup;
import static recoup.xlsx.SoundWorkbook.assertOpensWithoutRepair;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The workbooks that Recoup writes have none of the known causes of Excel's repair prompt. */
class NoRepairTest {
  private static final String SHEET = "xl/worksheets/sheet2.xml";
  private static final String BOOK = "xl/workbook.xml";

  @TempDir private Path folder;

  @ParameterizedTest
  @MethodSource("recoup.templates.Templates#names")
  void template(String name) {
    assertOpensWithoutRepair(Path.of("workbooks", name + ".xlsx"));
  }

  @Test
  void whatTheCommandLineSaves() throws IOException {
    Path data = folder.resolve("data.xlsx");
    Path model = folder.resolve("model.xlsx");
    Path scored = folder.resolve("scored.xlsx");
    Path recalculated = folder.resolve("recalculated.xlsx");
    Path book =
        Files.writeString(
            folder.resolve("book.csv"), "make,age_months,note\nHonda,24, \u0001<&\nHonda,old,=1\n");
    recoup("sample", "appraisals", "--rows", 300, "-o", data).ok();
    recoup("fit", "ve", data, "-o", model).ok();
    assertThat(recoup("score", model, book, "-o", scored).err()).contains("not scored");
    recoup("recalc", "workbooks/addin-check.xlsx", "-o", recalculated).ok();
    Stream.of(data, model, scored, recalculated).forEach(SoundWorkbook::assertOpensWithoutRepair);
  }

  static Stream<Arguments> damage() {
    return Stream.of(
        arguments(SHEET, "<sheetData>", "<mergeCells/><sheetData>", "breaks the schema"),
        arguments("xl/charts/chart1.xml", "<c:plotArea>", "<c:plotArea><c:x/>", "the schema"),
        arguments("xl/styles.xml", "<sz val=\"", "<sz val=\"big", "breaks the schema"),
        arguments(SHEET, "</sheetData>", "", "is not XML"),
        arguments(BOOK, "r:id=\"", "r:id=\"x", "not listed"),
        arguments("xl/_rels/workbook.xml.rels", "sheet2.xml", "gone.xml", "missing"),
        arguments("[Content_Types].xml", "/xl/styles.xml", "/xl/other.xml", "no content type"),
        arguments(SHEET, "</f>", "+1".repeat(4100) + "</f>", "over 8192"),
        arguments(SHEET, "</f>", "&amp;\"" + "a".repeat(256) + "\"</f>", "over 255 characters"),
        arguments(SHEET, "</f>", "+N(".repeat(65) + 1 + ")".repeat(65) + "</f>", "nesting"),
        arguments(SHEET, "</f>", "+SUM(1" + ",1".repeat(255) + ")</f>", "255 arguments"),
        arguments(SHEET, "</f>", "+_xlfn.XLOOKUP(1,A1,A1)</f>", "Excel 2019"),
        arguments(SHEET, "</f>", "+TEXTJOIN(1,1,1)</f>", "Excel 2019"),
        arguments(SHEET, "<formula1>.*?<", "<formula1>\"" + "a,".repeat(128) + "\"<", "a list"),
        arguments(SHEET, " error=\"", " error=\"" + "a".repeat(255), "validation's error"),
        arguments(SHEET, "t=\"n\"(.*?)<v>.*?<", "t=\"n\"$1<v>NaN<", "number that is none"),
        arguments(SHEET, "<c r=\"A1\"", "<c r=\"A99\"", "out of order"),
        arguments(BOOK, "<definedName name=\".*?\"", "<definedName name=\"ltv1\"", "not allowed"),
        arguments(BOOK, "(<definedName .*?</definedName>)", "$1$1", "a name twice"),
        arguments(BOOK, "name=\"Start\"", "name=\"Profit/loss\"", "sheet's name"));
  }

  @ParameterizedTest(name = "{0}: {3}")
  @MethodSource("damage")
  void aBrokenPartIsFound(String part, String pattern, String replacement, String fault)
      throws IOException {
    String name = part.contains("chart") ? "risk-index.xlsx" : "addin-check.xlsx";
    Path copy = Files.copy(Path.of("workbooks", name), folder.resolve(name));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      String sound = Files.readString(zip.getPath(part));
      assertThat(sound).containsPattern(pattern);
      Files.writeString(zip.getPath(part), sound.replaceFirst(pattern, replacement));
    }
    assertThat(SoundWorkbook.faults(copy)).anyMatch(found -> found.contains(fault));
  }
}
