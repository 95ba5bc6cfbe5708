package recoup.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.testing.Formulas.cells;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Expected values are hand arithmetic; a mile is 1.609344 km by definition. */
class HeadersTest {
  private static Column column(Measure measure, String header, String... rest) {
    Role role = Role.of("x", "").in(measure);
    Grid grid =
        Grid.ofRows(Stream.concat(Stream.of(header), Stream.of(rest)).map(List::of).toList());
    return Table.of(grid, List.of(role), Options.ofPairs(List.of("x=" + header))).column(role);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MONEY|Sale Price ($)|1",
        "MONEY|Price (USD)|1",
        "MONEY|Price ($000)|1000",
        "MONEY|Price ('000s)|1000",
        "MONEY|price_k|1000",
        "MONEY|Price in thousands of USD|1000",
        "MONEY|Balance ($MM)|1000000",
        "MONEY|K$ Price|1000",
        "MONEY|Price (T€)|1000",
        "MONEY|Price ($ thous.)|1000",
        "MONTHS|Age (y)|12",
        "MONEY|price_cents|0.01",
        "MONEY|M class price|1",
        "MONEY|Price at 36 months|1",
        "MILES|Odometer (km)|0.621371192237",
        "MILES|odometerKM|0.621371192237",
        "MILES|ODOMETERKM|0.621371192237",
        "MILES|Kilometerstand|0.621371192237",
        "MILES|Miles (km)|0.621371192237",
        "MILES|Mileage [1,000 km]|621.371192237",
        "MILES|km a year|0.621371192237",
        "MILES|Mileage (mi)|1",
        "MONTHS|Age (years)|12",
        "MONTHS|AgeYrs|12",
        "MONTHS|Age (yr)|12",
        "MONTHS|Months since model year|1",
        "MONTHS|age_months (years)|12",
        "OTHER|Model Year|1",
        "OTHER|LTV (%)|1"
      })
  void aUnitInAHeaderIsConvertedAndNoted(Measure measure, String header, double factor) {
    Column column = column(measure, header);
    assertThat(column.notation().number(2.0)).isCloseTo(2 * factor, withinPercentage(1e-9));
    assertThat(column.unitNote().isPresent()).isEqualTo(factor != 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MONTHS|Age (days)|is in days",
        "MONTHS|weeks late|is in weeks",
        "MONTHS|ModelYear|is in years",
        "DAYS|Arrears (months)|is in months",
        "MONEY|Price $M|thousands or millions",
        "MONEY|Balance ($M)|thousands or millions"
      })
  void aUnitThatCannotBeConvertedIsRefused(Measure measure, String header, String reason) {
    assertThatThrownBy(() -> column(measure, header))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aDistanceWithNoUnitIsSaidToBeMiles() {
    assertThat(column(Measure.MILES, "Odometer").unitNote().orElseThrow())
        .contains("read as miles", "(km)");
  }

  @Test
  void aRoleIsFoundUnderAnyUnitOfItsMeasure() {
    Role price = Role.of("price", "").in(Measure.MONEY);
    assertThat(List.of(" Price ($) ", "PRICE [EUR]", "price_usd", "Price (in thousands)"))
        .allMatch(price::matches);
    assertThat(List.of("Price (km)", "Price pct", "Price per month", "Price in", "List price"))
        .noneMatch(price::matches);
    assertThat(Role.of("model", "").matches("Model Year")).isFalse();
  }

  @Test
  void aCellMayRepeatItsColumnsUnitButNoOther() {
    assertThat(column(Measure.MILES, "Odometer").notation().number("45,000 mi")).isEqualTo(45_000);
    assertThat(column(Measure.MILES, "Odometer").notation().number("45,000 km")).isNaN();
    assertThat(column(Measure.MILES, "Odometer (km)").notation().number("1609.344km"))
        .isCloseTo(1000, within(1e-9));
  }

  @Test
  void aRowOfUnitsJoinsTheHeader() {
    List<Role> roles = List.of(Role.of("odometer", "").in(Measure.MILES));
    Table table =
        Table.of(cells("make,odometer,price", "-,km,($)", "Kia,1,2"), roles, Options.NONE);
    assertThat(table.header())
        .isEqualTo(new Header(2, List.of("make", "odometer (km)", "price ($)"), List.of()));
    assertThat(Table.of(cells("trim,odometer", "K,1000"), roles, Options.NONE).header().row())
        .isEqualTo(1);
  }

  @Test
  void pointsInAmountsAreNotTakenForDecimalsUnconfirmed() {
    assertThatThrownBy(
            () -> column(Measure.MONEY, "price", "21.500", "9.137").notation().number("21.500"))
        .hasMessageContaining("decimal=comma");
    assertThatThrownBy(() -> Notation.ALONE.number("21.500 €"))
        .hasMessageContaining("decimal=comma");
    assertThat(column(Measure.MONEY, "price", "21.500", "9.5").notation().number("21.500"))
        .isEqualTo(21.5);
    assertThat(column(Measure.OTHER, "ltv", "1.250").notation().number("1.250")).isEqualTo(1.25);
  }

  @Test
  void aValueWithNoHeaderIsReadByWhatItStandsFor() {
    assertThat(Field.of("term", "36 months").number(Quantity.TERM)).isEqualTo(36);
    assertThat(Field.of("ltv", "1.250").number(Quantity.RATIO)).isEqualTo(1.25);
    assertThatThrownBy(() -> Field.of("term", "3 years").number(Quantity.TERM))
        .hasMessageContaining("give a number");
    assertThatThrownBy(() -> Field.of("price", "21.500").number(Quantity.POSITIVE))
        .hasMessageContaining("thousands mark");
  }

  @Test
  void moreWaysToWriteAnAmountOrADate() {
    assertThat(List.of("C$8,631", "8.631,-", "AUD 8631"))
        .allMatch(text -> Notation.ALONE.number(text) == 8631);
    assertThat(List.of("2011-Mar", "2011 March 1", "01Mar2011:00:00:00"))
        .allMatch(text -> Field.of("date", text).date().equals(LocalDate.of(2011, 3, 1)));
  }

  @Test
  void aTableWithNoHeaderIsToldSo() {
    Role ltv = Role.of("ltv", "");
    assertThatThrownBy(
            () ->
                Table.of(cells("1001,C,0.8", "1002,C,0.9"), List.of(ltv), Options.NONE).column(ltv))
        .hasMessageContaining("no header row");
  }
}
