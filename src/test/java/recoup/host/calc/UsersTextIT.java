package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.host.calc.Reports.bookOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.cell.Cells;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Formulas;
import recoup.testing.Run;

/** Makes that look like formulas, numbers, dates or errors stay text on the commands' sheets. */
class UsersTextIT {
  private static final List<String> MAKES =
      List.of("=1+1", "@SUM(A1)", "+1", "-x", "'quoted", "007", "1/2", "TRUE", "'=2", "a\",b");

  private final Calc calc = Calc.shared();

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"values", "live formula"})
  void inAFitOfTheSelection(String result) {
    Path saved = folder.resolve("fitted.xlsx");
    try (CalcBook book = bookOf(calc, appraisals())) {
      book.run("fit_ve", "min_count=3", "result=" + result).ok();
      assertKeepsText(book, "ve_table");
      book.save(saved);
    }
    try (CalcBook book = calc.open(saved)) {
      assertKeepsText(book, "ve_table");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".csv", ".xlsx"})
  void inAFitFromAFileAndAnImportedModel(String ending) {
    Path data = folder.resolve("data" + ending);
    Path model = folder.resolve("model.xlsx");
    TableWriter.write(appraisals(), data);
    Run.recoup("fit", "ve", data, "--option", "min_count=3", "-o", model).ok();
    try (CalcBook book = calc.create()) {
      book.run("fit_file", "files=" + calc.share(data), "min_count=3").ok();
      assertKeepsText(book, "ve_table");
      book.run("import_model", "file=" + calc.share(model)).ok();
      assertKeepsText(book, "ve_table_2");
    }
  }

  /** A header goes into the report as an option's value, and a live fit reads it from there. */
  @Test
  void inTheOptionsOfALiveFit() {
    try (CalcBook book =
        bookOf(
            calc,
            Grid.ofRows(
                List.of(
                    List.of("=1+1", "007", "ead"), List.of(0.8, 0.4, 1), List.of(0.8, 1, 1))))) {
      book.run("fit_twostage", "ltv==1+1", "rr=007", "result=live formula").ok();

      assertThat(book.cells("Two-stage LGD").stream())
          .containsSequence("ltv", "=1+1")
          .containsSequence("rr", "007");
      // By hand: the mean of the losses 0.5 and 0.
      assertThat(book.number(Reports.beside(book, "Two-stage LGD", "LGD at an LTV of 80%")))
          .isCloseTo(0.25, within(1e-8));
    }
  }

  private static void assertKeepsText(CalcBook book, String table) {
    assertThat(book.get(table).stream()).containsAll(MAKES);
    Reports.assertSame(
        book.get(table),
        Formulas.calc().with("data", appraisals()).grid("VE_FIT(data,\"min_count=3\")"));
    // The examples name the commonest vehicle, in their labels and their formulas.
    Grid report = book.cells(book.sheets().get(book.sheets().size() - 1));
    assertThat(report.stream().map(Cells::text))
        .anyMatch(text -> text.startsWith("=1+1 \"9-3\" at "));
    assertThat(Reports.examples(report)).hasSize(3).hasOnlyElementsOfType(Double.class);
  }

  private static Grid appraisals() {
    List<List<?>> rows = new ArrayList<>(List.of(List.of("make", "model", "age_months", "value")));
    for (int i = 0; i < MAKES.size(); i++) {
      for (int years = 0; years < (i == 0 ? 6 : 4); years++) {
        rows.add(List.of(MAKES.get(i), "\"9-3\"", 12 * years, 30_000 + 500 * i - 4000 * years));
      }
    }
    return Grid.ofRows(rows);
  }
}
