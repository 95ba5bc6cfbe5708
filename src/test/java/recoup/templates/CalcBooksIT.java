package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.sheet.XCellRangeAddressable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.host.calc.Uno;
import recoup.table.grid.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;

/** The workbooks in real Calc: they recalculate as on POI, and bear the same use. */
class CalcBooksIT extends AllowanceUses {
  @ParameterizedTest
  @MethodSource("recoup.templates.Templates#names")
  void agreesWithPoiInEveryCell(String name) {
    List<String> differences = new ArrayList<>();
    try (CalcBook calc = Calc.shared().open(OpenBook.file(name)).recalculate();
        OpenBook poi = OpenBook.headless(OpenBook.file(name))) {
      for (String sheet : calc.sheets()) {
        Grid there = calc.cells(sheet);
        String end = new CellReference(there.rows() - 1, there.columns() - 1).formatAsString();
        Grid here = poi.get("'" + sheet + "'!A1:" + end);
        for (int row = 0; row < there.rows(); row++) {
          for (int column = 0; column < there.columns(); column++) {
            if (!agree(there.get(row, column), here.get(row, column))) {
              String cell = sheet + "!" + new CellReference(row, column).formatAsString();
              differences.add(
                  cell + ": " + there.get(row, column) + " in Calc, " + here.get(row, column));
            }
          }
        }
      }
      assertThat(differences.stream().limit(20)).isEmpty();
      assertThat(calc.number("checks_failed")).isZero();
    }
  }

  @Override
  OpenBook open(Path file) {
    // No hard recalculation: results must follow as they would for a user.
    CalcBook book = Calc.shared().open(file);
    return new OpenBook() {
      @Override
      public void paste(String place, int rowsDown, Grid values) {
        var first = Uno.as(XCellRangeAddressable.class, book.range(place)).getRangeAddress();
        String cell =
            new CellReference(first.StartRow + rowsDown, first.StartColumn).formatAsString();
        book.set(book.sheets().get(first.Sheet) + "!" + cell, values);
      }

      @Override
      public Grid get(String place) {
        return book.get(place);
      }

      @Override
      public void close() {
        book.close();
      }
    };
  }

  /** An error agrees with nothing. Each host names itself in its own words. */
  private static boolean agree(Object calc, Object poi) {
    if (calc instanceof Double x && poi instanceof Double y) {
      return Math.abs(x - y) <= 1e-9 * Math.max(1, Math.abs(y));
    }
    if (calc instanceof String x && poi instanceof String y) {
      return x.equals(y) || (x.contains("; host: ") && y.contains("; host: "));
    }
    return poi instanceof Boolean flag && calc.equals(flag ? 1.0 : 0.0);
  }
}
