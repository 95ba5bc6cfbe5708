package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.kinds.residual.Fits.numbers;
import static recoup.kinds.residual.Fits.ptm;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;
import recoup.testing.Run;

/** The baseline never passes for a stress. The synthetic model's history ends in December 2015. */
class StressReachTest {
  private static final String CAR = "2012 Mercedes SL";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AUTOCYCLE_VALUE("DEMO",car,"2015-12","RECESSION")          | has not begun | "RECESSION 2014-12"
          AUTOCYCLE_VALUE("DEMO",car,"2029-01","OIL+CREDIT")         | has no effect | "OIL+CREDIT 2028-01"
          LEASE_RESIDUALRISK("DEMO",car,"2015-06",30000,"RECESSION") | has not begun | starts in 2016-01
          """)
  void aStressThatMissesTheDateIsRefused(String formula, String why, String advice) {
    calc().with("car", Grid.single(CAR)).assertFails(formula, ErrorKind.NUM, why, advice);
  }

  @Test
  void aCurveMayRunIntoAStressButNotStopShortOfIt() {
    double[] curve =
        numbers("AUTOCYCLE_PTM", "DEMO", CAR, Grid.row("2015-06", "2017-06"), "RECESSION");
    assertThat(curve[0]).isEqualTo(ptm("DEMO", CAR, "2015-06"));
    assertThat(curve[1]).isLessThan(ptm("DEMO", CAR, "2017-06"));
    Grid sold =
        Formulas.cells(
            "model,year,sale_date", "Mercedes SL,2012,2015-06", "Mercedes SL,2012,2017-06");
    assertThat(numbers("AUTOCYCLE_PTM", "DEMO", sold, "", "RECESSION")).isEqualTo(curve);
    assertThat(
            Fits.call(
                "AUTOCYCLE_PTM", "DEMO", CAR, Grid.row("2015-06", "soon", "2015-12"), "RECESSION")
                .stream())
        .hasOnlyElementsOfType(Failure.class);
  }

  @Test
  void theExplanationMarksADateThatIsNotReached() {
    assertThat(Fits.explained("scenario", "DEMO", CAR, "2017-12", "OIL 2018-01").get(4).toString())
        .contains("DOES NOT REACH");
    assertThat(Fits.explained("scenario", "DEMO", CAR, "2018-01", "OIL 2018-01").get(4))
        .isEqualTo("from 2018-01");
    assertThat(
            Fits.explained(
                    "scenario", "DEMO", CAR, "2017-12", Formulas.cells("date,UNRATE", "2022 Q1,9"))
                .subList(2, 5))
        .startsWith("a table of unemployment")
        .anyMatch(cell -> cell.toString().contains("DOES NOT REACH"));
  }

  @Test
  void scoreWarnsOfMissedRowsAndRefusesAMissedDate(@TempDir Path folder) throws IOException {
    Path book =
        Files.writeString(
            folder.resolve("book.csv"), "model,year,sale_date\nMercedes SL,2012,2015-06\n");
    Path out = folder.resolve("out.csv");
    assertThat(
            recoup("score", "DEMO autocycle", book, "--option", "scenario=OIL", "-o", out)
                .ok()
                .err())
        .contains("warning: The scenario starts in 2016-01 and does not reach");
    assertThat(
            recoup("score", "DEMO autocycle", book, "--option", "scenario=OIL 2015-01", "-o", out)
                .ok()
                .err())
        .doesNotContain("does not reach");
    Run dated =
        recoup(
            "score",
            "DEMO autocycle",
            book,
            "--option",
            "scenario=OIL",
            "--option",
            "date=2015-12",
            "-o",
            out);
    assertThat(dated.exit()).isEqualTo(1);
    assertThat(dated.err()).contains("has not begun");
  }
}
