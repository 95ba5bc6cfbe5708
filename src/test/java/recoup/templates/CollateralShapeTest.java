package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.cells;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.table.cell.Cells;

/** The collateral workbook can follow the advice of its own cautions about the tail. */
class CollateralShapeTest {
  @Test
  void theExponentialShapeKeepsItsRatePastTheAppraisals() {
    try (OpenBook book = OpenBook.headless("collateral-index")) {
      // Forty appraisals on 20,000 exp(-0.01 t), up to 78 months.
      book.replace(
          "appraisal_data",
          cells(
              IntStream.range(0, 40)
                  .mapToObj(i -> "Kia,Rio," + 2 * i + "," + 20_000 * Math.exp(-0.02 * i))
                  .toArray(String[]::new)));
      book.replace("loan_data", cells("A,Kia,Rio,100,,,7500"));
      book.set("shown", "Kia Rio");
      book.set("curve_shape", "exponential");
      assertThat(book.number("book_value")).isCloseTo(20_000 / Math.E, within(1e-4));
      assertThat(book.number("loans_in_tail")).isZero();
      assertThat(Cells.text(book.get("loan_caution").get(0, 0))).endsWith("0 to 78");
      assertThat(book.failedChecks()).isEmpty();
    }
  }
}
