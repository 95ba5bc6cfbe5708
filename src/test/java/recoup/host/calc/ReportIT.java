package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Options;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Formulas;
import recoup.testing.RealData;

/** Reports open in real Calc, from the Fit dialog's tick and from the Report command. */
class ReportIT {
  private final Calc calc = Calc.shared();

  @Test
  void carvanasSalesGetTheirReportAndThenABackTest() {
    try (CalcBook book = calc.create()) {
      book.set(
          "A1", TableFiles.load(RealData.file("vehicles/holdouts/carvana_fit.csv"), Options.NONE));
      book.document().getSheets().insertNewByName("Later", (short) 1);
      book.set(
          "Later!A1",
          TableFiles.load(RealData.file("vehicles/holdouts/carvana_test.csv"), Options.NONE));
      String fitted = book.sheets().get(0);

      try (CalcBook report =
          calc.openedBy(
              () -> book.select("B2").run("fit_autocycle", "msrp=(none)", "report=TRUE").ok())) {
        assertThat(report.sheets()).contains("Summary", "Performance", "Drivers", "Model");
        assertThat(text(report, "Summary"))
            .contains("Passes: accuracy", "This model: the hedonic method");
      }
      assertThat(text(book, "Residual values"))
          .containsSubsequence("Passes: accuracy", "Sales fitted", "recoup-model");
      try (CalcBook report =
          calc.openedBy(() -> book.run("report", "outcomes=Later", "fitted_to=" + fitted).ok())) {
        assertThat(text(report, "Summary")).contains("Back-test", "The model is autocycle_table");
        assertThat(text(report, "Stability")).contains("Stability index");
      }
    }
  }

  @Test
  void aLiveFitsHeadlinesFollowItsData() {
    try (CalcBook book = calc.create()) {
      book.set("A1", Formulas.cells("ltv,lgd", "0.5,0", "0.6,0.2", "0.8,0", "1,0.4", "1.2,0.4"));
      book.select("A2").run("fit_twostage", "result=live formula").ok();
      String average = Reports.beside(book, "Two-stage LGD", "Average LGD");
      assertThat(book.number(average)).isCloseTo(0.2, within(1e-12));

      book.set("B6", 0.9);

      assertThat(book.number(average)).isCloseTo(0.3, within(1e-12));
    }
  }

  private static String text(CalcBook book, String sheet) {
    assertThat(book.cells(sheet).stream()).noneMatch(Failure.class::isInstance);
    return book.cells(sheet).stream().map(Cells::text).collect(Collectors.joining("|"));
  }
}
