package recoup.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static recoup.testing.Formulas.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Rows that are not data, and units that are stated away from their headers. Sums are by hand. */
class RemarkRowsTest {
  private static final String HEADER = "dealer,make,model,odometer,price";
  private static final String SALE = "Lot 1,Kia,Rio,9000,1500";
  private static final List<Role> ROLES =
      List.of(
          Role.of("make", ""),
          Role.of("model", ""),
          Role.of("odometer", "").in(Measure.MILES),
          Role.of("price", "").in(Measure.MONEY));

  /** What each row under the header is taken for. */
  private static List<String> kinds(String... lines) {
    Table table = Table.of(cells(lines), ROLES, Options.NONE);
    ROLES.forEach(table::column);
    List<String> kinds = new ArrayList<>();
    table.scan(row -> kinds.add(row.remark().map(Enum::name).orElse("DATA")));
    return kinds;
  }

  private static String after(int sales, String line) {
    List<String> lines = new ArrayList<>(Collections.nCopies(sales, SALE));
    lines.add(0, HEADER);
    lines.add(line);
    return kinds(lines.toArray(String[]::new)).get(sales);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Grand Total,Kia,Rio,5,9           | TOTALS
          Total (200 loans),,,5,9           | TOTALS
          Total - all makes,,,5,9           | TOTALS
          TOTAL *,,,5,9                     | TOTALS
          Gesamtergebnis,,,5,9              | TOTALS
          Total général,,,5,9               | TOTALS
          Totaal,,,5,9                      | TOTALS
          Total Honda,,,5,9                 | TOTALS
          North Total,,,5,9                 | TOTALS
          Average,,,5,9                     | TOTALS
          ,Honda Total,Rio,5,9              | TOTALS
          ,Honda,Total,5,9                  | TOTALS
          ,,,,9000                          | TOTALS
          Suma,,,54000,9000                 | TOTALS
          Source: auctions, 2016            | FOOTNOTE
          * provisional                     | FOOTNOTE
          Prices exclude the buyer's fee    | FOOTNOTE
          Note: cars under 1,000 km are new | FOOTNOTE
          (200 rows)                        | FOOTNOTE
          dealer,make,model,odometer,price  | HEADER
          -----,---,-,-,---                 | RULE
          Total Auto Sales,Kia,Rio,5,9      | DATA
          Auto Total,Kia,Rio,5,9            | DATA
          Average,Kia,Rio,5,9               | DATA
          Total loss,,Rio,5,9               | DATA
          Lot 1,Kia,Rio,9000,9000           | DATA
          ,,,,8990                          | DATA
          Loan 17                           | DATA
          *17,Kia,Rio,5,9                   | DATA
          """)
  void theRowAfterSixSales(String line, String kind) {
    assertThat(after(6, line)).isEqualTo(kind);
  }

  @Test
  void aSumOfFewAmountsMayBeChanceAndOneOfManyIsNot() {
    assertThat(after(4, ",,,,6000")).isEqualTo("DATA");
    assertThat(after(100, "Razem,x,x,5,150000")).isEqualTo("TOTALS");
  }

  @Test
  void unlabelledSubtotalsAndTheirTotal() {
    List<String> group = new ArrayList<>(Collections.nCopies(5, SALE));
    group.add(",,,,7500");
    String[] lines =
        Stream.of(List.of(HEADER), group, group, List.of(",,,,15000"))
            .flatMap(List::stream)
            .toArray(String[]::new);
    assertThat(kinds(lines)).filteredOn("TOTALS"::equals).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"dealer,make,model,odometer,price ($000)", "dealer,make,model,price,odometer"})
  void aSecondHeaderThatDiffersIsRefused(String second) {
    assertThatThrownBy(() -> after(2, second)).hasMessageContaining("Row 4 is a second header");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (in thousands of dollars) | price
          Amounts in $000           | price
          ,,,,$000                  | price
          Verkäufe in T€            | price
          US$ millions              | price
          Odometer readings in km   | odometer
          """)
  void aUnitInATitleOrFootnoteIsRefused(String text, String column) {
    assertThatThrownBy(() -> kinds(text, HEADER, SALE))
        .hasMessageContaining("may give the unit of the column " + column);
    assertThatThrownBy(() -> after(1, "Note: " + text.replace(",", "")))
        .hasMessageContaining("may give the unit of the column " + column);
    assertThat(kinds(text, "dealer,make,model,odometer (km),price ($000)", SALE))
        .containsExactly("DATA");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Top 1000 sales",
        "Cars of the 2000s under $15 000",
        "Thousand Oaks branch",
        "Under 50 000 km"
      })
  void otherTitlesSayNothingOfUnits(String title) {
    assertThat(kinds(title, HEADER, SALE)).containsExactly("DATA");
  }

  @Test
  void aColumnOfUnitsWithKilometresIsRefused() {
    assertThat(kinds(HEADER + ",Odometer unit", SALE + ",mi")).containsExactly("DATA");
    assertThatThrownBy(() -> kinds(HEADER + ",Odometer unit", SALE + ",mi", SALE + ",KM"))
        .hasMessageContaining("some or all of odometer is in kilometres");
  }
}
