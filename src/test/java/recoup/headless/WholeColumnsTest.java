package recoup.headless;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.host.WholeColumnUses;
import recoup.table.grid.Grid;

/** Whole columns on POI. */
class WholeColumnsTest extends WholeColumnUses {
  /** These are wide, and so too slow in Calc for every build. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "VE_FIT([appraisals])",
        "AUTOCYCLE_FIT([sales],[macro])",
        "LGD_CHARGEOFF_FIT([chargeoffs])",
        "LGD_CHAIN_FIT([panel])"
      })
  void fitsEveryKind(String formula) {
    agreesWithTheUsedCells(formula);
  }

  @Override
  protected Grid calculate(Path workbook, String address) {
    return Book.open(workbook).recalculate().get(address);
  }
}
