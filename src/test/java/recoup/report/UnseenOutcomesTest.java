package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.evidence.Case;
import recoup.report.study.Evidence;
import recoup.report.study.Forecasts;
import recoup.report.study.Performance;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.RealData;

/** The outcomes held out reach no rival's forecasts, and no band, on real data. */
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
