package recoup.host.calc;

import java.nio.file.Path;
import recoup.host.WholeColumnUses;
import recoup.table.grid.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;

/** Whole columns in real Calc, which passes a function all their million rows. */
class WholeColumnsIT extends WholeColumnUses {
  @Override
  protected Grid calculate(Path workbook, String address) {
    try (CalcBook book = Calc.shared().open(workbook)) {
      return book.get(address);
    }
  }
}
