package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;
import recoup.testing.RealData;

/**
 * Ally's auto loans as filed with the SEC. Counts and expected values are from pandas and NumPy.
 */
class AutoLoansTest {
  private static final String LOANS = "loans/absee_ally_auto_2017.csv";

  @TempDir Path folder;

  private Grid score(String options) {
    Path index = folder.resolve("index.csv");
    Path out = folder.resolve("out.csv");
    recoup(
            "fit",
            "ve",
            RealData.file("vehicles/carvana_auction_2009-10_14597.csv"),
            "--option",
            "model=ModelSimple",
            "-o",
            index)
        .ok();
    assertThat(recoup("score", index, RealData.file(LOANS), "--option", options, "-o", out).exit())
        .isEqualTo(1);
    return TableFiles.load(out, Options.NONE);
  }

  private static List<String> reasons(Grid scored) {
    return IntStream.range(1, scored.rows())
        .mapToObj(row -> Cells.text(scored.get(row, scored.columns() - 2)))
        .toList();
  }

  @Test
  void everyLoanGetsARiskIndex() {
    String ltv = "INDEX(loans,0,8)/INDEX(loans,0,24)";
    Grid index =
        Formulas.calc()
            .with("loans", RealData.file(LOANS))
            .any("RISKINDEX(" + ltv + ",INDEX(loans,0,27))");
    double[] scores = index.stream().skip(1).mapToDouble(Double.class::cast).toArray();
    assertThat(scores).hasSize(2171);
    assertThat(Arrays.stream(scores).average().orElseThrow()).isCloseTo(0.6065746712, within(1e-9));
  }

  @Test
  void shortenedMakesAreRefusedWithTheirRemedy() {
    List<String> reasons = reasons(score("as_of=2017-05"));
    assertThat(reasons.get(0)).contains("\"HOND\"", "HONDA", "short_makes=TRUE");
    assertThat(reasons)
        .filteredOn(reason -> !reason.isEmpty())
        .allMatch(reason -> reason.matches("make is .*(short_makes=TRUE|leave it out).*"));
  }

  @Test
  void withTheRemedyOnlyMakesThatTheIndexLacksAreLeft() {
    List<String> reasons = reasons(score("as_of=2017-05; short_makes=TRUE"));
    assertThat(reasons)
        .hasSize(2171)
        .filteredOn(reason -> !reason.isEmpty())
        .hasSize(122)
        .allMatch(reason -> reason.contains("the index does not hold; leave it out"));
  }
}
