package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.chain.Panels.loan;
import static recoup.kinds.chain.Workings.CHARGE_OFF_LGD;
import static recoup.kinds.chain.Workings.NONE;
import static recoup.kinds.chain.Workings.YEARS_RECOVERY;
import static recoup.kinds.chain.Workings.assertClose;
import static recoup.kinds.chain.Workings.check;
import static recoup.kinds.chain.Workings.e;
import static recoup.kinds.chain.Workings.of;
import static recoup.kinds.chain.Workings.states;
import static recoup.kinds.chain.Workings.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.grid.Grid;

/** Sales that are told early, late or falsely, and their shortfalls. Targets are worked by hand. */
class UntidySalesTest {
  private static final String SALE = ",value,proceeds,sale_date";

  @Test
  void aSaleAfterTheCutOffLeavesNoTraceThoughEarlierRowsTellOfIt() {
    Grid told =
        loan(",charged_off" + SALE, "0,1000,90,0,900,600,2021-06", "1,1000,120,1,900,600,2021-06");
    check(
        told, "cutoff=2020-09; chargeoff_lgd=0.7", "default charged_off", of(1 - 0.3 * e(1), NONE));
    assertThat(Panels.column(Panels.fit(told, "cutoff=2020-09"), "outcomes", "in_fit"))
        .containsExactly("0", "0", "1", "0", "0", "0");
  }

  @Test
  void proceedsFirstToldAfterTheCutOffAreNotSeen() {
    Grid panel = loan(SALE, "0,1000,90,900,,", "1,1000,120,900,0,2020-02", "5,0,,900,600,2020-02");
    assertThat(meanLoss(panel, "cutoff=2020-03")).isEqualTo(1);
    assertThat(meanLoss(panel, "")).isCloseTo(0.4, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1900-01-01", "1970-01-01", "2019-03-01", "2049-12-31", "9999-12-31", "x"})
  void aPlaceholderDateIsNoSale(String date) {
    String none = ",1250,0," + date;
    Grid panel =
        book(
            loan(SALE, "0,1000,90" + none, "1,1000,120,1250,600,2020-02"),
            loan(SALE, "0,1000,0" + none, "1,900,0" + none));
    check(panel, "", "default sold performing*2", of(1 - 0.6 * e(1), NONE, NONE, NONE));
    assertThat(Panels.notes(Panels.fit(panel, ""))).containsAnyOf("loan's life", "read as no sale");
  }

  @Test
  void proceedsWithAPlaceholderDateAreASaleInTheirOwnRow() {
    check(
        loan(SALE, "0,1000,90,1250,,", "2,1000,150,1250,600,9999-12-31"),
        "",
        "default sold",
        of(1 - 0.6 * e(2), NONE));
  }

  @Test
  void unreadableProceedsKeepTheirRowAndItsFlag() {
    Grid panel = loan(",charged_off,value,proceeds", "0,1000,90,0,900,", "1,1000,120,1,900,x");
    check(panel, "", "default charged_off", of(1, NONE));
    assertThat(Panels.notes(Panels.fit(panel, ""))).contains("proceeds is not a number");
  }

  @Test
  void proceedsThatReachTheBalanceLateAreNoRecovery() {
    // The shortfall is 300. The balance shows 10 paid in month 2, the proceeds in 3, and 20 in 4.
    Grid panel =
        loan(
            ",value,proceeds",
            "0,1000,90,1200,",
            "1,1000,120,1200,700",
            "2,990,150,1200,",
            "3,290,180,1200,",
            "4,270,210,1200,");
    assertClose(
        Arrays.copyOfRange(targets(states(panel, "")), 1, 5),
        of(
            1 - 0.95 * (10 * e(1) + 20 * e(3)) / 300,
            1 - 0.95 * 20 * e(2) / 290,
            1 - 0.95 * 20 * e(1) / 290,
            NONE));
  }

  @Test
  void modelThreeReducesOnlyTheShareOfShortfallsThatIsPursued() {
    // Four sales each leave 1,000 of 2,500, and one of them is pursued.
    double lgd = 0.4 * (1 - 0.25 * (1 - CHARGE_OFF_LGD));
    assertThat(targets(states(onePursuedOf(4), ""))[0])
        .isCloseTo(1 - (1 - lgd) * e(2), within(1e-9));
    assertThat(Panels.notes(Panels.fit(onePursuedOf(4), ""))).contains("1 of 4 sales", "25%");
  }

  @Test
  void aStrayCollectionChangesNoSalesLoss() {
    assertThat(targets(states(onePursuedOf(11), ""))[0]).isCloseTo(1 - 0.6 * e(2), within(1e-9));
    assertThat(Panels.notes(Panels.fit(onePursuedOf(11), "")))
        .contains("1 of 11 sales", "under a tenth");
  }

  private static Grid onePursuedOf(int sales) {
    String headers = ",value,proceeds";
    String first = "0,2500,90,2000,0";
    String sold = "2,1000,150,2000,1500";
    Grid[] loans = new Grid[sales];
    Arrays.fill(loans, loan(headers, first, sold));
    loans[0] = loan(headers, first, sold, "14," + (1000 - YEARS_RECOVERY) + ",510,2000,0");
    return book(loans);
  }

  /** One panel of these loans, named A, B and so on. */
  private static Grid book(Grid... loans) {
    List<Object[]> rows = new ArrayList<>(Panels.rows(loans[0]));
    for (int i = 1; i < loans.length; i++) {
      List<Object[]> own = Panels.rows(loans[i]);
      for (Object[] row : own.subList(1, own.size())) {
        row[0] = Character.toString('A' + i);
        rows.add(row);
      }
    }
    return Panels.grid(rows);
  }

  private static double meanLoss(Grid panel, String options) {
    return Panels.number(Panels.fit(panel, options), "summary", "mean_sale_lgd", "value");
  }
}
