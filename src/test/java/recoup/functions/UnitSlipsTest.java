package recoup.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.kinds.core.LogSections;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/** Lease terms and LTVs in the wrong unit are refused, and unusual real ones are not. */
class UnitSlipsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "LEASE_PAYMENT(31000,58,36,0.0015)",
        "LEASE_BREAKEVEN(31000,58,36,0.05)",
        "LEASE_NPV(400,31000,58,36,0.05)",
        "LEASE_DEPOSIT(400,31000,58,36,0.05)",
        "LEASE_YIELD(400,31000,58,36)"
      })
  void aResidualInPercentIsRefused(String formula) {
    calc().assertFails(formula, ErrorKind.NUM, "is 58", "percentage");
  }

  @Test
  void anAprIsNoMoneyFactor() {
    calc().assertFails("LEASE_PAYMENT(31000,19140,36,5.4%)", ErrorKind.NUM, "looks like an APR");
    // 11,860 / 36 + 50,140 × 0.015
    assertThat(calc().number("LEASE_PAYMENT(31000,19140,36,0.015)"))
        .isCloseTo(1081.544444, within(1e-6));
  }

  @Test
  void incentivesMayTakeTheCapCostUnderTheResidual() {
    // (-600 / 24 + 55,400 × 0.002) × 1.06
    assertThat(calc().number("LEASE_PAYMENT(27400,28000,24,0.002,6%)"))
        .isCloseTo(90.948, within(1e-9));
    calc().assertFails("LEASE_PAYMENT(25000,31000,36,0.004)", ErrorKind.NUM, "check their order");
    calc().assertFails("LEASE_PAYMENT(27400,28000,24,0)", ErrorKind.NUM, "check their order");
  }

  @Test
  void aMissingCodeOrARatioAmongPointsFailsAlone() {
    Grid missing = calc().any("RISKINDEX({72;85;999},790)");
    assertThat(missing.get(0, 0)).isEqualTo(calc().number("RISKINDEX(72,790)"));
    assertThat(((Failure) missing.get(2, 0)).reason()).contains("999", "missing");
    Grid mixed = calc().any("RISKINDEX({0.9;80;90},700)");
    assertThat(((Failure) mixed.get(0, 0)).kind()).isEqualTo(ErrorKind.NUM);
    assertThat(mixed.get(1, 0)).isInstanceOf(Double.class);
    Grid text = calc().grid("RISKINDEX({\"90%\";80;90},700)");
    assertThat(text.get(0, 0)).isEqualTo(text.get(2, 0));
    assertThat(calc().grid("RISKINDEX({0.9;80;999},700,\"POINTS\")").rows()).isEqualTo(3);
  }

  @Test
  void aFitDropsTheMissingCodeAmongLtvsInPoints() {
    ModelTable model =
        calc()
            .with("data", cells("ltv,lgd", "80,0.1", "90,0.2", "100,0.3", "999,0.9"))
            .model("LGD_TWOSTAGE_FIT(data)");
    assertThat(model.section("summary").item("mean_actual_lgd").number(Quantity.ANY))
        .isCloseTo(0.2, within(1e-12));
    assertThat(LogSections.describe(model)).anyMatch(line -> line.contains("missing value"));
  }
}
