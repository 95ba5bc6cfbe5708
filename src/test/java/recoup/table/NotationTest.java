package recoup.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.cell.Numbers;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;

/** Expected values are the texts as a person reads them. */
class NotationTest {
  private static Notation among(String... texts) {
    return Notation.ofRange(Grid.row((Object[]) texts));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "` $21,500.00 `|21500",
        "21.500,00|21500",
        "21\u00a0500,5 €|21500.5",
        "(1,200)|-1200",
        "($1,200.50)|-1200.5",
        "-$5|-5",
        "5-|-5",
        "48%|0.48",
        "4.35 %|0.0435",
        "0,125|0.125",
        "0.125|0.125",
        "1.5e-3|0.0015",
        ".5|0.5",
        "３５．５|35.5",
        "1'234.5|1234.5",
        "1,234,567|1234567"
      })
  void readsNumbers(String text, double expected) {
    assertThat(Notation.ALONE.number(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "-",
        "NaN",
        "Infinity",
        "1e999",
        "12 cars",
        "1d",
        "0x10",
        "10²",
        "1.2.3",
        "12,34,5",
        "36 72",
        "2016-01",
        "--5",
        "5$5"
      })
  void findsNoNumber(String text) {
    assertThat(Notation.ALONE.number(text)).isNaN();
  }

  /** A space before a number sends it the long way, by the patterns. */
  @Property(seed = "1")
  void plainNumbersReadAsPaddedOnesDo(
      @ForAll @Chars({'0', '0', '1', '7', '.'}) @StringLength(max = 8) String text,
      @ForAll boolean comma) {
    assertThat((Double) Numbers.parse(text, () -> comma))
        .isEqualTo((Double) Numbers.parse(" " + text, () -> comma));
    assertThat(Numbers.markOf(text)).isEqualTo(Numbers.markOf(" " + text));
  }

  @Test
  void theOtherCellsSettleADecimalMark() {
    assertThat(among("21.500", "9.137,5").number("21.500")).isEqualTo(21_500);
    assertThat(among("21.500", "9.5").number("21.500")).isEqualTo(21.5);
    assertThat(among("1,234", "0,5").number("1,234")).isEqualTo(1.234);
    assertThatThrownBy(() -> among("0,5", "0.5").number("1,234"))
        .hasMessageContaining("decimal=comma");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2014-12-16|2014-12-16",
        "2014-12-16T23:30:00Z|2014-12-16",
        "12/16/2014|2014-12-16",
        "16/12/14 09:30|2014-12-16",
        "01.02.2014|2014-02-01",
        "16-Dec-14|2014-12-16",
        "December 16, 2014|2014-12-16",
        "Mon Mar 2 2015 08:00:00 GMT-0800 (PST)|2015-03-02",
        "Jan-95|1995-01-01",
        "16. Dez 14|2014-12-16",
        "Mrz 95|1995-03-01",
        "16-févr.-14|2014-02-16",
        "01.2016|2016-01-01",
        "201601.0|2016-01-01",
        "2022 Q3|2022-07-01",
        "201601|2016-01-01",
        "20160131|2016-01-31",
        "01/2016|2016-01-01",
        "2016-01|2016-01-01",
        "41989|2014-12-16"
      })
  void readsDates(String text, LocalDate expected) {
    assertThat(Notation.ALONE.date(text)).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2014-02-30", "13/13/2014", "201613", "2014", "0", "soon", "Foo-14"})
  void findsNoDate(String text) {
    assertThat(Notation.ALONE.date(text)).isEmpty();
  }

  @Test
  void theColumnSettlesTheOrderOfDayAndMonth() {
    assertThat(among("01/02/2024", "25/02/2024").date("01/02/2024"))
        .contains(LocalDate.of(2024, 2, 1));
    assertThat(among("01/02/2024", "02/25/2024").date("01/02/2024"))
        .contains(LocalDate.of(2024, 1, 2));
    assertThatThrownBy(() -> among("25/02/2024", "02/25/2024").date("01/02/2024"))
        .hasMessageContaining("date_order=dmy");
    assertThat(
            Notation.ofColumn(Grid.single(""), 0, Options.parse("date_order=DMY"))
                .date("01/02/2024"))
        .contains(LocalDate.of(2024, 2, 1));
  }

  @Test
  void aStrayCellDoesNotTurnThousandsIntoDecimals() {
    Object[][] table =
        IntStream.range(100, 200)
            .mapToObj(i -> new Object[] {"28," + i, i == 150 ? "3,7" : ""})
            .toArray(Object[][]::new);
    assertThatThrownBy(() -> Notation.ofColumn(Grid.of(table), 0, Options.NONE).number("28,100"))
        .hasMessageContaining("decimal=point");
    assertThatThrownBy(() -> Notation.ofRange(Grid.of(table)).number("28,100"))
        .hasMessageContaining("decimal=point");
    assertThat(
            Notation.ofColumn(Grid.of(table), 0, Options.parse("decimal=point")).number("28,100"))
        .isEqualTo(28_100);
  }

  @Test
  void dottedDatesFollowTheirColumn() {
    assertThat(among("12.25.2016", "11.01.2016").date("11.01.2016"))
        .contains(LocalDate.of(2016, 11, 1));
  }

  @Test
  void aStrayDateDoesNotTurnAColumnAndTheColumnOutweighsAnOption() {
    String[] monthly =
        IntStream.range(0, 120)
            .mapToObj(m -> (m % 12 + 1) + "/01/" + (2000 + m / 12))
            .toArray(String[]::new);
    monthly[50] = "13/01/2004";
    assertThatThrownBy(() -> among(monthly).date("2/01/2000")).hasMessageContaining("date_order");
    Grid american = Grid.of(new Object[][] {{"02/25/2024"}, {"01/02/2024"}});
    assertThat(Notation.ofColumn(american, 0, Options.parse("date_order=dmy")).date("01/02/2024"))
        .contains(LocalDate.of(2024, 1, 2));
  }

  /** 3, 4 and 5 February 2014, day first, opened month first as 2 March, 2 April and 2 May. */
  @Test
  void datesThatASpreadsheetHalfConvertedAreRefused() {
    assertThatThrownBy(
            () ->
                Notation.ofRange(Grid.row(41_700.0, 41_731.0, 41_761.0, "13/02/2014"))
                    .date("13/02/2014"))
        .hasMessageContaining("swapped");
    assertThat(
            Notation.ofRange(Grid.row(41_700.0, 41_731.0, 41_761.0, 41_989.0, "13/02/2014"))
                .date("13/02/2014"))
        .contains(LocalDate.of(2014, 2, 13));
  }

  @Test
  void serialNumbersMayCountFrom1904() {
    Notation from1904 = Notation.ofColumn(Grid.single(""), 0, Options.parse("date_system=1904"));
    assertThat(List.of(40_527.0, "40527", 20_141_216.0))
        .allMatch(cell -> from1904.date(cell).equals(Optional.of(LocalDate.of(2014, 12, 16))));
  }

  @Property(seed = "2")
  void aNumberReadsBackFromItsText(@ForAll long bits) {
    double x = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    double finite = Double.isFinite(x) ? x : bits;
    assertThat(Notation.ALONE.number(Cells.text(finite))).isCloseTo(finite, within(0.0));
  }

  @Test
  void aPlainIsoDateReadsAsThePatternReadsIt() {
    for (String text :
        List.of(
            "2020-02-29",
            "2021-02-29",
            "1899-12-31",
            "2020-13-01",
            "2020-00-10",
            "2020-1x-01",
            "20-0-01-01",
            "2200-12-31",
            "2020-01-00")) {
      assertThat(Dates.ofPlainIso(text)).as(text).isEqualTo(Dates.parse(text, () -> true, () -> 0));
    }
    assertThat(Dates.ofPlainIso("2020-02-29")).contains(LocalDate.of(2020, 2, 29));
  }

  @Test
  void aSourceThatCannotBeSurveyedIsNotReadAgainForEachCell() {
    int[] scans = {0};
    CellSource broken =
        visitor -> {
          scans[0]++;
          throw Failure.value("Row 9 is misquoted.");
        };
    Notation notation = Notation.ofColumn(broken, 0, Options.NONE);
    for (String text : List.of("1.234", "5.678", "9.012")) {
      assertThatThrownBy(() -> notation.number(text)).hasMessage("Row 9 is misquoted.");
    }
    assertThat(scans[0]).isEqualTo(1);
  }
}
