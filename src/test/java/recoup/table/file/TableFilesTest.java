package recoup.table.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;

class TableFilesTest {
  private static final String TEXT = "make,value\nCitroën,1250.5\nKia,980\n";
  private static final Object[][] CELLS = {{"make", "value"}, {"Citroën", 1250.5}, {"Kia", 980.0}};

  @TempDir Path folder;

  private Object[][] load(byte[] bytes) throws IOException {
    return TableFiles.load(Files.write(folder.resolve("data"), bytes), Options.NONE).toArray();
  }

  private Object[][] load(String text) throws IOException {
    return load(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
  void readsCommonEncodings(String encoding) throws IOException {
    assertThat(load(TEXT.getBytes(encoding))).isDeepEqualTo(CELLS);
  }

  @Test
  void readsCommonDialects() throws IOException {
    String german = TEXT.replace(',', ';').replace('.', ',');
    for (String text :
        List.of(
            "\ufeff" + TEXT,
            TEXT.replace("\n", "\r\n"),
            TEXT.replace(',', '\t'),
            TEXT.replace(',', '|'),
            german,
            "sep=;\r\n" + german)) {
      assertThat(load(text)).as(text).isDeepEqualTo(CELLS);
    }
  }

  @Test
  void readsGzipAndZip() throws IOException {
    var gzip = new java.io.ByteArrayOutputStream();
    var zip = new java.io.ByteArrayOutputStream();
    try (var first = new GZIPOutputStream(gzip);
        var second = new ZipOutputStream(zip)) {
      first.write(TEXT.getBytes(StandardCharsets.UTF_8));
      second.putNextEntry(new ZipEntry("sales.csv"));
      second.write(TEXT.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(load(gzip.toByteArray())).isDeepEqualTo(CELLS);
    assertThat(load(zip.toByteArray())).isDeepEqualTo(CELLS);
    assertThatThrownBy(() -> load(Arrays.copyOf(gzip.toByteArray(), 30)))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("Cannot read");
  }

  @Test
  void refusesWhatItCannotBeSureOf() {
    assertThatThrownBy(() -> load("make,value\nKia,980\nFord,28,060\n"))
        .hasMessageContaining("Row 3", "more fields");
    assertThatThrownBy(() -> load("age\tvalue\n12\t21.500\n24\t19.250\n"))
        .hasMessageContaining("decimal=comma");
    assertThatThrownBy(() -> load("age;value\n12;21.500\n24;19.250\n"))
        .hasMessageContaining("decimal=comma");
    assertThatThrownBy(() -> load("make,value\nKia,\"980\nFord,1\nFord,2\nFord,3\n"))
        .hasMessageContaining("Row 2", "quotation mark");
    assertThatThrownBy(() -> load(new byte[] {1, 2, 0, 0, 3}))
        .hasMessageContaining("not a table that Recoup reads");
    assertThatThrownBy(() -> TableFiles.load(folder.resolve("none.csv"), Options.NONE))
        .hasMessageContaining("no such file");
  }

  @Test
  void refusesEncodingsThatWouldGarbleNames() throws IOException {
    String mixed =
        new String(TEXT.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
            + "Citroën,1\n";
    assertThatThrownBy(() -> load(mixed.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("mixes UTF-8", "line 4");
    assertThatThrownBy(() -> load("make,value\nЛада,1\n".getBytes("windows-1251")))
        .hasMessageContaining("encoding=windows-1251");
    assertThat(
            TableFiles.load(folder.resolve("data"), Options.parse("encoding=windows-1251"))
                .get(1, 0))
        .isEqualTo("Лада");
  }

  @Test
  void findsTheOneTableInAWorkbookAndShiftsDatesFrom1904() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      book.getCTWorkbook().getWorkbookPr().setDate1904(true);
      book.createSheet("Cover").createRow(0).createCell(0).setCellValue("Auction report");
      for (String name : List.of("Sales", "Other")) {
        Sheet sheet = book.createSheet(name);
        sheet.createRow(2).createCell(1).setCellValue("date");
        sheet.getRow(2).createCell(2).setCellValue("value");
        Cell date = sheet.createRow(3).createCell(1);
        date.setCellValue(LocalDate.of(2014, 12, 16));
        date.setCellStyle(book.createCellStyle());
        date.getCellStyle().setDataFormat((short) 14);
        sheet.getRow(3).createCell(2).setCellValue(40_527);
        WholeFile.write(name.equals("Sales") ? file : folder.resolve("two.xlsx"), book::write);
      }
    }
    assertThat(TableFiles.load(file, Options.NONE).line(3)).containsExactly("", 41_989.0, 40_527.0);
    CellSource streamed = TableFiles.open(file, Options.NONE, Progress.NONE);
    assertThat(Grid.copyOf(streamed).line(3)).containsExactly("", "2014-12-16", 40_527.0);
    assertThatThrownBy(() -> Notation.ofColumn(streamed, 2, Options.NONE).date(40_527.0))
        .hasMessageContaining("date_system=1904");
    assertThatThrownBy(() -> TableFiles.load(folder.resolve("two.xlsx"), Options.NONE))
        .hasMessageContaining("sheet=Sales");
    assertThat(TableFiles.load(folder.resolve("two.xlsx"), Options.parse("sheet=other")).get(2, 1))
        .isEqualTo("date");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.xlsx"})
  void whatIsWrittenReadsBackTheSame(String name) throws IOException {
    Object[][] cells = {
      {"=1+1", "@SUM(A1)", "'=x", "-", "#N/A"}, {0.1 + 0.2, -1e-300, "007", "a,\"b\"\nc", "Škoda"}
    };
    Path file = folder.resolve(name);
    TableWriter.write(Grid.of(cells), file);
    assertThat(TableFiles.load(file, Options.NONE).toArray()).isDeepEqualTo(cells);
    assertThat(
            name.endsWith(".xlsx") || Files.readString(file).startsWith("\uFEFF'=1+1,'@SUM(A1),"))
        .isTrue();
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("model.csv"), "old");
    assertThatThrownBy(
            () ->
                WholeFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("model.csv");
  }
}
