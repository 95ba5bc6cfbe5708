package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.base.Failure;
import recoup.call.About;
import recoup.headless.Headless;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Calls;
import recoup.testing.Formulas;
import recoup.testing.StoredBook;

/** Every function gives in Calc, cell for cell, what it gives on POI. */
class EveryFunctionIT {
  private static final Map<String, Grid> EXPECTED = new HashMap<>();
  private static final Map<String, String> PLACES = new HashMap<>();
  private static CalcBook book;

  @BeforeAll
  static void calculateInBothHosts(@TempDir Path folder) throws IOException {
    Calc calc = Calc.shared();
    StoredBook stored = new StoredBook();
    Map<String, Grid> tables = Calls.tables();
    tables.forEach(stored::table);
    for (String formula : formulas().toList()) {
      EXPECTED.put(formula, Headless.evaluate(formula, tables));
      PLACES.put(formula, stored.append(formula, EXPECTED.get(formula)));
    }
    book = calc.open(stored.save(folder.resolve("every.xlsx")));
  }

  @AfterAll
  static void close() {
    Optional.ofNullable(book).ifPresent(CalcBook::close);
  }

  /** With the whole tables of the fits, but for those whose data the workbook lacks. */
  static Stream<String> formulas() {
    return Stream.of(Calls.FORMULAS, Calls.MODELS.values(), List.of("LGD_STATES(panel)"))
        .flatMap(Collection::stream)
        .filter(formula -> Calls.LARGE.stream().noneMatch(formula::contains));
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void agreesWithPoi(String formula) {
    assertThat(
            EXPECTED.get(formula).stream().filter(Failure.class::isInstance).map(Object::toString))
        .isEmpty();
    Reports.assertSame(book.get(PLACES.get(formula)), EXPECTED.get(formula));
  }

  @Test
  void reportsItsHostAndItsLatestFailure(@TempDir Path folder) throws IOException {
    StoredBook stored =
        new StoredBook()
            .formula("A1", "RECOUP_VERSION()")
            .formula("A2", "IFERROR(LGD_NAIVE(-77,1),INDEX(RECOUP_ERRORS(1),2,3))");
    try (CalcBook own = Calc.shared().open(stored.save(folder.resolve("state.xlsx")))) {
      assertThat(Cells.text(own.get("A1").get(0, 0))).contains(About.version(), "LibreOffice Calc");
      assertThat(own.get("A2").get(0, 0))
          .isEqualTo(
              ((Failure) Formulas.calc().any("LGD_NAIVE(-77,1)").get(0, 0))
                  .reason()
                  .replace("LGD_NAIVE: ", ""));
    }
  }
}
