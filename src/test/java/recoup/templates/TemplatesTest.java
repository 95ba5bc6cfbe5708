package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import recoup.call.Catalogue;
import recoup.layout.Staleness;
import recoup.layout.Template;
import recoup.table.grid.Grid;
import recoup.testing.Run;
import recoup.testing.TestBook;

/** The committed workbooks are those that the code describes, and are sound. */
class TemplatesTest {
  @ParameterizedTest
  @MethodSource("recoup.templates.Templates#names")
  void isFreshAndSound(String name) throws IOException {
    byte[] saved = Files.readAllBytes(OpenBook.file(name));
    // Building calculates every formula on POI, and refuses an error or a result that is cut off.
    assertThat(Staleness.difference(saved, Templates.build(name, List.of())))
        .as("%s is stale; run ./recoup templates workbooks", name)
        .isEmpty();
    assertThat(saved.length).isLessThan(2_000_000);
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(saved))) {
      assertThat(savedNumber(book, "checks_failed")).isZero();
      assertThat(savedNumber(book, "checks_passed")).isGreaterThan(5);
      assertThat(book.getForceFormulaRecalculation()).isTrue();
      String manual = Files.readString(Path.of("docs/reference/workbooks.md"));
      String section = manual.split("## `" + name + ".xlsx`")[1].split("\n## ")[0];
      for (Sheet sheet : book) {
        assertStoredAsExcelDoes(sheet);
        assertOnlyTheClockReadsTheDate(sheet);
        if (!Set.of("Start", "Checks", "Reasons").contains(sheet.getSheetName())) {
          assertThat(section).contains("| " + sheet.getSheetName() + " |");
        }
      }
    }
  }

  @Test
  void theFolderHoldsNothingElse() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("workbooks"))) {
      assertThat(files)
          .containsExactlyInAnyOrderElementsOf(
              Templates.names().stream().map(OpenBook::file).toList());
    }
  }

  @Test
  void stalenessSeesValuesFormulasAndLayoutButNotRounding() throws IOException {
    byte[] book = tiny("A1*2", 1.5, 20, "Recoup 0.1.0; host: Calc; Java 17");
    assertThat(
            Staleness.difference(
                book, tiny("A1*2", 1.5 + 1e-12, 20, "Recoup 9.0; host: Excel; Java 25")))
        .isEmpty();
    assertThat(
            Staleness.difference(
                book, tiny("A1*2", 1.501, 20, "Recoup 0.1.0; host: Calc; Java 17")))
        .isPresent();
    assertThat(
            Staleness.difference(book, tiny("A1*3", 1.5, 20, "Recoup 0.1.0; host: Calc; Java 17")))
        .isPresent();
    assertThat(
            Staleness.difference(book, tiny("A1*2", 1.5, 21, "Recoup 0.1.0; host: Calc; Java 17")))
        .isPresent();
    assertThat(Staleness.difference(book, tiny("A1*2", 1.5, 20, "Other words"))).isPresent();
    assertThat(Staleness.difference(new byte[] {1, 2}, book)).isPresent();
  }

  @Test
  void theCommandWritesOnlyWhatDiffers(@TempDir Path folder) {
    assertThat(Run.recoup("templates", folder, "risk-index").ok().err()).startsWith("Wrote");
    assertThat(Run.recoup("templates", folder, "risk-index").ok().err()).contains("is up to date");
    Run.recoup("recalc", folder.resolve("risk-index.xlsx")).ok();
    Run misspelt = Run.recoup("templates", folder, "risk-indx");
    assertThat(misspelt.exit()).isEqualTo(2);
    assertThat(misspelt.err()).contains("risk-index");
    assertThat(Run.recoup("templates", folder.resolve("absent"), "risk-index").exit()).isEqualTo(1);
  }

  private static void assertStoredAsExcelDoes(Sheet sheet) {
    Pattern bare = Pattern.compile("(?<![\\w.])(" + String.join("|", Catalogue.names()) + ")\\(");
    for (Row row : sheet) {
      for (Cell cell : row) {
        CTCellFormula formula = ((XSSFCell) cell).getCTCell().getF();
        if (formula != null && formula.getStringValue().contains("_")) {
          String text = formula.getStringValue();
          assertThat(text.replaceAll("\"[^\"]*\"", "")).doesNotContainPattern(bare);
          // Excel's limits on a formula, and on a text inside one.
          assertThat(text).hasSizeLessThan(8192);
          assertThat(Pattern.compile("\"[^\"]*\"").matcher(text).results())
              .allMatch(found -> found.group().length() <= 257);
          if (text.matches("(?is).*_xll\\..*")) {
            assertThat(formula.getT()).as(text).isEqualTo(STCellFormulaType.ARRAY);
          }
        }
      }
    }
  }

  /** Tests hold that one cell still, so none of them depends on the day on which it runs. */
  private static void assertOnlyTheClockReadsTheDate(Sheet sheet) {
    Name clock = sheet.getWorkbook().getName(Template.CLOCK);
    for (Row row : sheet) {
      for (Cell cell : row) {
        CTCellFormula formula = ((XSSFCell) cell).getCTCell().getF();
        String text = formula == null ? "" : formula.getStringValue();
        String address =
            new CellReference(
                    sheet.getSheetName(), row.getRowNum(), cell.getColumnIndex(), true, true)
                .formatAsString();
        if (clock != null && address.equals(clock.getRefersToFormula())) {
          assertThat(text).isEqualTo("TODAY()");
        } else if (!text.isEmpty()) {
          assertThat(text).as(address).doesNotContain("TODAY(", "NOW(");
        }
      }
    }
  }

  private static double savedNumber(XSSFWorkbook book, String name) {
    CellReference cell = new CellReference(book.getName(name).getRefersToFormula());
    return book.getSheet(cell.getSheetName())
        .getRow(cell.getRow())
        .getCell(cell.getCol())
        .getNumericCellValue();
  }

  private static byte[] tiny(String formula, double value, int width, String text)
      throws IOException {
    XSSFWorkbook book =
        new TestBook().values("A1", Grid.row(value, text)).formula("C1", formula).poi();
    book.getSheetAt(0).setColumnWidth(0, 256 * width);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    book.write(file);
    return file.toByteArray();
  }
}
