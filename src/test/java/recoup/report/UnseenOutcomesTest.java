package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.host.calc.Samples;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.evidence.Case;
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
    FitRequest request = FitRequest.of(Grid.of(cells), Options.parse(options));
    return Evidence.ofFit(Models.of(Kinds.named(kind).fit(request)), request).performances().get(0);
  }
}
