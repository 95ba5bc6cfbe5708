package recoup.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import recoup.table.grid.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;

/**
 * Fills {@code lease-book.xlsx} in real Calc, and prints the slowest of five changes, in seconds.
 */
public final class FullLeaseBook {
  private static final int LEASES = 20_000;

  private FullLeaseBook() {}

  public static void main(String[] args) {
    try (CalcBook book = Calc.shared().open(Path.of("workbooks", "lease-book.xlsx"))) {
      int columns = (int) book.number("tape_columns");
      int sample = (int) book.number("leases_valued");
      Grid old = book.get("tape");
      Object[][] tape = new Object[LEASES + 1][];
      for (int row = 0; row <= LEASES; row++) {
        tape[row] = Arrays.copyOf(old.line(row == 0 ? 0 : 1 + row % sample), columns);
        if (row > 0) {
          tape[row][0] = "L" + row;
          tape[row][columns - 1] = "Lessor";
        }
      }
      book.set("tape", Grid.of(tape));
      assertThat(book.number("leases_valued")).isEqualTo(LEASES);
      long slowest = 0;
      for (int i = 0; i < 5; i++) {
        double before = book.number("expected_loss");
        long started = System.nanoTime();
        book.set("sale_cost", book.number("sale_cost") + 50);
        assertThat(book.number("expected_loss")).isGreaterThan(before);
        assertThat(book.number("checks_failed")).as("which needs every lease's row").isZero();
        slowest = Math.max(slowest, System.nanoTime() - started);
      }
      System.out.println("seconds " + slowest / 1e9);
    }
    System.exit(0); // the bridge to Calc keeps threads alive
  }
}
