package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.Months;
import recoup.host.calc.Samples;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.TestSplit;
import recoup.report.study.Evidence;
import recoup.report.study.Finding;
import recoup.report.study.Forecasts;
import recoup.report.study.Performance;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.RealData;

/** The outcomes tested reach no rival's forecasts, no band and no benchmark. */
class UnseenOutcomesTest {
  @ParameterizedTest
  @CsvSource({
    "autocycle,vehicles/carvana_with_msrp.csv,method=champion,price,3",
    "twostage,loans/fannie_NC_liquidated_loans_mtm_ltv.csv,ltv=MTM_LTV,LOSS_GIVEN_DEFAULT,1"
  })
  void lowerOutcomesChangeNoMethodsForecast(
      String kind, String file, String options, String outcome, int rivals) {
    Object[][] cells = TableFiles.load(RealData.file(file), Options.NONE).toArray();
    Performance first = tested(kind, cells, options);
    int column = List.of(cells[0]).indexOf(outcome);
    for (Case row : first.rows()) {
      cells[(int) row.row() - 1][column] = 0.9 * row.actual();
    }

    Performance second = tested(kind, cells, options);

    assertThat(second.all().actual()).isLessThan(0.91 * first.all().actual());
    assertThat(second.predictions()).hasSizeGreaterThan(1000).isEqualTo(first.predictions());
    assertThat(others(second)).hasSize(rivals + 1).containsExactlyElementsOf(others(first));
  }

  /** The file that was fitted holds the later sales too. The error is pandas', from the earlier. */
  @Test
  void aBackTestsBenchmarkIgnoresTheSalesAfterTheCutOff() {
    Grid sales = TableFiles.load(RealData.file("vehicles/carvana_with_msrp.csv"), Options.NONE);
    Options until = Options.parse("method=champion; until=2010-07");
    LoadedModel model = Models.of(Kinds.named("autocycle").fit(FitRequest.of(sales, until)));
    Object[][] cells = sales.toArray();
    Grid later =
        Grid.of(
            IntStream.range(0, cells.length)
                .filter(row -> row == 0 || cells[row][0].toString().compareTo("2010-08") > 0)
                .mapToObj(sales::line)
                .toArray(Object[][]::new));

    Evidence test = Evidence.ofSaved(model, List.of(later), List.of(sales), Options.NONE);

    Forecasts benchmark = test.performances().get(0).naive();
    assertThat(benchmark.count()).isEqualTo(1305);
    assertThat(benchmark.errors().meanAbsoluteError().orElseThrow())
        .isCloseTo(620.3904845, within(1e-6));
  }

  /** Halving what the loans held out paid changes the targets of Models II and III. */
  @ParameterizedTest
  @CsvSource({"24000,HELD_OUT", "6000,REFITTED"})
  void lowerCollectionsChangeNoneOfTheChainsForecasts(long rows, TestSplit.Footing footing) {
    Object[][] cells = Grid.load(Kinds.samples().get("panel").draw().apply(rows, 1L)).toArray();
    Evidence first = evidence("chain", cells, "");
    TestSplit split = first.split().orElseThrow();
    Set<String> learned = split.learned().stream().map(Case::account).collect(Collectors.toSet());
    Set<String> tested = split.tested().stream().map(Case::account).collect(Collectors.toSet());
    int paid = List.of(cells[0]).indexOf("collections");
    String cutoff = Months.toYearMonth(split.cutoff()).atEndOfMonth().toString();
    for (Object[] row : Arrays.copyOfRange(cells, 1, cells.length)) {
      if (row[1].toString().compareTo(cutoff) > 0
          || (tested.contains(row[0]) && !learned.contains(row[0]))) {
        row[paid] = (Double) row[paid] / 2;
      }
    }

    Evidence second = evidence("chain", cells, "");

    assertThat(split.footing()).isEqualTo(footing);
    assertThat(second.performances()).hasSize(3);
    for (int model = 0; model < 3; model++) {
      Performance was = first.performances().get(model);
      Performance now = second.performances().get(model);
      assertThat(now.predictions()).hasSizeGreaterThan(30).isEqualTo(was.predictions());
      assertThat(others(now)).containsExactlyElementsOf(others(was));
      if (model > 0) {
        assertThat(now.all().actual()).isGreaterThan(was.all().actual() + 0.005);
      }
    }
  }

  @Test
  void theChainsVerdictSaysThatItsOutcomesAreEstimates() {
    FitRequest panel = FitRequest.of(Samples.of(Kinds.named("chain")), Options.NONE);

    assertThat(Evidence.ofFit(Models.of(Kinds.named("chain").fit(panel)), panel).findings())
        .extracting(Finding::label)
        .contains("Caution: outcomes are estimates");
  }

  private static List<double[]> others(Performance result) {
    return Stream.concat(result.rivals().stream(), Stream.of(result.naive()))
        .map(Forecasts::predicted)
        .toList();
  }

  private static Performance tested(String kind, Object[][] cells, String options) {
    return evidence(kind, cells, options).performances().get(0);
  }

  private static Evidence evidence(String kind, Object[][] cells, String options) {
    FitRequest request = FitRequest.of(Grid.of(cells), Options.parse(options));
    return Evidence.ofFit(Models.of(Kinds.named(kind).fit(request)), request);
  }
}
