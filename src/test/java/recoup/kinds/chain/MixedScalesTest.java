package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.chain.MistakenPanels.CHARGE_OFFS;
import static recoup.kinds.chain.MistakenPanels.PANEL;
import static recoup.kinds.chain.MistakenPanels.changed;
import static recoup.kinds.chain.MistakenPanels.data;
import static recoup.kinds.chain.MistakenPanels.results;
import static recoup.kinds.chain.MistakenPanels.with;
import static recoup.testing.Formulas.cells;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Quantity;
import recoup.kinds.Scores;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/** Columns or cells on different scales. Expected values are the clean table's, or by hand. */
class MixedScalesTest {
  private static final String CHAIN = "LGD_CHAIN_FIT(DATA)";
  private static final String TWO_STAGE = "LGD_TWOSTAGE_FIT(DATA)";
  private static final Grid THOUSANDS =
      with(changed(PANEL, "balance", x -> x / 1000), "balance", 1, "Balance ($000)");

  private static double defaulted(Grid panel) {
    return data(panel).number("LGD_DEFAULTED(LGD_CHAIN_FIT(DATA),1,20,40,680)");
  }

  private static double meanLoss(String... lines) {
    ModelTable model = data(cells(lines)).model(TWO_STAGE);
    return model.section("summary").item("mean_actual_lgd").number(Quantity.ANY);
  }

  @Test
  void anUnlabelledColumnBesideAScaledOneIsCheckedAgainstIt() {
    assertThat(defaulted(THOUSANDS)).isCloseTo(defaulted(PANEL), within(1e-9));
    Grid both = changed(THOUSANDS, "collections", x -> x / 1000);
    data(both).assertFails(CHAIN, ErrorKind.NUM, "collections", "Balance ($000)", "header");
    assertThat(defaulted(with(both, "collections", 1, "Collections ($000)")))
        .isCloseTo(defaulted(PANEL), within(1e-9));
    data(Panels.loan(",Value ($000),proceeds", "0,9,90,12,", "1,9,120,12,5"))
        .assertFails(CHAIN, ErrorKind.NUM, "Value ($000) is over 10 times balance");
  }

  @Test
  void collectionsOnAnotherScaleAreRefusedThoughNoHeaderNamesOne() {
    data(changed(PANEL, "collections", x -> x / 1000))
        .assertFails(CHAIN, ErrorKind.NUM, "smaller than the fall in balance");
    data(changed(PANEL, "collections", x -> x * 100))
        .assertFails(CHAIN, ErrorKind.NUM, "larger than the fall in balance");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EAD ($000),value,proceeds",
        "ead,Value ($000),proceeds",
        "ead,value,Proceeds ($000)",
        "EAD ($000),Value ($000),proceeds"
      })
  void salesInThousandsMustSaySoInEveryHeader(String header) {
    data(cells(header, "10,8,6", "10,9,8")).assertFails(TWO_STAGE, ErrorKind.NUM, "scales");
  }

  @Test
  void salesWhoseHeadersAreRightAreRead() {
    assertThat(meanLoss("EAD ($000),value,proceeds", "10,8000,6000", "10,9000,8000"))
        .isCloseTo(0.3, within(1e-12));
  }

  @Test
  void aPortfoliosAmountsAreCheckedToo() {
    ModelTable sales = data(cells("ltv,rr", "1,0.6", "1,0.8")).model(TWO_STAGE);
    assertThatThrownBy(() -> MistakenPanels.scores(sales, "", "ead,Value ($000)", "10,8"))
        .hasMessageContaining("different scales");
    assertThat(MistakenPanels.scores(sales, "", "ead,value", "10,8000").remarks())
        .anyMatch(remark -> remark.startsWith("warning: ead is under 0.02 times value"));
    assertThatThrownBy(
            () ->
                MistakenPanels.scores(
                    secured(),
                    "assume_state=performing",
                    "loan_age,dti,fico,balance,Value ($000)",
                    "20,40,680,10,8"))
        .hasMessageContaining("different scales");
  }

  @Test
  void aDtiWithAPercentSignIsInTheModelsUnit() {
    String[] book = {
      "months_since_chargeoff,loan_age,dti,fico", "3,20,29,700", "3,20,29%,700", "3,20,0.29,700"
    };
    String fit = "LGD_CHARGEOFF_FIT(DATA)";
    List<String> points =
        MistakenPanels.scored(MistakenPanels.scores(data(CHARGE_OFFS).model(fit), "", book), 4);
    assertThat(points.get(1)).isEqualTo(points.get(0));
    assertThat(points.get(2)).contains("#NUM!");
    ModelTable onFractions = data(changed(CHARGE_OFFS, "dti", x -> x / 100)).model(fit);
    List<String> fractions = MistakenPanels.scored(MistakenPanels.scores(onFractions, "", book), 4);
    assertThat(fractions.get(1)).isEqualTo(fractions.get(2));
    // The published model's LGD at DTI 35 and FICO 700.
    assertThat(data(PANEL).number("LGD_CHARGEOFF(0,\"35%\",700)"))
        .isCloseTo(0.304259, within(1e-6));
  }

  @Test
  void someDtisWithAPercentSignFitAsPoints() {
    assertThat(Panels.fit(changed(PANEL, "dti", x -> x % 5 == 0 ? x + "%" : x), ""))
        .isEqualTo(Panels.fit(PANEL, ""));
    String fit = "LGD_CHARGEOFF_FIT(DATA)";
    assertThat(data(changed(CHARGE_OFFS, "dti", x -> x % 5 == 0 ? x + "%" : x)).model(fit))
        .isEqualTo(data(CHARGE_OFFS).model(fit));
  }

  @Test
  void anLtvWithAPercentSignAmongPointsIsNotDividedTwice() {
    ModelTable clean = data(cells("ltv,rr", "80,0.6", "120,0.8", "90,0.7")).model(TWO_STAGE);
    assertThat(results(data(cells("ltv,rr", "80,0.6", "120,0.8", "90%,0.7")).model(TWO_STAGE)))
        .isEqualTo(results(clean));
    Scores scores =
        MistakenPanels.scores(clean, "", "id,ltv", "a,90", "b,90%", "c,120", "d,110", "e,0.9");
    List<String> scored = MistakenPanels.scored(scores, 2);
    assertThat(scored.get(1)).isEqualTo(scored.get(0));
    assertThat(scores.remarks())
        .anyMatch(remark -> remark.contains("warning: ltv is 2 or less in 1 row"));
  }

  private static ModelTable secured() {
    return Panels.fit(Panels.loan(",value,proceeds", "0,900,90,1000,", "1,900,120,1000,500"), "");
  }
}
