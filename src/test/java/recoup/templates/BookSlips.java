package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.cells;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** Slips that would give a plausible wrong number, if the workbook did not speak up. */
abstract class BookSlips {
  private static final String MIXED = "mixed with the sample";

  abstract OpenBook open(Path file);

  OpenBook open(String name) {
    return open(OpenBook.file(name));
  }

  @Test
  void whatIsLeftOfASampleIsNoticed() {
    try (OpenBook book = open("lgd-two-stage")) {
      book.set("sale_proceeds", 1.0);
      assertThat(book.warning("Sales")).as("one cell is a what-if").isEmpty();
      assertThat(book.caution("Fit")).contains("SYNTHETIC", "Sales");
      assertThat(book.get("one_caution").isBlank()).isTrue();
      book.set("one_ltv", 6.0);
      assertThat(Cells.text(book.get("one_caution").get(0, 0))).startsWith("ltv 6 is outside");

      book.paste("sale_data", 1, cells(sales(399)));
      assertThat(book.warning("Sales")).as("fewer rows").contains(MIXED);
      assertThat(book.warning("Fit")).contains("warning on: Sales");

      book.paste("sale_data", 1, cells(sales(450)));
      assertThat(book.warning("Sales")).as("more rows").isEmpty();
      assertThat(book.caution("Fit")).isEmpty();
      assertThat(book.number("sales_used")).isEqualTo(450);

      book.replace("sale_data", cells("S,100,100,unsold"));
      assertThat(book.warning("Fit")).contains("The fit failed", "can be used");
      assertThat(book.get("fitted").stream()).noneMatch(Failure.class::isInstance);
      assertThat(book.number("checks_failed")).isPositive();
    }
    try (OpenBook book = open("collateral-index")) {
      book.paste("loan_data", 1, cells(rows(300, i -> "A,Honda,Civic,36")));
      assertThat(book.warning("Loans")).as("fewer columns").contains(MIXED);
      book.paste("appraisal_data", 1501, cells("Kia,Rio,12,9000"));
      assertThat(book.warning("Appraisals")).as("rows added").contains(MIXED);
      assertThat(book.warning("Summary")).contains("Appraisals, Fit, Loans");
    }
  }

  @Test
  void collateralSpeaksOfDoubtfulRows() {
    try (OpenBook book = open("collateral-index")) {
      book.replace(
          "loan_data",
          cells(
              "A,Honda,Civic,3,,,1000",
              "B,Honda,Civvic,3,,,2000",
              ",,,,,,",
              "C,,,3,,,4000",
              "D,Honda,Civic,2014,,,8000",
              "E,make,Civic,3,,,16000"));
      book.paste("loan_make", 5, Grid.single("=1+1"));
      assertThat(book.number("book_balance")).isEqualTo(7000);
      assertThat(book.number("balance_left_out")).isEqualTo(24_000);
      assertThat(book.number("loans_on_wider_curve")).isEqualTo(2);
      assertThat(note(book, 4)).contains("not a year");
      assertThat(book.caution("Summary")).endsWith("on: Appraisals. ");

      book.replace("loan_data", cells("A,Honda,Civic,3,,,1000", "Grand total,,,3,,,1000"));
      assertThat(book.warning("Loans")).contains("labelled as a total");
      assertThat(book.get("Summary!A5").get(0, 0).toString()).contains("ages in years");
    }
  }

  @Test
  void theRiskIndexSpeaksOfWhatItCannotCheck() {
    try (OpenBook book = open("risk-index")) {
      book.replace("loan_data", cells("A,100,620,50", ",,,", "B,50,790,20"));
      assertThat(book.number("mean_index")).isCloseTo((0.95 + 0.05) / 2, within(1e-9));
      assertThat(book.warning("Loans")).isEmpty();

      book.paste("loan_data", 4, Grid.row("Average", 75.0, "9999", 35.0, 60.0));
      assertThat(book.warning("Loans")).contains("an average", "are text", "no header");
    }
  }

