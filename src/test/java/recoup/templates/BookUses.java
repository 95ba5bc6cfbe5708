package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.cells;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.grid.Grid;
import recoup.templates.parts.LoansPage;

/**
 * What a user does to the workbooks: changes inputs, breaks them, and pastes rows. Each host runs
 * all of it. Expected values are hand arithmetic, given beside them.
 */
abstract class BookUses extends BookSlips {
  @Test
  void collateralsExponentialShapeKeepsItsRatePastTheAppraisals() {
    try (OpenBook book = open("collateral-index")) {
      // Forty appraisals on 20,000 exp(-0.01 t), up to 78 months.
      book.replace(
          "appraisal_data",
          cells(rows(40, i -> "Kia,Rio," + 2 * i + "," + 20_000 * Math.exp(-0.02 * i))));
      book.replace("loan_data", cells("A,Kia,Rio,100,,,7500"));
      book.set("shown", "Kia Rio");
      book.set("curve_shape", "exponential");
      assertThat(book.number("book_value")).isCloseTo(20_000 / Math.E, within(1e-4));
      assertThat(book.number("loans_in_tail")).isZero();
      assertThat(Cells.text(book.get("loan_caution").get(0, 0))).endsWith("0 to 78");
      assertThat(book.failedChecks()).isEmpty();
    }
  }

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
      book.paste("loan_data", LoansPage.ROWS + 1, cells("F,Kia,Rio,50,,,500"));
      book.paste("appraisal_data", 41, cells("Kia,Rio,12,unknown"));
      book.set("civic_c", 25_000.0);
      assertThat(book.number("book_balance")).isEqualTo(15_500);
      assertThat(book.number("loans_left_out")).isEqualTo(2);
      assertThat(book.warning("Loans")).contains("past the first 2,000", "left out of the totals");
      assertThat(book.warning("Summary")).contains("may be wrong");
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
      book.set("mean_ltv", 0.6);
      assertThat(book.get("bin_ltv").stream().mapToDouble(Double.class::cast).sum())
          .as("draws under the first bin are in the histogram")
          .isEqualTo(10_000);
      assertThat(book.failedChecks())
          .contains("Simulation: mean actual LGD", "Ten loans, exposure 90: actual revenue")
          .noneMatch(what -> what.contains("exposure 20"));
    }
  }

  @Test
  void riskIndexFitsASpecToDefaults() {
    try (OpenBook book = open("risk-index")) {
      // Of 200 loans at each LTV, 20 default at 60 and 100 at 130. The FICO tells nothing.
      book.replace(
          "past_data",
          cells(
              rows(
                  400,
                  i ->
                      "L"
                          + i
                          + (i < 200 ? ",60," : ",130,")
                          + (i % 4 < 2 ? 700 : 701)
                          + ","
                          + (i % 200 < (i < 200 ? 20 : 100) ? 1 : 0))));
      assertThat(book.number("past_defaults")).isEqualTo(120);
      // A default outranks a sound loan in 100·180 pairs, and ties in 100·100 + 20·180.
      double auc = (100 * 180 + (100 * 100 + 20 * 180) / 2.0) / (120 * 280);
      assertThat(book.number("published_auc")).isCloseTo(auc, within(1e-9));
      assertThat(book.number("fitted_auc")).isCloseTo(auc, within(1e-9));

      book.replace("past_data", cells("A,60,700,0", "B,90,650,0"));
      assertThat(book.warning("Fitted")).contains("The fit failed", "no default");
    }
  }

  @Test
  void riskIndexTakesAFurtherMetric() {
    try (OpenBook book = open("risk-index")) {
      book.paste("spec", 4, cells("Term,12,96,84,0.95,36,0.05,2"));
      assertThat(book.warning("Loans")).contains("left out");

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

  @Test
  void theForecastShowsAndCountsItsCautions() {
    try (OpenBook book = open("residual-forecast")) {
      assertThat(book.number("forecast_cautions")).isZero();
      double baseline = book.number("forecast_value");
      book.set("scenario", "MARKET -15%");
      assertThat(book.number("forecast_value")).isCloseTo(0.85 * baseline, within(1e-6));
      assertThat(book.failedChecks()).isEmpty();
      book.set("sold_in", Dates.serial(LocalDate.of(2035, 1, 1)));
      assertThat(book.get("forecast_caution").get(0, 0).toString())
          .startsWith("Caution: age")
          .contains("past the last sale");
      assertThat(book.number("forecast_cautions")).isEqualTo(2);
    }
  }

  @Test
  void theForecastFollowsTheUsersScenario() {
    try (OpenBook book = open("residual-forecast")) {
      // At 36 months, the chart's 13th row.
      Grid named = book.get("ahead_value");
      book.replace("mine_data", cells("2016-01,,4.99"));
      book.set("scenario", "MINE");
      book.set("cutoff", Dates.serial(LocalDate.of(2015, 6, 1)));
      book.set("phi", 0.8);
      assertThat(book.number("forecast_value"))
          .as("one month at the baseline's level leaves the baseline")
          .isCloseTo((Double) named.get(12, 0), within(1.0));
      assertThat(book.get("horizon_month").get(11, 0)).isEqualTo(6.0);
      assertThat(book.failedChecks()).hasSize(2).allMatch(what -> what.contains("vintage term"));

      book.paste("mine_data", 2, cells("2016-06,,12"));
      book.set("msrp", 70_200.0); // twice the catalogue's
      assertThat(book.number("forecast_value"))
          .isCloseTo(70_200 * book.number("forecast_ptm"), within(1e-6))
          .isLessThan(2 * (Double) named.get(12, 0) - 500);
    }
  }

  @Test
  void theChainPricesPastedLoansByState() {
    try (OpenBook book = open("lgd-chain")) {
      // Past the recovery period all of a charged-off balance is lost.
      book.replace(
          "loan_data",
          cells(
              rows(
                  500, i -> i < 498 ? "A,charged off,60,90,35,700,,10" : "B,lost,1,9,35,700,,10")));
      book.set("since", 0.0);
      book.set("redefault_3", 0.9);
      assertThat(book.number("book_loss")).isCloseTo(4980, within(1e-9));
      assertThat(book.number("loans_left_out")).isEqualTo(2);
      assertThat(book.warning("Loans")).contains("left out");
      assertThat(book.number("lgd_charged_off")).isCloseTo(0.304259, within(1e-6));
      assertThat(book.number("probation")).isEqualTo(6);
      assertThat(book.failedChecks()).singleElement().asString().contains("probation");
    }
  }

  @Test
  void theStressTestFollowsPastedLoans() {
    try (OpenBook book = open("portfolio-stress")) {
      // Every sale brings nothing, so the LGD is 1 at any LTV.
      book.replace("sale_data", cells(rows(5, i -> "S,100,100,0")));
      book.replace(
          "loan_data",
          cells(
              "A,Compact,10000,700,0.02,Honda,Civic,2014,30000,2016-01",
              "B,Pickup,20000,,0.6,Ford,F-150,2013,40000,2016-01"));
      book.set("repaid", 0.0);
      // PDs times 1, 1.8 and 1.2, held to 1; weighted 60%, 25% and 15%.
      double expected = 0.6 * 12_200 + 0.25 * 20_360 + 0.15 * 14_640;
      assertThat(book.number("expected_loss")).isCloseTo(expected, within(1e-6));
      assertThat(book.number("segment_weighted_total")).isCloseTo(expected, within(1e-6));
      assertThat(book.get("loan_note").get(1, 0).toString()).contains("No risk index");
      assertThat(book.warning("LGD fit")).contains("gave a warning");
      assertThat(book.warning("Stress")).endsWith("warning on: LGD fit. ");
      double driven = book.number("loan_value1");
      book.set("miles_per_year", 0.0);
      assertThat(book.number("loan_value1")).isGreaterThan(driven);

      book.paste(
          "loan_data",
          3,
          cells(
              "C,Van,5000,700,0.1,Yugo,GV,2014,30000,2016-01",
              "D,Van,5000,700,2,Honda,Fit,2014,30000,2016-01",
              "E,Truck,0,700,0.1,Honda,Fit,2014,30000,2016-01"));
      book.set("scenario_weight", 0.7);
      assertThat(book.number("expected_loss")).isCloseTo(expected + 1220, within(1e-6));
      assertThat(book.number("loans_left_out")).isEqualTo(2);
      assertThat(book.warning("Stress"))
          .contains("may be wrong", "add up to 100%", "table of segments");
      assertThat(book.failedChecks()).contains("The weights add up to 1");
    }
  }
}
