package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The columns that {@code score} only passes through come out as they went in. */
class CopiedColumnsTest {
  private static final Path CASES = Path.of("src/test/resources/scoring");

  @TempDir private Path folder;

  private Path scored(Path portfolio, String name) {
    recoup("score", "DEMO ve", portfolio, "-o", folder.resolve(name)).ok();
    return folder.resolve(name);
  }

  /** The first cells of a row, as a spreadsheet shows them. Text has an apostrophe in front. */
  private static List<String> shown(Path file, int row, int columns) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      List<String> shown = new ArrayList<>();
      for (int c = 0; c < columns; c++) {
        Cell cell = book.getSheetAt(0).getRow(row).getCell(c);
        shown.add(
            (cell.getCellType() == CellType.STRING ? "'" : "")
                + new DataFormatter(Locale.US).formatCellValue(cell));
      }
      return shown;
    }
  }

  @Test
  void codesInTextStayText() throws IOException {
    Path out = scored(CASES.resolve("ids.csv"), "out.xlsx");
    assertThat(shown(out, 1, 7))
        .containsExactly("'00123", "'02134", "'12E3", "'1.10", "'Ford", "'Taurus", "72");
    assertThat(shown(out, 2, 4)).containsExactly("'124", "'90210", "'3E10", "'2.0");
  }

  @Test
  void amountsInTextBecomeNumbersThatLookTheSame() throws IOException {
    Path book =
        Files.writeString(
            folder.resolve("b.csv"),
            "balance,rate,age_months\n12000.50,4.0,72\n900.25,4.125,72\n80,1e-05,72\n");
    Path out = scored(book, "out.xlsx");
    assertThat(shown(out, 1, 2)).containsExactly("12000.50", "4.0");
    assertThat(shown(out, 2, 2)).containsExactly("900.25", "4.125");
  }

  @Test
  void aDateOfThe1904SystemStaysTheSameDay() throws IOException {
    Path file = folder.resolve("mac.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      book.getCTWorkbook().getWorkbookPr().setDate1904(true);
      Sheet sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("signed");
      sheet.getRow(0).createCell(1).setCellValue("age_months");
      sheet.createRow(1).createCell(1).setCellValue(72);
      Cell signed = sheet.getRow(1).createCell(0);
      signed.setCellValue(LocalDate.of(2024, 3, 5));
      signed.setCellStyle(book.createCellStyle());
      signed.getCellStyle().setDataFormat(book.createDataFormat().getFormat("d mmm yyyy"));
      book.write(out);
    }
    assertThat(shown(scored(file, "out.xlsx"), 1, 1)).containsExactly("5 Mar 2024");
  }

  @Test
  void aWorkbooksNumbersKeepTheirFormats() throws IOException {
    Path book = CASES.resolve("formats.xlsx");
    assertThat(shown(scored(book, "out.xlsx"), 1, 14))
        .contains("02134", "9:30", "2024-03-05 14:30")
        .isEqualTo(shown(book, 1, 14));
    assertThat(Files.readAllLines(scored(book, "out.csv")).get(1))
        .startsWith("FORD,TAURUS,72,20000,02134,0.0475,2024-03-05 14:30,9:30,");
  }
}
