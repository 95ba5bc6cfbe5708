package recoup.kinds.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;
import recoup.testing.Run;

/** An allowance from assumptions alone. The three losses are a Python loop's over the formula. */
class FirstDayTest {
  private static final double NO_PREPAYMENT = 514.293167;
  private static final double LIFETIME = 424.393613;
  private static final double TWELVE_MONTHS = 219.265208;
  private static final String RATES = "pd=0.03; lgd=0.45; cpr=0.15";
  private static final String[] LOANS = {
    "loan,branch,balance,apr,remaining_term,days_late",
    "A,North,20000,0.06,48,29",
    "B,North,20000,0.06,48,30",
    "C,South,20000,,,90",
    "D,South,0,,,",
    "E,South,1000,0.12,0,0",
    "F,South,7000,6,48,0",
    "G,South,unknown,0.06,48,0"
  };
  private static final Formulas TAPE =
      calc()
          .with("loans", cells(LOANS))
          .with("one", cells(LOANS[0], LOANS[1]))
          .with("two", cells("name,weight,pd_multiplier,months", "base,0.7,,", "down,0.3,2,12"));

  private static Results call(String function, String loans, String options, String scenarios) {
    return new Results(TAPE.any("%s(%s,\"%s\",%s)".formatted(function, loans, options, scenarios)));
  }

  @Test
  void theWorkedExample() {
    Results loans = call("ECL_LOANS", "one", RATES, "");
    assertThat(loans.grid().line(0))
        .containsExactly(
            "stage", "ecl_12_months", "ecl_lifetime", "allowance", "error_reason", "caution");
    assertThat(loans.number(1, "allowance")).isCloseTo(LIFETIME, within(1e-6));
    assertThat(loans.number(1, "ecl_12_months")).isCloseTo(TWELVE_MONTHS, within(1e-6));
    Results summary = call("ECL_SUMMARY", "one", "pd=0.03; lgd=0.45", "");
    assertThat(summary.number(1, "allowance")).isCloseTo(NO_PREPAYMENT, within(1e-6));
    assertThat(summary.text(1, "note")).contains("no cpr", "overstates");
  }

  @Test
  void eachStageAndEachOddLoanHasItsResult() {
    Results loans = call("ECL_LOANS", "loans", RATES + "; standard=IFRS 9", "");
    assertThat(loans.number(1, "allowance")).isCloseTo(TWELVE_MONTHS, within(1e-6));
    assertThat(loans.number(2, "allowance")).isCloseTo(LIFETIME, within(1e-6));
    assertThat(loans.grid().line(3)).containsExactly(3.0, 9000.0, 9000.0, 9000.0, "", "");
    assertThat(loans.grid().line(4)).containsExactly(1.0, 0.0, 0.0, 0.0, "", "");
    double oneMonth = 1000 * (1 - Math.pow(0.97, 1 / 12.0)) * 0.45;
    assertThat(loans.number(5, "allowance")).isCloseTo(oneMonth / 1.01, within(1e-9));
    assertThat(loans.text(5, "caution")).contains("no term is left");
    assertThat(loans.text(6, "error_reason")).contains("apr in row 7 is 6", "0.06 for 6%");
    assertThat(call("ECL_LOANS", "loans", RATES + "; discount=FALSE", "").number(5, "allowance"))
        .isCloseTo(oneMonth, within(1e-9));
  }

  @Test
  void aGivenStageServesAndKeepsItsHeader() {
    Results loans =
        new Results(
            calc()
                .with(
                    "loans",
                    cells(
                        "balance,apr,remaining_term,stage,dpd",
                        "1,0,9,Stage 3,0",
                        "1,0,9,1,95",
                        "1,0,9,,45",
                        "1,0,9,,",
                        "1,0,9,4,0"))
                .any("ECL_LOANS(loans,\"" + RATES + "\")"));
    assertThat(List.of(1, 2, 3, 4).stream().map(row -> loans.get(row, "stage")))
        .containsExactly(3.0, 1.0, 2.0, 1.0);
    assertThat(loans.text(2, "caution")).contains("95 days late");
    assertThat(loans.text(4, "caution")).contains("days_late is blank");
    assertThat(loans.text(5, "error_reason")).contains("1, 2 or 3");
  }

  @Test
  void aBadLoanFailsAloneAndItsBalanceIsCounted() {
    Results summary = call("ECL_SUMMARY", "loans", RATES + "; by=branch, stage", "two");
    assertThat(summary.grid().line(0))
        .startsWith(
            "group", "loans", "left_out", "balance", "allowance", "coverage", "base", "down");
    assertThat(summary.grid().line(1)).startsWith("all", 5.0, 2.0, 61_000.0);
    assertThat(summary.get(1, "balance_left_out")).isEqualTo(7000.0);
    assertThat(summary.text(1, "note")).contains("omits 1 loan");
    assertThat(summary.grid().line(2)).startsWith("North", 2.0, 0.0, 40_000.0);
    assertThat(summary.number(2, "base")).isCloseTo(2 * LIFETIME, within(1e-5));
    assertThat(summary.grid().line(6)).startsWith("3", 1.0, 0.0, 20_000.0, 9000.0, 0.45);
  }

