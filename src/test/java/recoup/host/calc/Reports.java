package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.container.XNamed;
import java.util.List;
import java.util.stream.IntStream;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;

/** Reads the sheets that commands add. */
public final class Reports {
  private Reports() {}

  /** A new workbook with the cells on a sheet whose name needs quoting, from B3. */
  static CalcBook bookOf(Calc calc, Grid cells) {
    CalcBook book = calc.create();
    Uno.as(XNamed.class, book.sheet(book.sheets().get(0))).setName("Q1, dealer's");
    book.set("B3", cells);
    return book.select("C4");
  }

  /** The place of the value beside the first label that starts so. */
  static String beside(CalcBook book, String sheet, String label) {
    Grid cells = book.cells(sheet);
    return sheet
        + "!B"
        + IntStream.rangeClosed(1, cells.rows())
            .filter(row -> Cells.text(cells.get(row - 1, 0)).startsWith(label))
            .findFirst()
            .orElseThrow();
  }

  /** The results of the formulas to try, after the handle. */
  static List<Object> examples(Grid report) {
    return IntStream.range(0, report.rows())
        .filter(row -> Cells.text(report.get(row, 2)).startsWith("="))
        .mapToObj(row -> report.get(row, 1))
        .skip(1)
        .toList();
  }

  /** Asserts that the cells are the same, numbers to twelve digits. Calc has 1 for TRUE. */
  public static void assertSame(Grid actual, Grid expected) {
    for (int row = 0; row < Math.max(actual.rows(), expected.rows()); row++) {
      for (int column = 0; column < Math.max(actual.columns(), expected.columns()); column++) {
        Object wanted = expected.get(row, column);
        String place = "row " + (row + 1) + ", column " + (column + 1);
        if (wanted instanceof Double x && actual.get(row, column) instanceof Double got) {
          assertThat(got).as(place).isCloseTo(x, within(1e-12 * Math.max(1, Math.abs(x))));
        } else if (wanted instanceof Boolean flag
            && actual.get(row, column) instanceof Double got) {
          assertThat(got).as(place).isEqualTo(flag ? 1 : 0);
        } else {
          assertThat(Cells.text(actual.get(row, column))).as(place).isEqualTo(Cells.text(wanted));
        }
      }
    }
  }
}
