package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.cells;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What a user does to the workbooks: changes inputs, breaks them, and pastes rows. Each host runs
 * all of it. Expected values are hand arithmetic, given beside them.
 */
abstract class BookUses {
  abstract OpenBook open(String name);

  @Test
  void collateralFollowsFewerPastedRows() {
    try (OpenBook book = open("collateral-index")) {
      // Forty appraisals on the line 20,000 - 100t, so t_max is 78.
      book.replace(
          "appraisal_data", cells(rows(40, i -> "Kia,Rio," + 2 * i + "," + (20_000 - 200 * i))));
      book.replace(
          "loan_data",
          cells("A,Kia,Rio,50,,,7500", "B,Kia,Rio,60,9000,20,7000", "C,Kia,Rio,79,,,1000"));
      book.set("shown", "Kia Rio");
      double tail = 12_200 * (0.905 + 0.0002 * 78);
      assertThat(book.number("book_value")).isCloseTo(15_000 + 7000 + tail, within(1e-5));
      assertThat(book.number("loan_ltv")).isCloseTo(0.5, within(1e-9));
      assertThat(book.number("loans_in_tail")).isEqualTo(1);
      assertThat(book.number("shown_rows")).isEqualTo(40);
      assertThat(book.number("checks_failed")).isZero();

      book.paste("loan_data", 4, cells("D,Yugo,GV,50,,,500", "E,Kia,Rio,50,,,"));
      book.paste("loan_data", Parts.LOANS + 1, cells("F,Kia,Rio,50,,,500"));
      book.paste("appraisal_data", 41, cells("Kia,Rio,12,unknown"));
      book.set("civic_c", 25_000.0);
      assertThat(book.number("book_balance")).isEqualTo(15_500);
      assertThat(book.number("loans_left_out")).isEqualTo(2);
      assertThat(book.warning("Loans")).contains("past the first 2,000", "have no LTV");
      assertThat(book.warning("Summary")).contains("may be incomplete");
      assertThat(book.warning("Fit")).contains("left out some rows");
      assertThat(book.failedChecks()).hasSize(3).allMatch(what -> what.startsWith("Civic"));
      assertThat(book.warning("Start")).contains("A check fails");
    }
  }

  @Test
  void twoStageFollowsMorePastedRows() {
    try (OpenBook book = open("lgd-two-stage")) {
      // At an LTV of 1, half lose 40% and half nothing; the mean RR is 0.9.
      book.replace("sale_data", cells(rows(1000, i -> "S,100,100," + (i % 2 == 0 ? 60 : 120))));
      book.set("one_ltv", 1.0);
      book.set("mean_rr", 0.7);
      book.set("high_exposure", 95.0);
      assertThat(book.number("sales_used")).isEqualTo(1000);
      assertThat(book.number("sales_naive")).isCloseTo(0.1, within(1e-9));
      assertThat(book.number("one_lgd")).isCloseTo(0.2, within(1e-9));
      assertThat(book.number("high_kept_total")).isCloseTo(78, within(1e-9));
      assertThat(book.failedChecks())
          .contains("Simulation: mean actual LGD", "Ten loans, exposure 90: actual revenue")
          .noneMatch(what -> what.contains("exposure 20"));
    }
  }

  @Test
  void riskIndexTakesAFurtherMetric() {
    try (OpenBook book = open("risk-index")) {
      book.paste("spec", 4, cells("Term,12,96,84,0.95,36,0.05,2"));
      assertThat(book.warning("Loans")).contains("not scored");

      // At each metric's upper point every s is 0.95, and so is the index, whatever the weights.
      book.replace(
          "loan_data", cells(rows(600, i -> i < 400 ? "A,100,620,50,84" : "B,50,790,20,36")));
      assertThat(book.number("loans_scored")).isEqualTo(600);
      assertThat(book.number("mean_index")).isCloseTo((2 * 0.95 + 0.05) / 3, within(1e-9));
      assertThat(book.number("checks_failed")).isZero();

      book.replace("loan_data", cells("A,0.9,9999,50,84"));
      book.set("setting_riskiest", 150.0);
      assertThat(book.warning("Loans")).contains("outside their scale", "are they ratios");
      assertThat(book.failedChecks()).contains("Loan 285: index");

      book.paste("loan_data", 0, cells("Account,FICO,LTV"));
      assertThat(book.warning("Loans")).contains("A header has changed", "no longer follow");
    }
  }

  private static String[] rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(String[]::new);
  }
}
