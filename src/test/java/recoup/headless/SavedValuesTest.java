package recoup.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import org.junit.jupiter.api.Test;
import recoup.base.Failure;
import recoup.table.grid.Grid;
import recoup.testing.Run;
import recoup.testing.TestBook;
import recoup.testing.Untidy;

/** Workbooks with formulas that POI lacks, has in part, or cannot read. */
class SavedValuesTest {
  /** LibreOffice's values. */
  @Test
  void calculatesTheFinanceFunctions() {
    double[] expected = {
      3000,
      3725.008,
      6222.222222,
      4285.714286,
      9333.333333,
      -1359.521745,
      -6384.650406,
      0.057568359,
      -116.162260,
      0.061677812,
      0.058410607,
      26,
      -0.017188188
    };
    assertThat(
            recoup("recalc", Untidy.file("finance-functions.xlsx"), "--show", "B1:B13")
                .ok()
                .numbers())
        .containsExactly(expected, within(1e-6));
  }

  @Test
  void anUndefinedNameInASharedFormulaStopsOnlyItsCells() {
    Run run = recoup("recalc", Untidy.file("undefined-name.xlsx"), "--show", "A1");

    assertThat(run.numbers()).containsExactly(2);
    assertThat(run.err().lines())
        .hasSize(2)
        .allMatch(line -> line.matches(".*B[12]: not recalculated.*sat.*"));
  }

  /** Excel's DELTA compares one number with 0, and POI's needs two. */
  @Test
  void anErrorOfPoisDoesNotReplaceAValueSavedFromTheSameInputs() {
    TestBook book = new TestBook().values("A1", Grid.single(0.0)).values("B1", Grid.single(1.0));
    book.formula("B1", "DELTA(A1)");
    Book.Result kept = new Book(book.poi()).recalculate();

    assertThat(kept.get("B1").stream()).containsExactly(1.0);
    assertThat(kept.problems())
        .singleElement()
        .asString()
        .contains("keeps its saved value", "DELTA");

    Book changed = new Book(book.formula("B1", "SQRT(A1+1)").poi());
    changed.set("A1", -5.0);
    assertThat(changed.recalculate().get("B1").get(0, 0)).isInstanceOf(Failure.class);
  }
}
