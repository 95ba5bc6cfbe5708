package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.util.XModifiable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.table.grid.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Formulas;
import recoup.testing.StoredBook;

/** Handles are only a cache: a saved workbook must work in a Calc that has never seen them. */
class ReopenIT {
  private final Calc calc = Calc.shared();
  @TempDir private Path folder;

  /**
   * Each file has its own model, so that none loads another's handle. With every case at one LTV,
   * the two-stage LGD there is the mean loss: (1 - rr/0.8) / 2.
   */
  @Test
  void handlesWorkAfterARestartWithNoHelpFromTheUser() throws IOException {
    Map<Path, Double> saved = new LinkedHashMap<>();
    saved.put(save("plain.xlsx", 0.4, b -> b.formula("A1", "RECOUP_MODEL(fitted)")), 0.25);
    saved.put(save("plain.ods", 0.2, b -> b.formula("A1", "RECOUP_MODEL(fitted)")), 0.375);
    saved.put(save("array.xlsx", 0.6, b -> b.formula("A1:A1", "RECOUP_MODEL(fitted)")), 0.125);
    saved.put(
        save("name.xlsx", 0.0, b -> b.name("kept", "RECOUP_MODEL(fitted)").formula("A1", "kept")),
        0.5);
    saved.put(
        save(
            "protected.xlsx",
            0.64,
            b -> {
              b.formula("A1", "locked!A1").table("locked", Grid.single(1));
              b.book
                  .getSheet("locked")
                  .getRow(0)
                  .getCell(0)
                  .setCellFormula("_xll.RECOUP_MODEL(fitted)");
              b.book.getSheet("locked").protectSheet("");
            }),
        0.1);
    calc.restart();
    saved.forEach(
        (file, lgd) -> {
          try (CalcBook book = calc.open(file)) {
            assertThat(Uno.as(XModifiable.class, book.document()).isModified()).isFalse();
            book.set("A2", 0.8);
            assertThat(book.get("A3").get(0, 0)).as(file.toString()).isInstanceOf(Double.class);
            assertThat(book.number("A3")).as(file.toString()).isCloseTo(lgd, within(1e-8));
          }
        });
  }

  /** Excel saves every Jinx call as an array formula. No cell is read before the change. */
  @Test
  void whatDependsOnAnArrayFormulaFollowsItsInput() throws IOException {
    StoredBook stored =
        new StoredBook()
            .value("A1", 0.75)
            .formula("A200:A201", "LGD_NAIVE(1,A1*{1;1})")
            .formula("A300", "A200*100");
    stored.value("A200", 0.25).value("A201", 0.25).value("A300", 25);
    try (CalcBook book = calc.open(stored.save(folder.resolve("array.xlsx")))) {
      book.set("A1", 0.5);
      assertThat(book.number("A300")).isEqualTo(50);
    }
  }

  private Path save(String name, double rr, Consumer<StoredBook> handle) throws IOException {
    Grid cases = Formulas.cells("ltv,rr", "0.8," + rr, "0.8," + rr, "0.8,1", "0.8,1");
    StoredBook stored =
        new StoredBook()
            .table("fitted", Formulas.calc().with("cases", cases).grid("LGD_TWOSTAGE_FIT(cases)"))
            .value("A2", 0.9)
            .formula("A3", "LGD_TWOSTAGE(A1,A2)");
    handle.accept(stored);
    try (CalcBook book = calc.open(stored.save(folder.resolve("first.xlsx")))) {
      return book.recalculate().save(folder.resolve(name));
    }
  }
}
