package recoup.table.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;
import recoup.table.unit.Heading;
import recoup.table.unit.Measure;
import recoup.testing.Run;
import recoup.testing.TestBook;
import recoup.testing.Untidy;

/** Files as other programs and people leave them. Values are NumPy's, or hand arithmetic. */
class UntidyFilesTest {
  private static final String HEADER = "make,model,age_months,price\n";

  /** Forty rows on the line 30,000 - 200 t. */
  private static final String ROWS =
      IntStream.range(0, 40)
          .mapToObj(i -> "Acme,City," + 3 * i + "," + (30_000 - 600 * i) + "\n")
          .collect(Collectors.joining());

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "strict-ooxml.xlsx, 20808.578855",
    "inline-string-with-v.xlsx, 20808.578855",
    "price-in-lakhs.csv, 600000",
    "lakh-text.csv, 600000",
    "registration-date.csv, 18000"
  })
  void fitsAnIndexOfAllItsRows(String name, double at60) {
    assertThat(fit("ve", Untidy.file(name)).ok().err()).doesNotContain("dropped", "under 200");
    assertThat(valueAt60()).isCloseTo(at60, within(1e-5));
    assertThat(calc().with("data", Untidy.file(name)).number("VE_INDEXVALUE(VE_FIT(data),60)"))
        .isCloseTo(at60, within(1e-5));
  }

  @Test
  void readsTheSharedTextsAndDateFormatsOfAStrictWorkbook() throws IOException {
    TestBook book = new TestBook().values("A1", cells("make,date", "Acme,45306"));
    book.cell("B2").setCellStyle(book.poi().createCellStyle());
    book.cell("B2").getCellStyle().setDataFormat((short) 14);
    Path strict =
        rewritten(
            book.save(folder.resolve("plain.xlsx")),
            xml ->
                xml.replace(
                        "schemas.openxmlformats.org/spreadsheetml/2006",
                        "purl.oclc.org/ooxml/spreadsheetml")
                    .replace(
                        "schemas.openxmlformats.org/officeDocument/2006",
                        "purl.oclc.org/ooxml/officeDocument"));

    assertThat(Grid.copyOf(TableFiles.open(strict, Options.NONE, Progress.NONE)).stream())
        .containsExactly("make", "date", "Acme", "2024-01-15");
  }

  @Test
  void aMergedCellHoldsForAllItsRows() {
    Grid loans = TableFiles.load(Untidy.file("merged-make.xlsx"), Options.NONE);
    assertThat(IntStream.range(1, 5).mapToObj(row -> loans.get(row, 0)))
        .containsExactly("FORD", "FORD", "DODGE", "DODGE");
  }

  @Test
  void aMergedTitleOrHeaderIsNotRepeated() {
    TestBook book =
        new TestBook()
            .values("A1", cells(("Sales\n" + HEADER + ",,months,$\n" + ROWS).split("\n")));
    for (String area : List.of("A1:D1", "A2:A3", "B2:B3")) {
      book.poi().getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(area));
    }
    assertThat(fit("ve", book.save(folder.resolve("two-lines.xlsx"))).ok().err())
        .doesNotContain("dropped");
    assertThat(valueAt60()).isCloseTo(18_000, within(1e-6));
  }

  @Test
  void hiddenRowsAreFittedWithAWarning() {
    assertThat(fit("twostage", Untidy.file("filtered.xlsx")).ok().err())
        .contains("30 rows used")
        .containsPattern("warning: .*filtered.xlsx has 15 hidden rows");
  }

  @Test
  void aSecondTableInASheetIsRefused() {
    Run run = fit("twostage", Untidy.file("two-tables.xlsx"));
    assertThat(run.exit()).isOne();
    assertThat(run.err()).contains("Row 34 (LTV band, Assumed)", "second table");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\nMarque,Type,Term,Guide\n",
        ",,,\nForecast for 2027\nMarque,Type,Term,Guide\n",
        "Forecast\nMarque,Type,Term,Guide\n",
        "Brand,Vehicle model,Months old,Sale price\n"
      })
  void aSecondTableInTextIsRefused(String between) throws IOException {
    Run run = fit("ve", write("a.csv", HEADER + ROWS + between + "Acme,City,36,5\n"));
    assertThat(run.exit()).isOne();
    assertThat(run.err()).contains("second table");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\nPrepared by,Risk\nVersion,2\n",
        "\nStatistic,,,Value\nMedian,,,18300\n",
        "\nAcme\nAcme,City,60,18000\n",
        "\nAcme,City,n/a,n/a\nAcme,City,60,18000\n"
      })
  void notesAndGroupsAreNoSecondTable(String under) throws IOException {
    fit("ve", write("a.csv", HEADER + ROWS + under)).ok();
    assertThat(valueAt60()).isCloseTo(18_000, within(1e-6));
  }

  @Test
  void aRowOfWordsThatMayBeAHeaderBringsAWarning() throws IOException {
    assertThat(
            fit(
                    "ve",
                    write("a.csv", HEADER + ROWS + "Marque,Type,Term,Guide\nAcme,City,60,18000\n"))
                .ok()
                .err())
        .contains("warning: Row 42 has only words");
  }

  @Test
  void aZipGivesItsTablesAndSaysWhatItLeft() {
    Path zip = Untidy.file("zip-with-script.zip");
    assertThat(fit("twostage", zip, "--option", "ltv=LTV_now", "--option", "lgd=loss").ok().err())
        .contains("30 rows used", "not taken for data: helper.py");
    assertThat(fit("ve", zip).err()).contains("loans.csv in zip-with-script.zip: ");
  }

  @Test
  void aMessageAboutOneOfSeveralFilesNamesIt() throws IOException {
    Path good = write("good.csv", HEADER + ROWS);
    Map.of(
            "make,age_months\nAcme,12\n",
            "odd.csv: The table has no column for value",
            "",
            "odd.csv: The table is empty",
            HEADER + "Acme,City,12,#REF!\n",
            "odd.csv: price in row 2",
            HEADER + "Acme,City,12,soon\n",
            "first in odd.csv: row 2",
            HEADER + "Acme,City,12,9000\nTotal,,,9000\n",
            "odd.csv: Rows of totals",
            "age_months,price\n12,9000\n",
            "odd.csv: The table has no make column")
        .forEach(
            (text, message) ->
                assertThat(fit("ve", good, write("odd.csv", text)).err()).contains(message));
  }

  /** The file is a saved index that LibreOffice opened in its default encoding, and saved. */
  @Test
  void aModelOpenedInTheWrongEncodingLoadsWithItsAccents() {
    assertThat(
            calc()
                .with("m", Untidy.file("model-opened-in-calc.xlsx"))
                .number("VE_INDEXVALUE(m,60,,,\"Citro\u00ebn\",\"Tourer\")"))
        .isCloseTo(33_914.264087, within(1e-4));
  }

  @Test
  void warnsOfDatesThatHaveLostTheirMonths() throws IOException {
    String text = Files.readString(Untidy.file("month-in-minutes.csv"));
    assertThat(fit("ve", Untidy.file("month-in-minutes.csv")).ok().err())
        .contains("warning: Every date in the column date, over 2 years, is in January", "minutes");
    assertThat(fit("ve", write("a.csv", text.replace("/2021", "/2020"))).ok().err())
        .contains("is in January", "minutes");
    assertThat(
            fit("ve", write("a.csv", text.replace("/2021", "/2020").replace(" 0:", " 9:")))
                .ok()
                .err())
        .doesNotContain("January");
    assertThat(fit("ve", write("a.csv", text.replace("1/3/2020", "2/3/2020"))).ok().err())
        .doesNotContain("January");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price | 7,80,000 | 780000",
        "price | Rs. 1,23,45,678.50 | 12345678.5",
        "price | \u20b9 7,80,000/- | 780000",
        "price | 1.2 Crore | 12000000",
        "price | 1.2 Cr | 12000000",
        "price | \u20b97.125 lakhs* | 712500",
        "price | 95,000 | 95000",
        "price_in_lacs | 7.8 Lakh | 780000",
        "Price (Rs. Cr) | 1.25 | 12500000",
        "Price (INR crores) | 1.25 | 12500000"
      })
  void readsIndianAmounts(String header, String amount, double expected) {
    Grid column = Grid.of(new Object[][] {{amount}, {"2.5 Lakh"}});
    assertThat(money(column, header).number(amount)).isCloseTo(expected, within(1e-6));
  }

  @Test
  void aCreditIsNoCrore() {
    assertThat(money(Grid.single("50.00 Cr"), "balance").number("50.00 Cr")).isNaN();
  }

  private static Notation money(Grid column, String header) {
    return Notation.ofColumn(column, 0, Heading.of(header).conversion(Measure.MONEY), Options.NONE);
  }

  private Run fit(String kind, Object... arguments) {
    List<Object> line = new ArrayList<>(List.of("fit", kind, "-o", folder.resolve("model.csv")));
    line.addAll(List.of(arguments));
    return recoup(line.toArray());
  }

  private double valueAt60() {
    return calc().with("m", folder.resolve("model.csv")).number("VE_INDEXVALUE(m,60)");
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path rewritten(Path book, UnaryOperator<String> change) throws IOException {
    Path copy = folder.resolve("rewritten.xlsx");
    try (ZipFile in = new ZipFile(book.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry : in.stream().toList()) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(change.apply(xml).getBytes(StandardCharsets.UTF_8));
      }
    }
    return copy;
  }
}
