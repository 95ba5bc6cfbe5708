package recoup.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Locale;
import java.util.TimeZone;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.LocaleUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.TestBook;

/** Excel's own functions where POI's differ. The files of cases say where their values are from. */
class BuiltinsTest {
  private static final String SPREADSHEET_XML =
      "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

  private final TestBook book = new TestBook();

  @BeforeEach
  void fill() {
    column("A", 10, 20, 20, 30);
    column("B", "Honda", "Ford", "honda civic", "a*b");
    column("C", 0.9, 1.1, 1.3, 0.3);
    column("D", 42384, 42536, 42628, 42400); // 15 January, June and September, 31 January 2016
    column("E", "48%", "21,500", "2016-01-31", "1-29");
    column("F", 5, "5", "abc", true);
    book.values("G1", Grid.single(1.0))
        .values("G3", Grid.single(4.0))
        .values("G4", Grid.single(7.0));
    column("H", "make", "Honda", "Ford", "Honda Civic");
    column("I", "ltv", 0.9, 1.1, 1.3);
    column("J", "make", "Honda");
    column("K", "ltv", ">100%");
    column("L", "ltv", ">1,1");
    column("M", "other", true);
    column("N", "1-29", "30-59", "60+", "1-29");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/headless/answers.txt", delimiter = '|', quoteCharacter = '`')
  void givesExcelsAnswer(String formula, String expected) {
    Book.Result result = recalculate(formula);
    Object value = result.get("X9").get(0, 0);

    assertThat(result.problems()).noneMatch(p -> p.description().contains("not recalculated"));
    if (value instanceof Double x) {
      assertThat(x).isCloseTo(Double.parseDouble(expected), within(1e-10 * Math.abs(x)));
    } else {
      assertThat(value instanceof String ? "\"" + value + "\"" : Cells.text(value))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/headless/refusals.txt", delimiter = '|', quoteCharacter = '`')
  void keepsTheSavedValueWhereExcelsAnswerIsNotKnown(String formula, String reason) {
    column("Y", 14);
    book.formula("Y1", "IFERROR(2*X9,0)");
    Book.Result result = recalculate(formula);

    assertThat(result.get("X9").stream()).containsExactly(7.0);
    assertThat(result.get("Y1").stream()).containsExactly(14.0);
    assertThat(result.problems().stream().map(Book.Problem::description))
        .hasSize(2)
        .allMatch(line -> line.startsWith("not recalculated"))
        .anyMatch(line -> line.contains(reason));
  }

  /** Hand arithmetic: 10, 20, 20 and 30 without the second. */
  @Test
  void aSubtotalLeavesOutFilteredRowsButOtherHiddenOnesOnlyIfAsked() {
    XSSFSheet sheet = book.poi().getSheetAt(0);
    sheet.getRow(1).setZeroHeight(true);
    sheet.setAutoFilter(CellRangeAddress.valueOf("A1:A4"));
    book.formula("X8", "SUBTOTAL(109,A1:A4)");
    assertThat(recalculate("SUBTOTAL(9,A1:A4)").get("X8:X9").stream()).containsExactly(60.0, 80.0);

    try (XmlCursor filter = sheet.getCTWorksheet().getAutoFilter().newCursor()) {
      filter.toEndToken();
      filter.beginElement("filterColumn", SPREADSHEET_XML);
      filter.beginElement("filters", SPREADSHEET_XML);
    }
    assertThat(new Book(book.poi()).recalculate().get("X8:X9").stream())
        .containsExactly(60.0, 60.0);

    sheet.setAutoFilter(CellRangeAddress.valueOf("A3:A4"));
    assertThat(new Book(book.poi()).recalculate().problems())
        .singleElement()
        .asString()
        .contains("X9", "a filter may have hidden");
  }

  @Test
  void precisionAsDisplayedIsRefused() {
    book.poi().getCTWorkbook().addNewCalcPr().setFullPrecision(false);
    assertThatThrownBy(() -> recalculate("1/3")).hasMessageContaining("precision as displayed");
  }

  /** LibreOffice's values in English. Samoa's clocks skipped 30 December 2011, day 40907. */
  @Test
  void theLocaleAndTheTimeZoneChangeNothingAndAreLeftAsTheyWere() {
    Locale locale = Locale.forLanguageTag("tr-TR");
    TimeZone zone = TimeZone.getTimeZone("Pacific/Apia");
    LocaleUtil.setUserLocale(locale);
    LocaleUtil.setUserTimeZone(zone);
    try {
      String formula =
          "TEXT(42400,\"mmm-yy \")&TEXT(0.4567,\"0.0% \")&FIXED(1234.5)&PROPER(\" istanbul \")"
              + "&DAY(40907)&\" \"&DATE(2011,12,30)";
      assertThat(recalculate(formula).get("X9").stream())
          .containsExactly("Jan-16 45.7% 1,234.50 Istanbul 30 40907");
      assertThat(LocaleUtil.getUserLocale()).isEqualTo(locale);
      assertThat(LocaleUtil.getUserTimeZone()).isEqualTo(zone);
    } finally {
      LocaleUtil.resetUserLocale();
      LocaleUtil.resetUserTimeZone();
    }
  }

  private Book.Result recalculate(String formula) {
    book.values("X9", Grid.single(7.0)).formula("X9", formula);
    return new Book(book.poi()).recalculate();
  }

  private void column(String letter, Object... cells) {
    book.values(
        letter + "1",
        Grid.of(Arrays.stream(cells).map(cell -> new Object[] {cell}).toArray(Object[][]::new)));
  }
}
