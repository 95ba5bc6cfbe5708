package recoup.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.kinds.core.LogSections;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/** A role's option as the value of every row. */
class RoleValuesTest {
  private static final Path SNAPSHOT = Path.of("src/test/resources/scoring/snapshot-no-date.csv");

  private final Formulas calc =
      Formulas.calc()
          .with("cars", SNAPSHOT)
          .with("loans", Formulas.cells("id,2024", "a,1.2", "b,1.2"));

  @Test
  void aFitTakesOneDate() {
    // The file was made from a curve that gives 18,000 at 60 months, as of June 2023.
    assertThat(calc.number("VE_INDEXVALUE(VE_FIT(cars,\"date=2023-06\"),60)"))
        .isCloseTo(18_000, within(1e-6));
    assertThat(LogSections.describe(calc.model("VE_FIT(cars,\"date=2023-06\")")))
        .contains("note: The option date=2023-06 names no column, so every row takes that value.");
  }

  @Test
  void withoutItTheReasonOffersIt() {
    calc.assertFails("VE_FIT(cars)", ErrorKind.VALUE, "date=2023-06");
  }

  @ParameterizedTest
  @CsvSource({"ltv=0.9, 0.9", "ltv=90%, 0.9", "ltv=2024, 1.2"})
  void scoringTakesOneNumberUnlessItIsAHeader(String option, double ltv) {
    Grid scores = calc.grid("RECOUP_SCORE(\"DEMO twostage\",loans,\"" + option + "\")");
    assertThat(scores.get(2, 0)).isEqualTo(calc.number("LGD_TWOSTAGE(\"DEMO\"," + ltv + ")"));
  }

  @Test
  void theCommandNotesIt(@TempDir Path folder) {
    assertThat(
            recoup(
                    "score",
                    "DEMO twostage",
                    SNAPSHOT,
                    "--option",
                    "ltv=0.9",
                    "-o",
                    folder.resolve("o.csv"))
                .ok()
                .err())
        .contains("note: The option ltv=0.9 names no column");
  }

  @ParameterizedTest
  @CsvSource({
    "date=yeer, did you mean year",
    "date=3, the table lacks",
    "date=2023-06; make=1, the table lacks"
  })
  void anythingElseIsStillAnError(String options, String phrase) {
    calc.assertFails("VE_FIT(cars,\"" + options + "\")", ErrorKind.VALUE, phrase);
  }
}