  @Test
  void theStressTestSaysWhatItAssumes() {
    try (OpenBook book = open("portfolio-stress")) {
      book.replace(
          "loan_data",
          cells(
              "A,Compact,1000,700,0.02,Honda,Civic,2014,30000,201601",
              ",,,,,,,,,",
              "B,Compact,2000,700,0.02,Honda,Civic,2014,30000,",
              "C,Compact,4000,700,0.02,Honda,Civic,2014,,"));
      book.set("loss_threshold", 0.1);
      assertThat(book.number("book_balance")).isEqualTo(7000);
      assertThat(book.number("mileage_assumed")).isEqualTo(2);
      assertThat(book.caution("Stress")).endsWith("on: Model, Sales. ");
      assertThat(book.number("checks_failed")).isZero();

      book.paste(
          "loan_data",
          5,
          cells(
              "D,Compact,700,8000,0.02,Honda,Civic,2014,30000,46000",
              "E,Compact,1,700,0.02,Honda,Civic,2014,30000,2016-01"));
      book.paste("loan_balance", 5, Grid.single("$16,000"));
      assertThat(note(book, 5)).contains("Left out", "not text");
      assertThat(book.warning("Loans")).contains("columns' order");
      assertThat(book.warning("Stress")).contains("later than Today");

      book.set("scenario_name", Cells.BLANK);
      assertThat(book.warning("Stress")).contains("Name every scenario");
    }
  }

  @Test
  void theForecastsLabelsFollowItsInputs() {
    try (OpenBook book = open("residual-forecast")) {
      book.set("vin", "1FTPW14V89F");
      book.set("usage_car_model", "Camry");
      book.replace("sale_data", cells("2015-01,9000,20000,2011,50000"));
      assertThat(book.warning("What-if")).contains("overrule the VIN");
      assertThat(book.get("usage_path").get(0, 2)).isEqualTo("Changed: Camry");
      assertThat(book.warning("Usage")).contains("A car has been changed");
      assertThat(book.caution("Validation")).endsWith("on: Macro. ");
      assertThat(book.get("check_result").stream()).containsOnlyOnce("your data");
    }
  }

  @Test
  void theStressTestPricesExtremeLtvsWithACaution() {
    try (OpenBook book = open("portfolio-stress")) {
      book.set("horizon", 72.0);
      book.set("repaid", 0.5);
      assertThat(book.number("loans_priced")).isEqualTo(400);
      assertThat(book.number("loans_with_caution")).isPositive();
      assertThat(book.number("checks_failed")).isZero();

      book.replace(
          "loan_data",
          cells(
              "A,Compact,900000,700,0.02,Honda,Civic,2014,30000,2016-01",
              ",,,,,,,,,",
              "B,Compact,20000,700,0.02,Honda,Civic,2014,30000,2016-01"));
      book.set("horizon", 12.0);
      assertThat(note(book, 0)).contains("1000%");
      assertThat(Cells.text(book.get("loan_caution").get(0, 0))).contains("ltv 10 is outside");
      assertThat(book.number("loans_priced")).isEqualTo(2);
      assertThat(book.number("loans_with_caution")).isEqualTo(1);

      book.set("repaid", 1.0);
      assertThat(book.number("expected_loss")).isZero();
      assertThat(book.get("check").stream()).noneMatch(Failure.class::isInstance);
      assertThat(book.failedChecks()).isEmpty();

      book.set("scenario_name", "BOOM");
      assertThat(book.warning("Stress")).contains("cannot answer scenario 1", "BOOM");
      assertThat(book.get("loan").stream()).noneMatch(Failure.class::isInstance);
      assertThat(book.get("expected_loss").isBlank()).isTrue();
      assertThat(book.number("checks_failed")).isPositive();
    }
  }

  @Test
  void onlyTheReasonsForPresentErrorsAreShown() {
    try (OpenBook book = open("lgd-chain")) {
      book.replace("loan_data", cells("A,lost,1,24,35,700,,10", "B,performing,,300,35,700,,10"));
      book.set("fico", 9999.0);
      assertThat(reasons(book)).contains("lost", "9999");
      assertThat(book.warning("One loan")).contains("Some cells show an error");
      assertThat(book.number("loans_with_caution")).isEqualTo(1);
      assertThat(Cells.text(book.get("loan_caution").get(1, 0))).contains("loan_age 300");

      book.set("fico", 700.0);
      assertThat(reasons(book)).contains("lost").doesNotContain("9999");

      book.set("model_table", "DEMO nothing");
      assertThat(book.warning("Summary")).contains("cannot be read");
      assertThat(book.get("loan").stream()).noneMatch(Failure.class::isInstance);
      assertThat(book.get("book_loss").isBlank()).isTrue();
      assertThat(reasons(book)).doesNotContain("lost");
    }
  }

  private static String reasons(OpenBook book) {
    return book.get("latest_errors").stream().map(Cells::text).collect(Collectors.joining());
  }

  static String[] rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(String[]::new);
  }

  private static String[] sales(int count) {
    return rows(count, i -> "S,100,100," + (i % 2 == 0 ? 60 : 120));
  }

  private static String note(OpenBook book, int row) {
    return Cells.text(book.get("loan_note").get(row, 0));
  }
}
