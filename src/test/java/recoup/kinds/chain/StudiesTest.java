package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** The three studies, on panels whose counts can be checked by hand. */
class StudiesTest {
  private final List<String> lines =
      new ArrayList<>(List.of("account,date,loan_age,fico,dti,balance,months_late,charged_off"));

  /** Adds loans with a digit for each month's arrears, from January 2020; "x" pays off. */
  private void loans(int count, String arrears) {
    for (int i = 0; i < count; i++) {
      String id = "L" + lines.size();
      for (int month = 0; month < arrears.length(); month++) {
        char late = arrears.charAt(month);
        row(id, month, late == 'x' ? "0,0,0" : "1000," + late + ",0");
      }
    }
  }

  private void row(String id, int month, String rest) {
    lines.add(
        id
            + ","
            + YearMonth.of(2020, 1).plusMonths(month)
            + ","
            + (10 + month)
            + ",700,35,"
            + rest);
  }

  private ModelTable fit(String options) {
    return Panels.fit(Formulas.cells(lines.toArray(String[]::new)), options);
  }

  @Test
  void probationIsTheShortestWhoseCuresDefaultLessThanLateLoans() {
    loans(10, "300000000000000000000000"); // cured for good
    loans(10, "300000300000000000000000"); // defaults again after 3 months' probation, but within 6
    loans(3, "100000000000000000000000");
    loans(1, "13x");
    ModelTable model = fit("");
    // Late loans: 1 of 4. Three months: 10 of 30 cures. Six: 0 of 10, as month 13 is too late to
    // count.
    assertThat(model.section("probation_study").rows().get(0))
        .containsExactly(2020.0, 0.25, 10.0 / 30, 0.0, 0.0, "", 4.0, 30.0, 10.0, 10.0, 0.0);
    assertThat(model.section("periods").rows().get(0)).startsWith("probation", 6.0, "data");
    assertThat(fit("probation=9").section("periods").rows().get(0))
        .containsExactly("probation", 9.0, "option", "the study gives 6");
  }

  @Test
  void resolutionIsTheMonthByWhichNineteenInTwentyHaveResolved() {
    loans(30, "3x");
    loans(8, "345x");
    loans(2, "3456789x");
    loans(10, "34567899"); // never resolved
    ModelTable model = fit("");
    assertThat(Panels.column(model, "resolution_study", "share_of_resolved"))
        .containsExactly("0", "0.75", "0.75", "0.95", "0.95", "0.95", "0.95", "1");
    assertThat(Panels.column(model, "resolution_study", "vintage_2020"))
        .containsExactly("0", "0.6", "0.6", "0.76", "0.76", "0.76", "0.76", "0.8");
    assertThat(model.section("periods").rows().get(1)).startsWith("resolution", 3.0, "data");
  }

  @Test
  void theRecoveryCurveAllowsForAccountsThatWereNotWatchedToTheEnd() {
    int[] balances = {1000, 800, 600, 590, 585};
    for (int i = 0; i < 30; i++) {
      for (int month = 0; month < (i < 10 ? 5 : 2); month++) {
        row("L" + i, month, balances[month] + ",8,1");
      }
    }
    ModelTable model = fit("");
    // Over all 30 accounts, month 2 would read only 0.267. And 0.4 is over 95% of 0.415.
    assertThat(
            Panels.column(model, "recovery_study", "cumulative_recovery").stream()
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(new double[] {0.2, 0.4, 0.41, 0.415}, within(1e-12));
    assertThat(Panels.column(model, "recovery_study", "accounts"))
        .containsExactly("30", "10", "10", "10");
    assertThat(model.section("periods").rows().get(2)).startsWith("recovery", 2.0, "data");

    row("L0", 5, "100,8,1"); // one account alone does not move the final level
    assertThat(fit("").section("periods").rows().get(2)).startsWith("recovery", 2.0, "data");
  }

  @Test
  void thinDataTakeThePublishedPeriodsAndSaySo() {
    loans(29, "0123x");
    ModelTable model = fit("");
    assertThat(Panels.column(model, "periods", "months")).containsExactly("3", "5", "40");
    assertThat(Panels.column(model, "periods", "source")).containsOnly("published");
    assertThat(Panels.notes(model))
        .contains(
            "published 3 months",
            "published 5 months, because the study has 29 resolved",
            "published 40 months");
  }
}
