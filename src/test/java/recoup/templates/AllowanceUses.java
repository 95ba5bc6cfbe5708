package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.base.Failure;
import recoup.kinds.Models;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.RealData;

/** What an analyst does to allowance.xlsx at a quarter's end, in each host. */
abstract class AllowanceUses extends LeaseUses {
  /** The worked example of docs/methods/allowance.md, from a Python loop over its formula. */
  private static final double LIFETIME = 424.393613;

  private static final double TWELVE_MONTHS = 219.265208;

  private static void pasteTape(OpenBook book, Grid tape) {
    book.paste("tape", 0, Grid.of(new Object[401][20]));
    book.paste("tape", 0, tape);
  }

  @Test
  void theAllowanceFollowsAPastedTape() {
    try (OpenBook book = open("allowance")) {
      pasteTape(
          book,
          cells(
              "Loan,Branch,Owed,APR,Months left,DPD,PD",
              "A,North,20000,0.06,48,0,0.03",
              "B,South,10000,0.06,48,120,0.03",
              "C,South,7000,6,48,0,0.03"));
      assertThat(book.warning("Allowance")).contains("no allowance", "no column for balance");
      assertThat(book.get("allowance").get(0, 0)).isEqualTo("");

      book.set("more_options", "balance=Owed; pd=PD");
      book.set("assumed_pd", "");
      book.paste("scenario_name", 0, cells(",,,,", "Flat,0.5,1,,", ",,,,", "None,0.5,0,,"));
      assertThat(book.number("allowance")).isCloseTo(4500 + LIFETIME / 2, within(1e-5));
      assertThat((Double) book.get("scenario_allowance").get(3, 0)).isCloseTo(4500, within(1e-9));
      assertThat(book.number("balance_left_out")).isEqualTo(7000);
      assertThat(book.warning("Allowance")).contains("Left out sheet");
      assertThat(Cells.text(book.get("omitted_text").get(0, 0))).contains("0.06 for 6%");
      assertThat(book.number("shown_lifetime")).isCloseTo(LIFETIME, within(1e-5));
      assertThat(book.number("loss_to_come")).isCloseTo(LIFETIME / 2, within(1e-5));
      assertThat(book.failedChecks()).isEmpty();

      book.set("group_by", "branch");
      book.set("standard", "IFRS9");
      book.set("shown_loan", "C");
      assertThat(book.get("segment_name").stream().limit(3)).containsExactly("North", "South", "");
      assertThat(book.number("segment_allowance")).isCloseTo(TWELVE_MONTHS / 2, within(1e-5));
      assertThat(Cells.text(book.get("no_schedule").get(0, 0))).contains("0.06 for 6%");

      book.paste("scenario_weight", 1, Grid.single(0.4));
      assertThat(book.warning("Allowance")).contains("weights add up to 0.9");
      book.set("lgd_model_table", "DEMO nothing");
      assertThat(book.warning("Allowance")).contains("LGD model sheet cannot be read");
      for (String sheet :
          new String[] {"Allowance", "Segments", "Months", "Schedule", "Left out"}) {
        assertThat(book.get("'" + sheet + "'!A1:L60").stream())
            .as(sheet)
            .noneMatch(Failure.class::isInstance);
      }
    }
  }

  @Test
  void theAllowanceTakesFittedModelsAndARealTape(@TempDir Path folder) throws IOException {
    Grid pd =
        calc()
            .with("loans", RealData.file("loans/ally_2017_outcomes.csv"))
            .grid("PD_FIT(loans,\"drivers=fico,ltv,pti,apr; terms=linear\")");
    Path file =
        Files.write(
            folder.resolve("filled.xlsx"),
            Templates.build(
                "allowance",
                Stream.of(pd, Grid.single("DEMO twostage"), Grid.single("DEMO ve"))
                    .map(cells -> Models.load("model", cells))
                    .toList()));
    Grid whole = TableFiles.load(RealData.file("loans/absee_ally_auto_2017.csv"), Options.NONE);
    // The filing's own columns. Those after them are later months, and False stays text for Calc.
    Grid tape =
        Grid.ofRows(
            IntStream.range(0, whole.rows())
                .mapToObj(
                    row ->
                        Arrays.stream(whole.line(row), 1, 59)
                            .map(cell -> cell instanceof Boolean ? Cells.text(cell) : cell)
                            .toList())
                .toList());
    try (OpenBook book = open(file)) {
      assertThat(book.number("loans_priced")).isEqualTo(400);
      assertThat(book.number("checks_failed")).isZero();
      pasteTape(book, tape);
      Grid direct =
          calc()
              .with("tape", tape)
              .with("fitted", pd)
              .grid("ECL_SUMMARY(tape,,,fitted,\"DEMO twostage\",\"DEMO ve\")");
      assertThat(book.number("loans_priced")).isEqualTo(2171);
      assertThat(book.number("scenario_allowance"))
          .as("the base scenario, by the function called directly")
          .isCloseTo((Double) direct.get(1, 4), within(1e-4));
      assertThat(book.number("checks_failed")).isZero();
    }
  }
}
