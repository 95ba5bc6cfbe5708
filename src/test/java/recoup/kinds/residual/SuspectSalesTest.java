package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.stats.Logit;
import recoup.table.grid.Grid;

/** Sales that would make a fit quietly wrong. Expected counts are by hand. */
class SuspectSalesTest {
  private static final int PRICE = 1;
  private static final int YEAR = 3;
  private static final int MILEAGE = 4;

  /** 240 sales of 2013: cars lose value with age, and classics by the slope given. */
  private static List<List<Object>> sales(double classicSlope) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("sale_date", "price", "msrp", "model_year", "mileage", "model", "segment"));
    Random random = new Random(3);
    for (int sale = 0; sale < 240; sale++) {
      String segment = sale % 2 == 0 ? "Car" : "Classic";
      int month = 1 + sale / 2 % 4;
      int year = 2006 + sale / 8 % 5;
      int age = 12 * (2014 - year) + month - 1;
      double slope = sale % 2 == 0 ? -0.02 : classicSlope;
      double price = 20_000 * Logit.logistic(slope * (age - 70) + 0.02 * random.nextGaussian());
      int mileage = age * (800 + random.nextInt(400));
      rows.add(
          new ArrayList<>(
              List.of(201_300 + month, price, 20_000, year, mileage, segment, segment)));
    }
    return rows;
  }

  private static String log(List<List<Object>> rows, String options) {
    return Fits.log(Fits.fit(Grid.ofRows(rows), options));
  }

  @Test
  void impossibleSalesAreDroppedAndCounted() {
    List<List<Object>> rows = sales(-0.01);
    rows.get(1).set(YEAR, 2016);
    rows.get(2).set(YEAR, 2012);
    rows.get(2).set(MILEAGE, 999_999);
    rows.get(3).set(YEAR, 2015); // possible, and its age counts as a month
    rows.get(3).set(MILEAGE, 30_000);
    assertThat(log(rows, ""))
        .contains(
            "238 rows used",
            "1 row dropped: model_year is years after sale_date",
            "1 row dropped: mileage is over 300,000 miles a year");
  }

  @ParameterizedTest
  @ValueSource(strings = {"champion", "enhanced", "challenger"})
  void aSegmentThatDoesNotDepreciateIsNamed(String method) {
    assertThat(log(sales(0.01), "min_level_count=10; method=" + method))
        .contains("not fall with age for Classic,");
    assertThat(log(sales(-0.01), "min_level_count=10; method=" + method))
        .doesNotContain("not fall with age");
  }

  @Test
  void manyPricesAboveMsrpWarnAndMostFail() {
    List<List<Object>> rows = sales(-0.01);
    rows.subList(1, 25).forEach(row -> row.set(PRICE, 21_000));
    assertThat(log(rows, "")).doesNotContain("MSRP column");
    rows.get(25).set(PRICE, 21_000);
    assertThat(log(rows, "")).contains("25 of 240 sales (10%)", "too low", "MSRP column");
    rows.subList(1, 122).forEach(row -> row.set(PRICE, 21_000));
    assertThatThrownBy(() -> log(rows, ""))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll("121 of 240 sales (50%)", "MSRP column");
  }
}
