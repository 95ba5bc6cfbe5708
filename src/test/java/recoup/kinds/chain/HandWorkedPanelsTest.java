package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.kinds.chain.Panels.loan;
import static recoup.kinds.chain.Workings.CHARGE_OFF_LGD;
import static recoup.kinds.chain.Workings.NONE;
import static recoup.kinds.chain.Workings.YEARS_RECOVERY;
import static recoup.kinds.chain.Workings.assertClose;
import static recoup.kinds.chain.Workings.check;
import static recoup.kinds.chain.Workings.e;
import static recoup.kinds.chain.Workings.mean;
import static recoup.kinds.chain.Workings.of;
import static recoup.kinds.chain.Workings.outcomes;
import static recoup.kinds.chain.Workings.states;
import static recoup.kinds.chain.Workings.targets;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.table.grid.Grid;

/**
 * One small panel for each path, with its states and every target written out by hand. Such a panel
 * gives a tree with one leaf, so Model II at default is the mean of its targets.
 */
class HandWorkedPanelsTest {
  @Test
  void aCureIsDatedAtTheEndOfProbation() {
    Grid panel =
        loan(
            "",
            "0,1100,0",
            "1,1000,30",
            "2,1000,90",
            "3,1000,120",
            "4,800,0",
            "5,700,0",
            "6,700,30",
            "7,500,0",
            "8,400,0");
    double[] second = {
      1 - (200 * e(2) + 100 * e(3) + 700 * e(5)) / 1000,
      1 - (200 * e(1) + 100 * e(2) + 700 * e(4)) / 1000,
      1 - (100 * e(1) + 700 * e(3)) / 800,
      1 - e(2),
      1 - e(1)
    };
    double kept = 1 - mean(second);
    check(
        panel,
        "",
        "performing*2 default*2 probation*3 performing*2",
        of(1 - 1000.0 / 1100 * kept * e(2), 1 - kept * e(1)),
        second,
        of(NONE, NONE));
    check(
        panel,
        "at_default=TRUE",
        "performing*2 default*2 probation*3 performing*2",
        of(1 - kept, 1 - kept),
        second,
        of(NONE, NONE));
  }

  @Test
  void aFailedProbationContinuesTheSameDefault() {
    Grid panel =
        loan(
            "",
            "0,1000,90",
            "1,900,0",
            "2,900,30",
            "3,900,90",
            "4,700,0",
            "5,700,0",
            "6,700,0",
            "7,700,0");
    check(
        panel,
        "",
        "default probation*2 default probation*3 performing",
        of(
            1 - (100 * e(1) + 200 * e(4) + 700 * e(7)) / 1000,
            1 - (200 * e(3) + 700 * e(6)) / 900,
            1 - (200 * e(2) + 700 * e(5)) / 900,
            1 - (200 * e(1) + 700 * e(4)) / 900,
            1 - e(3),
            1 - e(2),
            1 - e(1),
            NONE));
    assertThat(outcomes(panel)).containsExactly("1", "0", "0", "0", "0", "0");
  }

  @Test
  void aClosureCollectsTheBalanceAndARiseIsNoCollection() {
    double[] second = {1 - 1050 * e(2) / 1000, 1 - e(1)};
    assertThat(second[0]).isNegative();
    // The leaf's mean is negative too, so Model II is held at 0.
    check(
        loan("", "0,1000,60", "1,1000,90", "2,1050,120", "3,0,0"),
        "",
        "performing default*2 closed",
        of(1 - e(1)),
        second,
        of(NONE));
  }

  @Test
  void aFlaggedChargeOffEndsWithModelThreeAndItsWriteOffIsNoCollection() {
    Grid panel =
        loan(
            ",collections,charged_off",
            "0,1100,60,0,0",
            "1,1100,90,0,0",
            "2,1000,120,100,0",
            "3,0,150,0,1",
            "15,0,510," + YEARS_RECOVERY + ",1");
    double[] second = {
      1 - (100 * e(1) + 1000 * (1 - CHARGE_OFF_LGD) * e(2)) / 1100, 1 - (1 - CHARGE_OFF_LGD) * e(1)
    };
    check(
        panel,
        "",
        "performing default*2 charged_off*2",
        of(1 - (1 - mean(second)) * e(1)),
        second,
        of(1 - 0.95 * YEARS_RECOVERY * e(12) / 1000, NONE));
  }

  @Test
  void withoutAFlagTheClockChargesOffAt240Days() {
    Grid panel =
        loan(
            "",
            "0,1000,90",
            "1,1000,120",
            "2,1000,150",
            "3,1000,180",
            "4,1000,210",
            "5,1000,240",
            "17," + (1000 - YEARS_RECOVERY) + ",600");
    double[] second =
        IntStream.of(5, 4, 3, 2, 1)
            .mapToDouble(left -> 1 - (1 - CHARGE_OFF_LGD) * e(left))
            .toArray();
    check(
        panel,
        "",
        "default*5 charged_off*2",
        second,
        of(1 - 0.95 * YEARS_RECOVERY * e(12) / 1000, NONE));
  }

