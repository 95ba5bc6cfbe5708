package recoup.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import recoup.testing.Calc;
import recoup.testing.CalcBook;

/** Prints, for each template in real Calc, the slowest of five changes to an input, in seconds. */
public final class WhatIfs {
  private record Change(String book, String input, double step, String output) {}

  private static final List<Change> CHANGES =
      List.of(
          new Change("collateral-index", "civic_age", 1, "checks_failed"),
          new Change("residual-forecast", "mileage", 1000, "forecast_value"),
          new Change("lease-pricing", "miles_per_year", 500, "npv_after_loss"),
          new Change("lgd-two-stage", "one_ltv", 0.02, "one_lgd"),
          new Change("lgd-chain", "dti", 1, "lgd_charged_off"),
          new Change("risk-index", "setting_riskiest", 5, "checks_failed"),
          new Change("portfolio-stress", "horizon", 1, "expected_loss"));

  private WhatIfs() {}

  public static void main(String[] args) {
    for (Change change : CHANGES) {
      try (CalcBook book = Calc.shared().open(Path.of("workbooks", change.book + ".xlsx"))) {
        double before = book.number(change.output);
        long slowest = 0;
        for (int i = 0; i < 5; i++) {
          long started = System.nanoTime();
          book.set(change.input, book.number(change.input) + change.step);
          assertThat(book.number(change.output)).as(change.book).isNotEqualTo(before);
          book.number(
              "checks_failed"); // Calc works out only what is asked for, and this needs most
          slowest = Math.max(slowest, System.nanoTime() - started);
        }
        System.out.println("seconds " + change.book + " " + slowest / 1e9);
      }
    }
    System.exit(0); // the bridge to Calc keeps threads alive
  }
}
