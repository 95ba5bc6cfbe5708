package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.kinds.chain.Panels.loan;
import static recoup.kinds.chain.Workings.CHARGE_OFF_LGD;
import static recoup.kinds.chain.Workings.NONE;
import static recoup.kinds.chain.Workings.YEARS_RECOVERY;
import static recoup.kinds.chain.Workings.assertClose;
import static recoup.kinds.chain.Workings.check;
import static recoup.kinds.chain.Workings.e;
import static recoup.kinds.chain.Workings.of;
import static recoup.kinds.chain.Workings.outcomes;
import static recoup.kinds.chain.Workings.states;
import static recoup.kinds.chain.Workings.targets;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.sample.SyntheticPanel;
import recoup.table.grid.Grid;

/** Panels with gaps, unflagged write-offs and bad cells. Every target is worked by hand. */
class UntidyPanelsTest {
  private static final String CASH_AND_FLAG = ",collections,charged_off";

  @Test
  void cashPaidInMissingMonthsIsTheFallInBalance() {
    Grid panel = loan(",collections", "0,1000,90,0", "1,800,120,200", "4,200,90,200", "6,0,0,210");
    check(
        panel,
        "",
        "default*3 closed",
        of(
            1 - (200 * e(1) + 600 * e(4) + 210 * e(6)) / 1000,
            1 - (600 * e(3) + 210 * e(5)) / 800,
            1 - 210 * e(2) / 200,
            NONE));
    assertThat(notes(panel, "")).contains("In 1 row months or collections are missing");
  }

  @Test
  void soIsCashPaidInMissingMonthsAfterChargeOff() {
    Grid panel = loan(CASH_AND_FLAG, "0,1000,90,0,1", "3,700,180,100,1", "30,0,990,50,1");
    assertClose(
        targets(states(panel, "")),
        of(1 - 0.95 * (300 * e(3) + 700 * e(30)) / 1000, 1 - 0.95 * e(27), NONE));
  }

  @Test
  void aWriteOffAfterMissingMonthsIsNoCash() {
    check(
        loan(",collections", "0,1000,90,0", "3,0,180,100"),
        "",
        "default charged_off",
        of(1 - 100 * e(3) / 1000, NONE));
    Grid afterChargeOff = loan(CASH_AND_FLAG, "0,1000,90,0,1", "1,900,120,100,1", "4,0,210,0,1");
    assertClose(targets(states(afterChargeOff, "")), of(1 - 0.095 * e(1), 1, NONE));
    assertThat(notes(afterChargeOff, "")).contains("Any such cash counts as lost");
  }

  @ParameterizedTest
  @ValueSource(strings = {"120", "0"})
  void aZeroBalanceBeforeTheFlagIsTheChargeOff(String late) {
    Grid panel = loan(",charged_off", "0,1000,90,0", "1,0," + late + ",0", "2,0,150,1");
    check(panel, "chargeoff_lgd=0.7", "default charged_off*2", of(1 - 0.3 * e(1), NONE, NONE));
    assertThat(outcomes(panel)).containsExactly("0", "0", "1", "0", "0", "0");
  }

  @Test
  void aFlagAfterTheCutOffOrAfterNewBorrowingLeavesThePayoff() {
    Grid late = loan(",charged_off", "0,1000,90,0", "1,0,120,0", "2,0,150,1");
    check(late, "cutoff=2020-02", "default closed charged_off", of(1 - e(1), NONE, NONE));
    assertThat(notes(late, "cutoff=2020-02")).contains("read as paid off");
    check(
        loan(",charged_off", "0,1000,90,0", "1,0,0,0", "2,500,90,0", "3,0,120,1"),
        "",
        "default closed default charged_off",
        of(1 - e(1), NONE, 1, NONE));
  }

  @Test
  void aFallToZeroThatTheCollectionsDoNotCoverIsAChargeOff() {
    Grid panel = loan(",collections", "0,1100,90,0", "1,0,120,100", "13,0,480," + YEARS_RECOVERY);
    check(
        panel,
        "",
        "default charged_off*2",
        of(
            1 - (100 + 1000 * (1 - CHARGE_OFF_LGD)) * e(1) / 1100,
            1 - 0.95 * YEARS_RECOVERY * e(12) / 1000,
            NONE));
    assertThat(notes(panel, "")).contains("In 1 default the balance falls to 0 in a row with no");
    check(
        loan(",collections", "0,1000,90,0", "1,0,120,600"),
        "",
        "default closed",
        of(1 - 0.6 * e(1), NONE));
  }

  @Test
  void aFrozenBalanceFallsByTheCollections() {
    Grid panel =
        loan(
            CASH_AND_FLAG, "0,1000,90,0,1", "1,1000,120,50,1", "2,1000,150,0,1", "3,1000,180,40,1");
    assertClose(
        targets(states(panel, "")),
        of(
            1 - 0.95 * (50 * e(1) + 40 * e(3)) / 1000,
            1 - 0.95 * 40 * e(2) / 950,
            1 - 0.95 * 40 * e(1) / 950,
            NONE));
    assertThat(notes(panel, "")).contains("In 1 account the balance stands still");
  }

  @Test
  void anUnreadableCollectionKeepsItsRowAndItsFlag() {
    Grid panel = loan(CASH_AND_FLAG, "0,1000,90,0,0", "1,900,120,x,0", "2,0,150,x,1", "3,0,,0,0");
    check(panel, "", "default*2 charged_off*2", of(1 - 100 * e(1) / 1000, 1, 1, NONE));
    assertThat(notes(panel, "")).contains("collections is not a number", "in 2 rows");
  }

  @Test
  void arrearsOfOverFiftyYearsAreUnknown() {
    Grid panel = loan("", "0,100,1e11", "1,100,90", "2,0,0");
    check(panel, "", "unknown default closed", of(NONE, 1 - e(1), NONE));
    assertThat(notes(panel, "")).contains("days_late is not a number, or is out of range");
  }

  @Test
  void aCutOffPastThePanelsEndHoldsNoMonthOut() {
    assertThat(notes(loan("", "0,1000,90", "1,0,0"), "cutoff=2030-01"))
        .contains("the panel ends in 2020-02", "nothing was held out");
    assertThat(Panels.notes(Panels.fit(new SyntheticPanel(20_000, 1), "cutoff=2030-01")))
        .contains("nothing is out of time, as the panel ends in 2016-12")
        .doesNotContain("later months");
  }

  @Test
  void aCostOfOneIsNamedAsWhyModelThreeIsMissing() {
    Grid panel = loan(",charged_off", "0,1000,90,0", "1,1000,120,1", "2,900,150,1");
    assertThat(notes(panel, "cost=1; hazard_terms=none")).contains("because the option cost is 1");
  }

  private static String notes(Grid panel, String options) {
    return Panels.notes(Panels.fit(panel, options));
  }
}
