package recoup.kinds.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.kinds.drivers.CreditFits.cells;
import static recoup.kinds.drivers.CreditFits.fit;
import static recoup.kinds.drivers.CreditFits.fixture;
import static recoup.kinds.drivers.CreditFits.numbers;
import static recoup.kinds.drivers.CreditFits.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The linear models against statsmodels and SciPy, as {@code credit/make.py} ran them. */
class TextbookModelsTest {
  private static final Grid EXPECTED = fixture("expected.csv");
  private static final String HAZARDS = "terms=linear; drivers=fico, grade";

  @ParameterizedTest
  @CsvSource({
    "fractional, method=fractional",
    "weighted, weight=ead",
    "twostage, method=twostage",
    "tobit, method=tobit",
    "beta, method=beta"
  })
  void lgd(String name, String option) {
    Grid losses = fixture("losses.csv");
    ModelTable model = fit("LGD_FIT", losses, "terms=linear; drivers=dti, grade; " + option);
    assertAgrees(name, model, score(model, losses, ""));
  }

  /**
   * Copies of every row leave the estimates as they were, in however many blocks they are summed.
   */
  @Test
  void lgdOfManyBlocks() {
    Grid losses = fixture("losses.csv");
    int rows = losses.rows() - 1;
    Object[][] copies = new Object[1 + 70_000 / rows * rows][];
    Arrays.setAll(copies, row -> losses.line(row == 0 ? 0 : 1 + row % rows));
    String options = "terms=linear; drivers=dti, grade";
    assertThat(numbers(score(fit("LGD_FIT", Grid.of(copies), options), losses, ""), "lgd"))
        .containsExactly(
            numbers(score(fit("LGD_FIT", losses, options), losses, ""), "lgd"), within(1e-9));
  }

  @Test
  void bothHazards() {
    Grid loans = fixture("loans.csv");
    ModelTable model = fit("PD_FIT", loans, HAZARDS);
    assertAgrees("pd", model, score(model, loans, "months=24"));
  }

  @Test
  void bothHazardsFromTheSameLoansAsAPanel() {
    Grid loans = fixture("loans.csv");
    List<List<?>> rows = new ArrayList<>();
    for (int loan = 1; loan < loans.rows(); loan++) {
      Object[] own = loans.line(loan);
      double months = (Double) own[4];
      // A defaulted loan later cures and pays off, and every loan's score changes: neither counts.
      boolean defaults = own[5].equals("Charged Off");
      for (int k = 0; k <= months + (defaults ? 2 : 0); k++) {
        boolean paid = defaults ? k == months + 2 : k == months && own[5].equals("paid off");
        rows.add(
            List.of(
                "L" + loan,
                Months.text(12 * 2015 + k),
                (Double) own[0] + k,
                (Double) own[1] - k,
                (Double) own[2] + k,
                own[3],
                paid ? 0.0 : 9000.0 - 100 * k,
                defaults && k == months ? 90.0 : 0.0));
      }
    }
    Collections.shuffle(rows, new Random(1));
    rows.add(
        0,
        List.of(
            "account", "date", "loan_age", "remaining_term", "fico", "grade", "balance", "dpd"));
    ModelTable model = fit("PD_FIT", Grid.ofRows(rows), HAZARDS);
    assertAgrees("pd", model, score(model, loans, "months=24"));
  }

  private static void assertAgrees(String name, ModelTable model, Grid scores) {
    assertThat(cells(EXPECTED, "model")).filteredOn(name::equals).hasSizeGreaterThan(6);
    for (int row = 1; row < EXPECTED.rows(); row++) {
      Object[] line = EXPECTED.line(row);
      String term = (String) line[2];
      if (line[0].equals(name) && line[1].equals("score")) {
        assertClose(term, StatUtils.mean(numbers(scores, term)), line[3]);
      } else if (line[0].equals(name)) {
        Section.Entry entry = model.section((String) line[1]).entry(term);
        assertClose(term, entry.get("estimate").number(Quantity.ANY), line[3]);
        assertClose("error of " + term, entry.get("std_error").number(Quantity.ANY), line[4]);
      }
    }
  }

  private static void assertClose(String what, double found, Object expected) {
    assertThat(found).as(what).isCloseTo((Double) expected, withinPercentage(1e-4));
  }
}
