package recoup.kinds.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.base.ErrorKind.NUM;
import static recoup.base.ErrorKind.VALUE;
import static recoup.kinds.drivers.CreditFits.cells;
import static recoup.kinds.drivers.CreditFits.changed;
import static recoup.kinds.drivers.CreditFits.fit;
import static recoup.kinds.drivers.CreditFits.fixture;
import static recoup.kinds.drivers.CreditFits.numbers;
import static recoup.kinds.drivers.CreditFits.remarks;
import static recoup.kinds.drivers.CreditFits.rows;
import static recoup.kinds.drivers.CreditFits.score;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** What the credit models refuse, warn of, and caution about. */
class CreditSlipsTest {
  private static final Grid LOANS = fixture("loans.csv");
  private static final Grid LOSSES = fixture("losses.csv");

  private static Formulas with(Grid data) {
    return Formulas.calc().with("data", data);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PD_FIT", "RISKINDEX_FIT"})
  void anUnknownOutcomeOrNoDefaultFailsTheFit(String function) {
    with(changed(LOANS, "outcome", word -> word.equals("Charged Off") ? "sold on" : word))
        .assertFails(
            function + "(data)", VALUE, "outcome in row", "sold on", "default, prepaid or open");
    with(changed(LOANS, "outcome", word -> word.equals("Charged Off") ? "open" : word))
        .assertFails(function + "(data)", NUM, "no default");
  }

  @Test
  void aTapesVehicleAgeIsNotTakenForTheLoans() {
    Formulas tape = with(Formulas.cells("fico,ltv,apr,age_months", "680,1,0.08,30"));
    tape.assertFails("RECOUP_SCORE(\"DEMO pd\",data)", VALUE, "the loan's age", "loan_age=HEADER");
    assertThat(tape.number("INDEX(RECOUP_SCORE(\"DEMO pd\",data,\"loan_age=age_months\"),2,1)"))
        .isEqualTo(tape.number("INDEX(RECOUP_SCORE(\"DEMO pd\",data,\"loan_age=30\"),2,1)"));
  }

  @Test
  void aDriverIsNotReadFromTheColumnThatAnOptionOfItsNameTakes() {
    with(Formulas.cells("ead,recovered,weight", "900,300,1500", "800,500,1800", "700,100,1300"))
        .assertFails(
            "LGD_FIT(data,\"weight=ead; drivers=weight\")", VALUE, "weight", "rename the column");
  }

  @Test
  void aMissingDriverIsNamed() {
    with(LOANS)
        .assertFails(
            "PD_FIT(data,\"drivers=fico, grades\")", VALUE, "grades", "did you mean grade");
    with(LOSSES)
        .assertFails("RECOUP_SCORE(\"DEMO pd\",data,\"loan_age=3\")", VALUE, "the driver fico");
    with(LOANS).assertFails("RISKINDEX_FIT(data,\"metrics=grade\")", VALUE, "grade holds text");
  }

  @ParameterizedTest
  @CsvSource({
    "LGD_FIT, ltv, ltv=dti; drivers=ALL",
    "LGD_FIT, intercept, drivers=intercept",
    "PD_FIT, loan_age, loan_age=remaining_term; drivers=loan_age"
  })
  void aDriverThatHasTheNameOfAnotherTermIsRefused(String function, String name, String options) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of(name, "dti", "lgd", "remaining_term", "months_observed", "outcome"));
    for (int i = 0; i < 60; i++) {
      rows.add(
          List.of(
              1.0 + i % 2, 0.5 + i / 100.0, i % 7 / 7.0, 30.0 + i, 9.0, i % 5 == 0 ? "D" : "N"));
    }
    with(Grid.ofRows(rows))
        .assertFails(function + "(data,\"terms=linear; " + options + "\")", VALUE, name, "rename");
  }

  @Test
  void aDriverInAnotherUnitIsNeverScoredSilently() {
    Grid loans = Formulas.cells("loan_age,credit score,OLTV,apr", "6,700,95,7.5", "6,700,95,0.075");
    Grid scores = with(loans).any("RECOUP_SCORE(\"DEMO pd\",data)");
    assertThat(cells(scores, "error_reason").get(0).toString()).contains("apr is 7.5", "same unit");
    assertThat(cells(scores, "pd").get(1))
        .isEqualTo(
            with(Formulas.cells("loan_age,fico,ltv,apr", "6,700,0.95,0.075"))
                .number("INDEX(RECOUP_SCORE(\"DEMO pd\",data),2,1)"));

    ModelTable inPoints =
        fit(
            "LGD_FIT",
            changed(LOSSES, "dti", x -> x instanceof Double d ? 100 * d : x),
            "drivers=dti");
    with(LOSSES)
        .with("fitted", inPoints.toGrid())
        .assertFails("RECOUP_SCORE(fitted,data)", NUM, "dti has a median of 0.", "same unit");
    assertThat(cells(score(inPoints, rows(LOSSES, row -> row < 3), ""), "caution"))
        .allMatch(text -> text.toString().contains("dti seems to be in another unit"));
    Formulas.calc()
        .assertFails("RISKINDEX_CUSTOM(\"DEMO\",{95,700})", NUM, "ltv has a median of 95");
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "additive"})
  void cautionsNameWhatTheFitDidNotSee(String terms) {
    Grid loans =
        Formulas.cells(
            "loan_age,fico,grade", "6,700,a+", "6,845,A", "6,700,B", "6,9999,A", "70,700,A");
    ModelTable model = fit("PD_FIT", LOANS, "drivers=fico, grade; terms=" + terms);
    List<String> cautions =
        cells(score(model, loans, ""), "caution").stream().map(Object::toString).toList();
    assertThat(cautions.get(0)).isEmpty();
    assertThat(cautions.get(1)).contains("fico 845 is outside the range fitted");
    assertThat(cautions.get(2)).contains("grade \"B\" is not among the levels");
    assertThat(cautions.get(3)).contains("fico is blank or unusable");
    assertThat(cautions.get(4)).contains("in month 12, loan_age 82 is outside");
  }

  @Test
  void aDriverAroundZeroIsNotTakenForAnotherUnit() {
    // Centred, so that its median is far under the size of its typical value.
    double[] ead = DoubleStream.of(numbers(LOSSES, "ead")).sorted().toArray();
    Grid centred = changed(LOSSES, "ead", x -> (Double) x - ead[(ead.length - 1) / 2] + 0.001);
    assertThat(cells(score(fit("LGD_FIT", centred, "drivers=ead"), centred, ""), "caution"))
        .containsOnly("");
  }

  @Test
  void anLtvOfZeroIsABlankAndNotTheSafestLoan() {
    Grid scores =
        with(Formulas.cells("loan_age,fico,ltv,apr", "6,700,0,0.1", "6,700,,0.1", "6,700,1,0.1"))
            .grid("RECOUP_SCORE(\"DEMO pd\",data)");
    assertThat(numbers(scores, "pd")[0]).isEqualTo(numbers(scores, "pd")[1]);
    assertThat(cells(scores, "caution").get(0).toString()).contains("ltv is blank or unusable");
  }

  @Test
  void aLoanWithNoTermLeftCannotDefault() {
    Grid scores =
        with(rows(LOANS, row -> row < 3))
            .grid("RECOUP_SCORE(\"DEMO pd\",data,\"ltv=1; apr=0.1; remaining_term=0\")");
    assertThat(numbers(scores, "pd")).containsOnly(0);
  }

  @Test
  void fitsWarnOfTheirOwnWeaknesses() {
    assertThat(remarks(fit("LGD_FIT", changed(LOSSES, "lgd", x -> 1 - (Double) x), "")))
        .contains("warning: The LGD falls as LTV rises");
    assertThat(remarks(fit("LGD_FIT", LOSSES, "ltv=none; drivers=ead")))
        .contains(
            "explains next to nothing", "does not move with the collateral", "held to [0, 1]");
    assertThat(remarks(fit("LGD_FIT", rows(LOSSES, row -> row < 25), "drivers=ALL; terms=linear")))
        .contains("only 25 rows for 7 terms");
    assertThat(
            remarks(
                fit("PD_FIT", changed(LOANS, "outcome", word -> word.equals("Charged Off")), "")))
        .contains("No loan prepaid");
    List<Object> outcomes = cells(LOANS, "outcome");
    assertThat(
            remarks(
                fit(
                    "PD_FIT",
                    rows(LOANS, row -> row < 30 && !outcomes.get(row).equals("current")),
                    "remaining_term=none")))
        .contains("Every loan has ended", "defaults for");
  }

  @Test
  void aLossComesFromAmountsAndOpenLoansAreLeftOut() {
    ModelTable model =
        fit(
            "LGD_FIT",
            Formulas.cells(
                "id,ead,recovered", "a,100,40", "b,,", "c,200,0", "d,100,120", "e,,", "f,,", "g,,"),
            "");
    // The losses are 0.6, 1 and 0 (held), whose mean a model with no driver gives every loan.
    assertThat((Double) model.section("summary").item("mean_fitted_lgd").cell())
        .isCloseTo(1.6 / 3, within(1e-6));
    assertThat(remarks(model)).contains("4 rows left out: no exposure at default");
    with(changed(LOSSES, "lgd", x -> 100 * (Double) x))
        .assertFails("LGD_FIT(data)", NUM, "percent");
    with(changed(LOSSES, "lgd", x -> 0.0)).assertFails("LGD_FIT(data)", NUM, "nothing to fit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"drivenlgd", "tobit", "hazards", "fittedindex"})
  void aModelWithAnyCellChangedGivesNumbersOrAReason(String name) {
    Grid table =
        TableFiles.load(
            Path.of("src/test/resources/released/format-1/models", name + ".csv"), Options.NONE);
    Grid loan = Formulas.cells("loan_age,fico,ltv,vehicle", "6,700,0.9,used");
    List<Object> cells =
        List.of(
            "", "x", "fico", "ltv", "vehicle", "text", "curve", "tobit", true, 0.0, -1.0, 1e300);
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Object[][] changed = table.toArray();
      changed[random.nextInt(table.rows())][random.nextInt(5)] =
          cells.get(random.nextInt(cells.size()));
      assertThat(
              with(loan).with("saved", Grid.of(changed)).any("RECOUP_SCORE(saved,data)").stream())
          .noneMatch(cell -> cell.toString().contains("unexpected fault"));
    }
  }
}
