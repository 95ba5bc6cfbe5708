package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.sample.SyntheticChargeOffs;
import recoup.sample.SyntheticPanel;
import recoup.table.grid.Grid;
import recoup.table.model.Section;
import recoup.testing.Formulas;

/** Data in another unit than its column says is refused, or read with a warning. */
class PanelUnitsTest {
  private static final int AGE = 2;
  private static final int DTI = 4;
  private static final int LATE = 6;
  private static final Grid PANEL = Grid.copyOf(new SyntheticPanel(2_000, 1));
  private static final Grid CHARGE_OFFS = Grid.copyOf(new SyntheticChargeOffs(100, 1));

  @TempDir Path folder;

  /** The table with a column changed in its first rows. */
  private static Formulas changed(Grid table, int column, int rows, DoubleUnaryOperator change) {
    List<Object[]> all = Panels.rows(table);
    all.stream()
        .skip(1)
        .limit(rows)
        .forEach(row -> row[column] = change.applyAsDouble((Double) row[column]));
    return Formulas.calc().with("DATA", Panels.grid(all));
  }

  private static Formulas changed(Grid table, int column, DoubleUnaryOperator change) {
    return changed(table, column, table.rows(), change);
  }

  @Test
  void arrearsInTheOtherUnitAreRefusedAndTheHeaderNamedSettlesIt() {
    Section outcomes = Panels.fit(PANEL, "").section("outcomes");
    changed(PANEL, LATE, days -> days / 30)
        .assertFails("LGD_CHAIN_FIT(DATA)", ErrorKind.NUM, "not in days", "column months_late");
    List<Object[]> rows = Panels.rows(PANEL);
    rows.get(0)[LATE] = "months_late";
    Formulas.calc()
        .with("DATA", Panels.grid(rows))
        .assertFails("LGD_CHAIN_FIT(DATA)", ErrorKind.NUM, "not in months", "column days_late");
    rows.stream().skip(1).forEach(row -> row[LATE] = (Double) row[LATE] / 30);
    assertThat(Panels.fit(Panels.grid(rows), "").section("outcomes")).isEqualTo(outcomes);
  }

  @Test
  void aPanelsAgeMustGrowByTwelveInAYear() {
    changed(PANEL, AGE, age -> age / 12)
        .assertFails("LGD_CHAIN_FIT(DATA)", ErrorKind.NUM, "about 1 in a year");
    changed(PANEL, AGE, age -> Math.floor(age / 12))
        .assertFails("LGD_CHAIN_FIT(DATA)", ErrorKind.NUM, "not in months");
    changed(PANEL, AGE, age -> age * 30)
        .assertFails("LGD_CHAIN_FIT(DATA)", ErrorKind.NUM, "about 360 in a year");
    assertThat(Panels.notes(changed(PANEL, AGE, age -> 12).model("LGD_CHAIN_FIT(DATA)")))
        .contains("warning: loan_age does not grow");
  }

  @Test
  void dtisInBothUnitsAreRefusedUnlessTheyAreStrays() {
    changed(PANEL, DTI, 500, dti -> dti / 100)
        .assertFails("LGD_CHAIN_FIT(DATA)", ErrorKind.NUM, "in 1500 rows", "in 500", "one unit");
    changed(CHARGE_OFFS, 1, 10, dti -> dti / 100)
        .assertFails("LGD_CHARGEOFF_FIT(DATA)", ErrorKind.NUM, "one unit");
    assertThat(
            Panels.notes(
                changed(CHARGE_OFFS, 1, 9, dti -> dti / 100).model("LGD_CHARGEOFF_FIT(DATA)")))
        .contains("warning: The DTI looks like points");
    assertThat(
            Panels.notes(
                changed(CHARGE_OFFS, 1, dti -> dti / 100).model("LGD_CHARGEOFF_FIT(DATA)")))
        .contains("The DTIs are fractions")
        .doesNotContain("warning");
  }

  @Test
  void chargeOffsInYearsDaysOrPercentAreCaught() {
    String fit = "LGD_CHARGEOFF_FIT(DATA)";
    assertThat(Panels.notes(changed(CHARGE_OFFS, 4, months -> months / 12).model(fit)))
        .contains("warning: months_observed is at most", "multiply it by 12");
    assertThat(Panels.notes(changed(CHARGE_OFFS, 0, months -> months / 12).model(fit)))
        .contains("warning: loan_age is at most");
    changed(CHARGE_OFFS, 4, months -> months * 30)
        .assertFails(fit, ErrorKind.NUM, "looks like days");
    changed(CHARGE_OFFS, 5, lgd -> lgd * 100).assertFails(fit, ErrorKind.NUM, "looks like percent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LGD_CHARGEOFF(0,35,700,,,,1)|0.01 for 1%",
        "LGD_WORKOUT(100,3,100,0,,1)|0.01 for 1%",
        "LGD_CHARGEOFF(0,35,700,,,,,3.5)|whole number of months",
        "LGD_VALIDATE({0.1,0.2,45},{0.3,0.4,0.5})|observed (column 3) is 45"
      })
  void anArgumentInAnotherUnitIsRefused(String formula, String phrase) {
    Formulas.calc().assertFails(formula, ErrorKind.NUM, phrase);
  }

  @Test
  void amountsOfDifferentScalesOrSignsAreCaught() {
    String header = ",value,proceeds";
    Formulas.calc()
        .with("DATA", Panels.loan(header, "0,9000,90,12,", "1,9000,120,12,5000"))
        .assertFails("LGD_CHAIN_FIT(DATA)", ErrorKind.VALUE, "value is", "its unit");
    assertThat(
            Panels.notes(Panels.fit(Panels.loan(header, "0,9,90,12000,", "1,9,120,12000,5"), "")))
        .contains("Every LTV is under 0.05");
    assertThat(
            Panels.notes(
                Panels.fit(Panels.loan(header, "0,900,90,1200,", "1,900,120,1200,-500"), "")))
        .contains("check the sign of the proceeds");
  }

  @Test
  void anAccountNumberThatASheetHasRoundedIsRefused() {
    List<Object[]> rows = Panels.rows(PANEL);
    rows.get(1)[0] = "1.00023E+11";
    Formulas.calc()
        .with("DATA", Panels.grid(rows))
        .assertFails("LGD_CHAIN_FIT(DATA)", ErrorKind.VALUE, "row 2", "rounded");
  }
}
