package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.kinds.chain.MistakenPanels.PANEL;
import static recoup.kinds.chain.MistakenPanels.changed;
import static recoup.kinds.chain.MistakenPanels.column;
import static recoup.kinds.chain.MistakenPanels.data;
import static recoup.kinds.chain.MistakenPanels.refilled;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.kinds.Scores;
import recoup.table.grid.Grid;

/** Columns that read well, but hold something other than their headers say. */
class MistakenColumnsTest {
  private static final String CHAIN = "LGD_CHAIN_FIT(DATA)";
  private static final int CASH = column(PANEL, "collections");

  private static String notes(Grid panel) {
    return Panels.notes(Panels.fit(panel, ""));
  }

  @Test
  void runningTotalsOfCollectionsAreRefused() {
    Map<Object, Double> paid = new HashMap<>();
    data(refilled(PANEL, "collections", row -> paid.merge(row[0], (Double) row[CASH], Double::sum)))
        .assertFails(CHAIN, ErrorKind.NUM, "running totals");
  }

  @Test
  void collectionsThatAreOnlyRecoveriesBringAWarning() {
    int flag = column(PANEL, "charged_off");
    assertThat(notes(refilled(PANEL, "collections", r -> r[flag].equals(0.0) ? 0.0 : r[CASH])))
        .contains("nothing is collected", "collections=none");
    assertThat(notes(PANEL)).doesNotContain("nothing is collected", "mostly stands still");
  }

  @Test
  void theAmountLentAsTheBalanceBringsAWarning() {
    int balance = column(PANEL, "balance");
    Map<Object, Object> lent = new HashMap<>();
    assertThat(notes(refilled(PANEL, "balance", r -> lent.computeIfAbsent(r[0], a -> r[balance]))))
        .contains("warning: The balance mostly stands still");
  }

  @Test
  void balancesWithALedgersSignAreRefused() {
    data(changed(PANEL, "balance", x -> -x))
        .assertFails(CHAIN, ErrorKind.NUM, "balance is mostly negative");
  }

  @Test
  void aDtiOfZeroBringsAWarning() {
    assertThat(notes(MistakenPanels.with(PANEL, "dti", 2, 0.0)))
        .contains("warning: The DTI is 0 in 1 row");
    Scores scores =
        MistakenPanels.scores(
            Panels.fit(PANEL, ""), "assume_state=performing", "loan_age,dti,fico", "20,0,680");
    MistakenPanels.scored(scores, 3);
    assertThat(scores.remarks()).anyMatch(remark -> remark.contains("a DTI of 0"));
  }

  @ParameterizedTest
  @CsvSource({"00123,123", "ab1,AB1", "123.0,123"})
  void oneLoanWrittenTwoWaysIsRefusedButTwoInOneMonthAreNot(String first, String second) {
    Grid split =
        MistakenPanels.with(
            MistakenPanels.with(Panels.loan("", "0,1000,90", "1,0,0"), "account", 2, first),
            "account",
            3,
            second);
    data(split).assertFails(CHAIN, ErrorKind.VALUE, first, "written two ways");
    data(MistakenPanels.with(split, "date", 3, "2020-01"))
        .assertFails(CHAIN, ErrorKind.NUM, "The panel has 2 loans");
  }
}
