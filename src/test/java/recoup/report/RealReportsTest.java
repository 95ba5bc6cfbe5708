package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.testing.Run.recoup;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.testing.RealData;

/**
 * Reports of real data. The expected figures are scikit-learn's and SciPy's, on hold-outs that
 * pandas drew by the rules in docs/methods/reports.md.
 */
class RealReportsTest {
  @TempDir private Path folder;

  /** The champion's forecasts were those of {@code score}, after a fit with until=2010-07. */
  @Test
  void theChampionOnCarvanaReadsAsBadBesideTheHedonicMethod() {
    ReportCells report = fit("autocycle", "vehicles/carvana_with_msrp.csv", "method=champion");

    assertErrors(
        report,
        "This model",
        1305,
        819.3397548717404,
        1042.5634665053801,
        529.716774307262,
        0.5047941335234951);
    assertErrors(
        report,
        "Benchmark",
        1305,
        620.3904845289751,
        834.8591533262055,
        108.37988808496047,
        0.6824535934540914);
    assertThat(report.text("Summary"))
        .contains(
            "Fails: accuracy|It does worse than a simple average",
            "Fails: other methods|On the same sales, it would do better with the hedonic method",
            "after Jul 2010");
  }

  /** Both stages were fitted by statsmodels. */
  @Test
  void theTwoStageLgdOnFannieMaeReadsAsNoBetterThanTheMean() {
    ReportCells report =
        fit("twostage", "loans/fannie_NC_liquidated_loans_mtm_ltv.csv", "ltv=MTM_LTV");

    assertErrors(
        report,
        "This model",
        3825,
        0.22639406717067528,
        0.272508075733106,
        -0.006155808548994594,
        -0.009789366829204615);
    assertErrors(
        report,
        "Benchmark",
        3825,
        0.22686571683800663,
        0.2712040144376535,
        -0.0032989893141957653,
        -0.0001479905065664422);
    assertClose(report.item("Performance", "Spearman's rank correlation"), 0.14409584282987511);
    assertThat(report.text("Summary"))
        .contains("Fails: accuracy|It does no better than a simple average");
  }

  /** Both monthly logits were fitted by statsmodels, and chained over 36 months. */
  @Test
  void allysDefaults() {
    ReportCells report = fit("pd", "loans/ally_2017_outcomes.csv", "drivers=apr; terms=linear");

    String sheet = "Default performance";
    assertThat(report.figure(sheet, "This model", "Rows")).isEqualTo(847);
    assertThat(report.item(sheet, "Events")).isEqualTo(18);
    assertClose(report.figure(sheet, "This model", "AUC"), 0.7546240450341777);
    assertClose(report.figure(sheet, "This model", "Brier score"), 0.020614365691509175);
    assertClose(report.item(sheet, "Jeffreys test, p-value"), 0.9158641578283484);
  }

  private static void assertErrors(ReportCells report, String method, double... expected) {
    List<String> headers =
        List.of("Rows", "Average error", "Root mean squared error", "Bias", "R²");
    for (int i = 0; i < expected.length; i++) {
      assertClose(report.figure("Summary", method, headers.get(i)), expected[i]);
    }
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-4));
  }

  private ReportCells fit(String kind, String data, String options) {
    Path report = folder.resolve("report.xlsx");
    recoup(
            "fit",
            kind,
            RealData.file(data),
            "--option",
            options,
            "-o",
            folder.resolve("model.csv"),
            "--report",
            report)
        .ok();
    return new ReportCells(report);
  }
}