  @Test
  void eachRowAfterChargeOffIsATargetOverItsOwnBalance() {
    Grid panel =
        loan(
            ",charged_off",
            "0,1000,90,0",
            "1,1000,120,1",
            "2,900,150,1",
            "3,900,180,1",
            "4,850,210,1",
            "5,0,0,1");
    Grid rows = states(panel, "cost=0.1");
    assertThat(targets(rows))
        .as("the fall to 0 is a write-off")
        .satisfies(
            all ->
                assertClose(
                    Arrays.copyOfRange(all, 1, 6),
                    of(
                        1 - 0.9 * (100 * e(1) + 50 * e(3)) / 1000,
                        1 - 0.9 * 50 * e(2) / 900,
                        1 - 0.9 * 50 * e(1) / 900,
                        NONE,
                        NONE)));
    assertThat(Panels.notes(Panels.fit(panel, ""))).contains("read as a write-off");
  }

  @Test
  void aWriteOffWithNoRecoveriesLosesWhatTheOptionSays() {
    Grid panel = loan(",charged_off", "0,1000,90,0", "1,0,120,1");
    check(panel, "", "default charged_off", of(1, NONE));
    check(panel, "chargeoff_lgd=0.7", "default charged_off", of(1 - 0.3 * e(1), NONE));
  }

  @Test
  void aSecondDefaultHasItsOwnTargets() {
    Grid panel =
        loan("", "0,1000,60", "1,1000,90", "2,900,0", "3,800,0", "4,800,60", "5,800,90", "6,0,0");
    double[] first = {1 - (100 * e(1) + 900 * e(2)) / 1000, 1 - e(1)};
    double kept = 1 - mean(first[0], first[1], 1 - e(1));
    check(
        panel,
        "probation=1",
        "performing default probation performing*2 default closed",
        of(1 - kept * e(1)),
        first,
        of(1 - kept * e(2), 1 - kept * e(1), 1 - e(1), NONE));
  }

  @Test
  void aDefaultStillOpenIsLeftOutOfModelTwoAndCounted() {
    Grid panel = loan("", "0,1000,90", "1,1000,0", "4,1000,0", "5,1000,90", "6,1000,120");
    double[] second = {1 - e(4), 1 - e(3)};
    check(
        panel,
        "",
        "default probation performing default*2",
        second,
        of(1 - (1 - mean(second)) * e(1), NONE, NONE));
    assertThat(outcomes(panel)).containsExactly("1", "0", "0", "0", "0", "1");
    assertThat(Panels.notes(Panels.fit(panel, "")))
        .contains("warning: Model II leaves out 1 of 2 defaults", "comes out low");
  }

  @Test
  void missingMonthsKeepTheirTimeAndDateTheDefaultAndTheCure() {
    // 120 days late in month 15 is a default in month 14; probation from 17 ends in 20, with no
    // row.
    Grid panel = loan("", "1,1200,0", "2,1100,0", "15,1000,120", "17,700,0", "19,600,", "22,300,0");
    double[] second = {
      1 - (300 * e(2) + 100 * e(4) + 600 * e(5)) / 1000,
      1 - (100 * e(2) + 600 * e(3)) / 700,
      1 - e(1)
    };
    check(
        panel,
        "",
        "performing*2 default probation*2 performing",
        of(NONE, 1 - 1000.0 / 1100 * (1 - mean(second)) * e(12)),
        second,
        of(NONE));
    assertThat(states(panel, "").get(3, 5)).isEqualTo(1.0);
  }

  @Test
  void aSaleEndsTheDefaultOnItsOwnDateAndTheClockDoesNot() {
    Grid panel =
        loan(
            ",value,proceeds,sale_date",
            "0,1000,60,1250,,",
            "1,1000,90,1250,,",
            "9,900,330,1250,540,2022-07");
    // One sale at LTV 0.72 and RR 0.432, in month 30: the two-stage LGD is 1 - 540/900.
    double[] second = {1 - (100 * e(8) + 540 * e(29)) / 1000, 1 - 0.6 * e(21)};
    check(panel, "", "performing default*2", of(1 - (1 - mean(second)) * e(1)), second);
    assertThat(outcomes(panel)).containsExactly("0", "0", "0", "1", "0", "0");
  }

  @Test
  void aShortfallPursuedAfterTheSaleIsModelThrees() {
    Grid panel =
        loan(
            ",value,proceeds",
            "0,2500,90,2000,0",
            "2,1000,150,2000,1500",
            "14," + (1000 - YEARS_RECOVERY) + ",510,2000,0");
    check(
        panel,
        "",
        "default sold*2",
        of(1 - (1 - 0.4 * CHARGE_OFF_LGD) * e(2), 1 - 0.95 * YEARS_RECOVERY * e(12) / 1000, NONE));
  }
}
