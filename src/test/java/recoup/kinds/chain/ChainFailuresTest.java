package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.chain.Panels.loan;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** Panels and models that must be refused, or read with a word of warning. */
class ChainFailuresTest {
  private static final Grid PAID_OFF = loan("", "0,1000,30", "1,1000,60", "2,1000,90", "3,0,0");

  private static Formulas with(Grid panel) {
    return Formulas.calc().with("PANEL", panel);
  }

  @Test
  void aRepeatedAccountMonthIsNamed() {
    with(loan("", "1,1000,90", "0,1000,60", "1,900,90"))
        .assertFails(
            "LGD_CHAIN_FIT(PANEL)", ErrorKind.VALUE, "\"A\"", "more than one row for 2020-02");
  }

  @Test
  void aPanelWithNoDefaultSaysSo() {
    with(loan("", "0,1000,2", "1,1000,3"))
        .assertFails("LGD_CHAIN_FIT(PANEL)", ErrorKind.NUM, "no default", "months_late");
  }

  @Test
  void aPanelTooSmallForAnyModelGivesItsCounts() {
    with(loan("", "0,1000,60", "1,1000,90"))
        .assertFails(
            "LGD_CHAIN_FIT(PANEL)",
            ErrorKind.NUM,
            "1 loan, 1 that default and 0 charged off",
            "too little to fit");
  }

  @Test
  void aFitThatDoesNotConvergeNamesTheCause() {
    String header = "dti,fico,months_observed,lgd";
    with(Formulas.cells(header, "30,700,12,1", "40,650,24,1"))
        .assertFails(
            "LGD_CHARGEOFF_FIT(PANEL)",
            ErrorKind.NUM,
            "does not converge",
            "nothing was recovered");
    with(Formulas.cells(header, "30,700,12,0", "40,650,24,0"))
        .assertFails(
            "LGD_CHARGEOFF_FIT(PANEL)", ErrorKind.NUM, "does not converge", "lower than the cost");
    Formulas apart =
        with(
            Formulas.cells(header, "30,700,12,0.5", "30,700,24,0.4", "40,700,12,1", "40,700,24,1"));
    apart.assertFails(
        "LGD_CHARGEOFF_FIT(PANEL)", ErrorKind.NUM, "does not converge", "hazard_terms");
    assertThat(
            Panels.number(
                apart.model("LGD_CHARGEOFF_FIT(PANEL,\"hazard_terms=none\")"),
                "model_iii",
                "dti",
                "estimate"))
        .isZero();
    with(loan(",collections,charged_off", "0,1000,90,0,0", "1,1000,120,0,1", "2,0,0,1100,1"))
        .assertFails("LGD_CHAIN_FIT(PANEL)", ErrorKind.NUM, "does not converge");
  }

  @Test
  void aStageThatWasNotFittedIsNeverReplaced() {
    Formulas calc = with(PAID_OFF);
    calc.assertFails(
        "LGD_CHARGEOFF(0,35,700,24,LGD_CHAIN_FIT(PANEL))",
        ErrorKind.NA,
        "no Model III",
        "no complete row shows a recovery");
    calc.assertFails(
        "LGD_LOAN(LGD_CHAIN_FIT(PANEL),\"charged off\",0,24,35,700)", ErrorKind.NA, "no Model III");
    calc.assertFails(
        "LGD_DEFAULTED(\"PUBLISHED\",0,24,35,700)", ErrorKind.NA, "no Model II", "published tree");
    calc.assertFails(
        "LGD_PERFORMING(24,35,700,\"DEMO chargeoff\")",
        ErrorKind.NA,
        "no Model I ",
        "Model III alone");
    with(loan("", "0,1000,90", "1,0,0"))
        .assertFails("LGD_PERFORMING(24,35,700,LGD_CHAIN_FIT(PANEL))", ErrorKind.NA, "no Model I ");
    calc.assertFails("LGD_LOAN(,\"performing\",0,24,35,700)", ErrorKind.VALUE, "model is blank");
    calc.assertFails(
        "LGD_PERFORMING(24,35,700,\"DEMO twostage\")", ErrorKind.VALUE, "kind twostage");
  }

