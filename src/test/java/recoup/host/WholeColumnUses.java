package recoup.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.host.calc.Reports;
import recoup.host.calc.Samples;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;
import recoup.testing.TestBook;

/** With whole columns, written [table] here, a formula gives what the used cells give on POI. */
public abstract class WholeColumnUses {
  private static final Pattern TABLE = Pattern.compile("\\[(\\w+)]");
  private static final Pattern CALL =
      Pattern.compile("\\b(VE|AUTOCYCLE|LGD|RECOUP|RISKINDEX)\\w*\\(");

  @TempDir private Path folder;

  /** The cells of the sheet Main at an address, once the host has calculated the workbook. */
  protected abstract Grid calculate(Path workbook, String address);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LGD_TWOSTAGE_FIT([sold],[options])",
        "LGD_TWOSTAGE([model],[ltvs])",
        "LGD_VALIDATE([ltvs],[rates])"
      })
  protected void agreesWithTheUsedCells(String formula) {
    TestBook book = new TestBook();
    Formulas plain = Formulas.calc();
    for (String name : TABLE.matcher(formula).results().map(found -> found.group(1)).toList()) {
      book.values(name + "!A1", table(name));
      plain = plain.with(name, table(name));
    }
    Grid expected = plain.grid(TABLE.matcher(formula).replaceAll("$1"));
    String address =
        "A1:" + new CellReference(expected.rows() - 1, expected.columns() - 1).formatAsString();
    String whole =
        TABLE
            .matcher(CALL.matcher(formula).replaceAll("_xll.$0"))
            .replaceAll(
                found ->
                    "$1!A:"
                        + CellReference.convertNumToColString(table(found.group(1)).columns() - 1));

    Reports.assertSame(calculate(save(book.array(address, whole)), address), expected);
  }

  /** By hand: 1 - 0.4/0.8. One used row is not taken for a single value. */
  @Test
  void theRowsPastTheDataAreBlank() {
    TestBook book = new TestBook().values("Data!A1", Grid.row(0.8, 0.4));
    book.array("A1:A4", "_xll.LGD_NAIVE(Data!A:A,Data!B:B)");

    assertThat(calculate(save(book), "A1:A4").stream()).containsExactly(0.5, "", "", "");
  }

  @Test
  void aResultOverTheLimitIsRefused() {
    TestBook book = new TestBook().values("Data!A1", Grid.row(0.8, 0.4));
    book.array("A1:A1", "_xll.LGD_NAIVE(Data!A:A,Data!B1:Z1)")
        .formula("A2", "IF(ISERROR(A1),INDEX(_xll.RECOUP_ERRORS(1),2,3))");

    assertThat(calculate(save(book), "A1:A2").stream().map(Cells::text))
        .containsExactly(
            "#NUM!",
            "The result would be 1048576 by 25 cells, over the limit of 20000000; give smaller"
                + " ranges.");
  }

  private Path save(TestBook book) {
    return book.save(folder.resolve("book.xlsx"));
  }

  private static Grid table(String name) {
    return switch (name) {
      case "options" -> Formulas.cells("loss_threshold,0.05");
      case "ltvs" -> Formulas.cells("0.5", "0.8", "0.9", "1.2");
      case "rates" -> Formulas.cells("0.4", "0.7", "0.6", "0.9");
      case "model" -> Formulas.calc().with("sold", table("sold")).grid("LGD_TWOSTAGE_FIT(sold)");
      default -> Samples.TABLES.get(name);
    };
  }
}