  @Test
  void aSeededSummaryIsTheSumOfItsLoansAndOfItsMonths() {
    Random random = new Random(16);
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("grade", "balance", "apr", "remaining_term", "pd", "stage"));
    for (int i = 0; i < 300; i++) {
      rows.add(
          List.of(
              "G" + random.nextInt(4),
              40_000 * random.nextDouble(),
              0.2 * random.nextDouble(),
              random.nextInt(85),
              0.2 * random.nextDouble(),
              1 + random.nextInt(3)));
    }
    Formulas tape = TAPE.with("many", Grid.ofRows(rows));
    String arguments = "(many,\"lgd=0.4; cpr=0.1; standard=IFRS9; by=grade%s\",two)";
    Results loans = new Results(tape.grid("ECL_LOANS" + arguments.formatted("")));
    Results summary = new Results(tape.grid("ECL_SUMMARY" + arguments.formatted("")));
    for (String column : List.of("allowance", "ecl_12_months", "ecl_lifetime")) {
      assertThat(summary.number(1, column)).isCloseTo(loans.sum(column), within(1e-6));
      assertThat(summary.sum(column))
          .as("and the groups")
          .isCloseTo(2 * loans.sum(column), within(1e-6));
    }
    assertThat(0.7 * summary.number(1, "base") + 0.3 * summary.number(1, "down"))
        .isCloseTo(loans.sum("allowance"), within(1e-6));
    Grid detail = tape.grid("ECL_SUMMARY" + arguments.formatted("; detail=TRUE"));
    int top = detail.stream().toList().indexOf("[months]") / detail.columns() + 2;
    double months = 0;
    for (int row = top; detail.get(row, 0) instanceof Double; row++) {
      months += (Double) detail.get(row, 1);
    }
    assertThat(months).isCloseTo(loans.sum("ecl_lifetime"), within(1e-6));
  }

  @Test
  void theScheduleCanBeFollowedByHand() {
    Results months = call("ECL_SCHEDULE", "loans", RATES + "; loan=b; scenario=base", "two");
    assertThat(months.grid().rows()).isEqualTo(49);
    assertThat(months.sum("loss")).isCloseTo(LIFETIME, within(1e-6));
    assertThat(months.number(2, "exposure"))
        .isCloseTo(20_100 + calc().number("PMT(0.005,48,20000)"), within(1e-8));
    double product = 1;
    for (String factor : List.of("exposure", "survival", "default", "lgd", "discount")) {
      product *= months.number(30, factor);
    }
    assertThat(months.number(30, "loss")).isCloseTo(product, within(1e-12));
    assertThat(
            months.number(48, "defaulted")
                + months.number(48, "prepaid")
                + months.number(48, "open"))
        .isCloseTo(1, within(1e-12));
    assertThat(call("ECL_SCHEDULE", "loans", RATES + "; loan=#2", "two").grid().rows())
        .isEqualTo(97);
    TAPE.assertFails(
        "ECL_SCHEDULE(loans,\"" + RATES + "\")", ErrorKind.VALUE, "7 loans", "the option loan");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pd=3; lgd=0.45 | | NUM | The option pd is 3",
        "pd=0.03; lgd=45 | | NUM | 0.45 for 45%",
        "lgd=0.45 | | VALUE | no pd",
        "pd=0.03 | | VALUE | no lgd",
        "pd=0.03; lgd=0.45; crp=0.1 | | VALUE | no option \"crp\"",
        "pd=0.03; lgd=0.45 | name,weight/a,0.6/b,0.3 | NUM | weights add up to 0.9",
        "pd=0.03; lgd=0.45 | name,weight/a,60/b,40 | NUM | 0.6 for 60%",
        "pd=0.03; lgd=0.45 | name,weight/a,0.5/A,0.5 | VALUE | a name of its own",
        "pd=0.03; lgd=0.45 | name,weight,market/a,1,-20 | NUM | fall of 20%",
        "pd=0.03; lgd=0.45 | name,weight,market/a,1,0.8 | NUM | fall of 20%",
        "pd=0.03; lgd=0.45 | name,weight,pd_multipler/a,1,2 | VALUE | did you mean pd_multiplier"
      })
  void aSlipIsNamed(String options, String scenarios, ErrorKind kind, String reason) {
    TAPE.with("given", cells(scenarios == null ? new String[] {""} : scenarios.split("/")))
        .assertFails(
            "ECL_LOANS(loans,\"%s\",%s)".formatted(options, scenarios == null ? "" : "given"),
            kind,
            reason);
  }

  @Test
  void inAColumnOfPointsASmallRateIsRefusedToo() {
    Formulas tape =
        calc()
            .with(
                "loans",
                cells(
                    "balance,apr,remaining_term", "900,6.5,12", "900,0.9,12", "900,7,12", "0,5,0"));
    assertThat(new Results(tape.any("ECL_LOANS(loans,\"" + RATES + "\")")).text(2, "error_reason"))
        .contains("0.9", "in points");
    tape.assertFails(
        "ECL_SUMMARY(loans,\"" + RATES + "\")",
        ErrorKind.VALUE,
        "No loan could be",
        "0.065 for 6.5%");
  }

  @Test
  void theCommandPrintsTheSummaryAndWritesTheLoans(@TempDir Path folder) throws IOException {
    Path tape = Files.write(folder.resolve("tape.csv"), List.of(LOANS));
    Path scenarios =
        Files.write(folder.resolve("scenarios.csv"), List.of("name,weight,market", "fall,1,-0.2"));
    Path out = folder.resolve("out.csv");
    Run run = Run.recoup("allowance", tape, "--option", RATES, "--scenarios", scenarios, "-o", out);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("all,5,2,61000,");
    assertThat(run.err()).contains("2 loans left out", "market has no effect");
    assertThat(Files.readAllLines(out)).hasSize(8).element(1).asString().contains(",424.39361");
    assertThat(Run.recoup("allowance", tape, "--pd", "0.02").err()).contains("--option pd=0.02");
  }
}