  @ParameterizedTest
  @CsvSource({
    "probaton=3, VALUE, did you mean probation",
    "probation=2.5, NUM, whole number",
    "min_leaf=0, NUM, min_leaf is 0",
    "rate=9, NUM, such as 0.09",
    "hazard_terms=ltv, VALUE, or none",
    "secured=TRUE, VALUE, no column for proceeds",
    "cutoff=2019-01, NUM, before the panel starts",
    "cutoff=2020-02, NUM, up to 2020-02"
  })
  void aBadOptionIsNamed(String options, ErrorKind kind, String phrase) {
    with(PAID_OFF).assertFails("LGD_CHAIN_FIT(PANEL,\"" + options + "\")", kind, phrase);
  }

  @Test
  void twoSalesOfOneLoanAreRefused() {
    with(loan(",value,proceeds", "0,1000,90,900,500", "1,1000,120,900,500"))
        .assertFails("LGD_CHAIN_FIT(PANEL)", ErrorKind.VALUE, "two different sales");
  }

  @Test
  void aSaleAfterTheCutOffIsNotSeen() {
    Grid panel =
        loan(
            ",value,proceeds,sale_date",
            "0,1000,90,900,,",
            "1,1000,0,900,,",
            "4,1000,0,900,,",
            "5,1000,90,900,500,2021-06");
    ModelTable model = Panels.fit(panel, "cutoff=2020-12");
    assertThat(Panels.column(model, "outcomes", "in_fit"))
        .containsExactly("1", "0", "0", "0", "0", "1");
    assertThat(model.find("sale")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",value|,1250",
        ",ltv|,0.8",
        ",ltv,original_balance|,96,1200",
        ",current ltv,original_balance|,0.8,1200"
      })
  void theLtvAtASaleIsTheBalanceOverTheValueHoweverThatIsGiven(String headers, String cells) {
    ModelTable model =
        Panels.fit(loan(",proceeds" + headers, "0,1000,90," + cells, "1,1000,120,500" + cells), "");
    assertThat(Panels.number(model, "sale", "alpha_e", "estimate"))
        .isCloseTo(500.0 / 1250, within(1e-12));
  }

  @Test
  void aPayoffThatStillShowsArrearsIsFlagged() {
    assertThat(Panels.notes(Panels.fit(loan("", "0,1000,90", "1,0,120"), "")))
        .contains("read as paid off");
    assertThat(Panels.notes(Panels.fit(PAID_OFF, ""))).doesNotContain("read as paid off");
  }

  @Test
  void aFlagOnEveryRowAndNegativeCollectionsAreCaught() {
    Grid flagged = loan(",charged_off", "0,1000,0,1", "1,980,0,1", "2,980,30,1");
    assertThat(Panels.notes(Panels.fit(flagged, "")))
        .contains("must start in the month of charge-off");
    with(loan(",collections", "0,1000,90,0", "1,0,0,-1000"))
        .assertFails("LGD_CHAIN_FIT(PANEL)", ErrorKind.NUM, "mostly negative");
  }

  @Test
  void aModelRemembersTheUnitOfItsDti() {
    List<Object[]> rows = Panels.rows(PAID_OFF);
    rows.stream().skip(1).forEach(row -> row[4] = 0.35);
    Formulas fractions = with(Panels.grid(rows));
    assertThat(fractions.number("LGD_DEFAULTED(LGD_CHAIN_FIT(PANEL),0,24,0.35,700)"))
        .isCloseTo(1 - Math.exp(-0.0075), within(1e-12));
    fractions.assertFails(
        "LGD_DEFAULTED(LGD_CHAIN_FIT(PANEL),0,24,35,700)", ErrorKind.NUM, "fitted on fractions");
    with(PAID_OFF)
        .assertFails(
            "LGD_DEFAULTED(LGD_CHAIN_FIT(PANEL),0,24,0.35,700)", ErrorKind.NUM, "in points");
  }
}
