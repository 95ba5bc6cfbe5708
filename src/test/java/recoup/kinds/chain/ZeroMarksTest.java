package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.chain.MistakenPanels.CHARGE_OFFS;
import static recoup.kinds.chain.MistakenPanels.PANEL;
import static recoup.kinds.chain.MistakenPanels.changed;
import static recoup.kinds.chain.MistakenPanels.data;
import static recoup.kinds.chain.MistakenPanels.results;
import static recoup.kinds.chain.MistakenPanels.with;
import static recoup.kinds.chain.MistakenPanels.zerosAs;
import static recoup.testing.Formulas.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Quantity;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/** Dashes and blanks that may be 0. Expected values are the clean table's, or worked by hand. */
class ZeroMarksTest {
  private static final String CHAIN = "LGD_CHAIN_FIT(DATA)";
  private static final ModelTable CLEAN = Panels.fit(PANEL, "");

  private static double meanLoss(Grid sales, String options) {
    ModelTable model = data(sales).model("LGD_TWOSTAGE_FIT(DATA,\"" + options + "\")");
    return model.section("summary").item("mean_actual_lgd").number(Quantity.ANY);
  }

  @ParameterizedTest
  @CsvSource({
    "days_late,-,dash",
    "days_late,'',blank",
    "balance,' $ -   ',dash",
    "balance,'-\u00a0\u20ac',dash",
    "balance,'',blank",
    "loan_age,\u2013,dash"
  })
  void aPanelsMarksAreRefusedUntilAnOptionSettlesThem(String header, String mark, String option) {
    Grid marked = zerosAs(PANEL, header, mark);
    data(marked).assertFails(CHAIN, ErrorKind.VALUE, header, option + "=zero", option + "=missing");
    ModelTable settled = Panels.fit(marked, option + "=zero");
    assertThat(results(settled)).isEqualTo(results(CLEAN));
    assertThat(Panels.notes(settled)).contains("note: " + header + " has a " + option);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "$ -", ""})
  void collectionsAndFlagsNeedNoOption(String mark) {
    Grid marked = zerosAs(zerosAs(PANEL, "collections", mark), "charged_off", mark);
    assertThat(Panels.fit(marked, "")).isEqualTo(CLEAN);
  }

  @Test
  void aFewZerosDoNotSettleManyDashes() {
    data(with(zerosAs(PANEL, "days_late", "-"), "days_late", 2, "0.00"))
        .assertFails(CHAIN, ErrorKind.VALUE, "a 0 in only 1");
  }

  @Test
  void aDashAmongZerosIsMissingWithAWarning() {
    assertThat(Panels.notes(Panels.fit(with(PANEL, "days_late", 2, "-"), "")))
        .contains("warning: days_late has a dash in 1 row (first in row 2)", "dash=zero");
    assertThat(Panels.notes(Panels.fit(with(PANEL, "days_late", 2, "-"), "dash=zero")))
        .contains("warning: days_late has a dash in 1 row (first in row 2), which was read as 0");
  }

  @Test
  void missingCellsAreCountedThenWarnedOfThenRefused() {
    assertThat(Panels.notes(Panels.fit(with(PANEL, "fico", 7, "NA"), "")))
        .contains("note: fico is missing in 1 row (first in row 7).");
    assertThat(Panels.notes(Panels.fit(changed(PANEL, "days_late", x -> x == 30 ? "NA" : x), "")))
        .contains("warning: days_late is missing in");
    data(zerosAs(PANEL, "days_late", "-"))
        .assertFails("LGD_CHAIN_FIT(DATA,\"dash=missing\")", ErrorKind.VALUE, "show no arrears");
    data(changed(PANEL, "balance", x -> x > 0 ? "NULL" : x))
        .assertFails(CHAIN, ErrorKind.VALUE, "show no balance");
  }

  @Test
  void anOptionalColumnThatIsWhollyEmptyIsNamed() {
    assertThat(Panels.notes(Panels.fit(changed(PANEL, "charged_off", x -> ""), "")))
        .contains("warning: The column charged_off has no value in any row", "charged_off=none");
    data(changed(PANEL, "collections", x -> ""))
        .assertFails(CHAIN, ErrorKind.VALUE, "collections has no value", "collections=none");
    Grid unsold = Panels.loan(",value,proceeds,sale_date", "0,900,90,1000,,", "1,0,0,1000,,");
    assertThat(Panels.notes(Panels.fit(unsold, "")))
        .contains("The column proceeds has no value", "The column sale_date has no value");
    data(cells("ltv,rr,lgd", "1,0.5,", "1,0.7,"))
        .assertFails("LGD_TWOSTAGE_FIT(DATA)", ErrorKind.VALUE, "lgd has no value in any row");
  }

  @Test
  void aPanelsProceedsAreDoubtfulOnlyWithASaleDate() {
    String header = ",value,proceeds,sale_date";
    Grid undated = Panels.loan(header, "0,1000,90,900,-,", "1,1000,120,900,600,2020-02");
    assertThat(Panels.notes(Panels.fit(undated, ""))).doesNotContain("dash");
    Grid dated = with(undated, "proceeds", 3, "-");
    data(dated).assertFails(CHAIN, ErrorKind.VALUE, "proceeds has a dash in 1 row");
    assertThat(results(Panels.fit(dated, "dash=zero")))
        .isEqualTo(results(Panels.fit(with(undated, "proceeds", 3, 0.0), "")));
  }

  /** The losses are 0.4, 0.2 and the marked row's: 1 for a recovery of 0, or an lgd of 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ead,value,proceeds|100,100,60|100,100,80|100,100,$ -|dash|1.6",
        "ead,value,proceeds|100,100,60|100,100,80|100,100,|blank|1.6",
        "ltv,rr|1,0.6|1,0.8|1,-|dash|1.6",
        "ltv,lgd|1,0.4|1,0.2|1,-|dash|0.6"
      })
  void salesAreNotDroppedForAMarkUnasked(
      String header, String first, String second, String marked, String option, double total) {
    Grid sales = cells(header, first, second, marked);
    data(sales).assertFails("LGD_TWOSTAGE_FIT(DATA)", ErrorKind.VALUE, option + "=zero");
    assertThat(meanLoss(sales, option + "=zero")).isCloseTo(total / 3, within(1e-12));
    assertThat(meanLoss(sales, option + "=missing")).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void oneBlankAmongTwentySalesIsOnlyWarnedOf() {
    List<String> lines = new ArrayList<>(List.of("ltv,rr", "1,"));
    lines.addAll(Collections.nCopies(19, "1,0.6"));
    assertThat(
            Panels.notes(data(cells(lines.toArray(String[]::new))).model("LGD_TWOSTAGE_FIT(DATA)")))
        .contains("warning: rr has a blank in 1 row");
  }

  @Test
  void chargeOffsReadDashesAsToldAndAStrayBlankIsOnlyWarnedOf() {
    String fit = "LGD_CHARGEOFF_FIT(DATA)";
    Grid dashed = zerosAs(CHARGE_OFFS, "months_since_chargeoff", "-");
    data(dashed).assertFails(fit, ErrorKind.VALUE, "dash=zero");
    assertThat(results(data(dashed).model("LGD_CHARGEOFF_FIT(DATA,\"dash=zero\")")))
        .isEqualTo(results(data(CHARGE_OFFS).model(fit)));
    assertThat(Panels.notes(data(with(CHARGE_OFFS, "lgd", 2, "")).model(fit)))
        .contains("warning: lgd has a blank in 1 row", "blank=zero");
    data(CHARGE_OFFS)
        .assertFails("LGD_CHARGEOFF_FIT(DATA,\"dash=nil\")", ErrorKind.VALUE, "zero or missing");
  }

  @Test
  void scoringNamesTheOptionAndFollowsIt() {
    String[] book = {
      "state,months_in_state,loan_age,dti,fico", "default,0,20,40,680", "default,$ -,20,40,680"
    };
    List<String> unasked = MistakenPanels.scored(MistakenPanels.scores(CLEAN, "", book), 5);
    assertThat(unasked.get(1)).contains("#VALUE!", "months_in_state in row 3", "dash=zero");
    assertThat(MistakenPanels.scored(MistakenPanels.scores(CLEAN, "dash=zero", book), 5))
        .containsExactly(unasked.get(0), unasked.get(0));
  }
}
