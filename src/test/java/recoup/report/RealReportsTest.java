package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static recoup.testing.Run.recoup;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.RealData;

/**
 * A report of each kind, on real data where there are any. The expected figures are those of NumPy,
 * SciPy, scikit-learn and statsmodels: {@code make.py}, beside them, says where its forecasts come
 * from.
 */
class RealReportsTest {
  private static final Path EXPECTED = Path.of("src/test/resources/reports/expected.txt");
  private static final String CARVANA = "vehicles/carvana_with_msrp.csv";
  private static final String FANNIE = "loans/fannie_NC_liquidated_loans_mtm_ltv.csv";
  private static final String ALLY = "loans/ally_2017_outcomes.csv";

  @TempDir private Path folder;

  @Test
  void theChampionOnCarvanaReadsAsBadBesideTheHedonicMethod() throws IOException {
    ReportCells report = fit("autocycle", "method=champion", RealData.file(CARVANA));

    assertFigures("champion", report);
    assertThat(report.text("Summary"))
        .contains(
            "Verdict|Fails: accuracy|It does worse than a simple average",
            "Fails: other methods|On the same sales, it would do better with the hedonic method",
            "after Jul 2010");
  }

  @Test
  void theHedonicMethodPassesOnTheSameSales() throws IOException {
    ReportCells report = fit("autocycle", "method=hedonic; msrp=none", RealData.file(CARVANA));

    assertFigures("hedonic", report);
    assertThat(report.text("Summary")).contains("Passes: accuracy").doesNotContain("Fails");
  }

  @Test
  void theTwoStageLgdOnFannieMaeReadsAsNoBetterThanTheMean() throws IOException {
    ReportCells report = fit("twostage", "ltv=MTM_LTV", RealData.file(FANNIE));

    assertFigures("twostage", report);
    assertThat(report.text("Summary"))
        .contains("Verdict|Fails: accuracy|It does no better than a simple average");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ve|shape=quadratic|" + CARVANA,
        "lgd|ltv=OLTV; drivers=CSCORE_B, OCC_STAT; terms=linear|" + FANNIE,
        "pd|drivers=apr; terms=linear|" + ALLY
      })
  void theFiguresAreThoseOfAnIndependentFit(String kind, String options, String data)
      throws IOException {
    assertFigures(kind, fit(kind, options, RealData.file(data)));
  }

  @Test
  void theRiskIndexIsTestedOnTheLoansMadeLast() throws IOException {
    ReportCells report = fit("riskindex", "metrics=ltv, fico", RealData.file(ALLY));

    assertFigures("riskindex", report);
    assertThat(report.text("Summary"))
        .contains("after Nov 2016 were held out, by the column origination_date.");
  }

  @Test
  void aLoanThatMaturesWithinTheHorizonIsTestedToItsMaturity() throws IOException {
    Path madeUp = folder.resolve("outcomes.csv");
    recoup("sample", "outcomes", "--rows", 1500, "-o", madeUp).ok();

    ReportCells report = fit("pd", "drivers=apr; terms=linear", madeUp);

    assertFigures("maturing", report);
    assertThat(report.text("Summary")).contains("a default within 36 months");
  }

  @Test
  void chargeOffsAreHeldOutByAccount() throws IOException {
    Path madeUp = folder.resolve("chargeoffs.csv");
    String numbered = Files.readString(Path.of("src/test/resources/lgd/chargeoffs.csv"));
    Files.writeString(madeUp, numbered.replaceAll("(?m)^(?=\\d)", "Loan "));

    assertFigures("chargeoff", fit("chargeoff", "ceiling=FALSE", madeUp));
  }

  @Test
  void aChainThatHeldNothingOutIsFittedAgainWithoutItsLastMonths() throws IOException {
    Path loans = RealData.file("loans/fannie_Acquisition_2007Q3.txt");
    Path months = RealData.file("loans/fannie_Performance_2007Q3.txt");

    ReportCells report = fit("chain", "validate=TRUE", loans, months);

    assertFigures("secured chain", report);
    assertThat(report.text("Summary"))
        .contains("Only 29 loan-months performing were tested")
        .doesNotContain("Fails", "Passes");
  }

  @Test
  void aChainIsTestedOnWhatItsFitHeldOut() throws IOException {
    Path madeUp = folder.resolve("panel.csv");
    recoup("sample", "panel", "--rows", 24_000, "-o", madeUp).ok();

    assertFigures("chain", fit("chain", "validate=TRUE", madeUp));
  }

  @Test
  void aBackTestOfTheCollateralIndex() throws IOException {
    Path fitted = RealData.file("vehicles/holdouts/carvana_fit.csv");
    Path later = RealData.file("vehicles/holdouts/carvana_test.csv");
    Path model = folder.resolve("model.csv");
    Path report = folder.resolve("report.xlsx");
    recoup("fit", "ve", fitted, "-o", model).ok();

    recoup("report", model, later, "--fitted", fitted, "-o", report).ok();

    assertFigures("back-test", new ReportCells(report));
  }

  private static void assertFigures(String name, ReportCells report) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(EXPECTED).stream()
            .map(Splitter.on('|')::splitToList)
            .filter(line -> line.get(0).equals(name))
            .toList();
    assertThat(lines).hasSizeGreaterThan(20);
    Map<String, Grid> sheets = new HashMap<>();
    assertSoftly(
        softly -> {
          for (List<String> line : lines) {
            Grid sheet = sheets.computeIfAbsent(line.get(1), report::sheet);
            int row = rowOf(line.get(2), sheet) + Integer.parseInt(line.get(3));
            for (int i = 4; i < line.size(); i++) {
              if (!line.get(i).isEmpty()) {
                double expected = Double.parseDouble(line.get(i));
                double found = sheet.get(row, i - 3) instanceof Double x ? x : Double.NaN;
                softly
                    .assertThat(found)
                    .as("figure %s of %s", i - 3, line)
                    .isCloseTo(expected, within(1e-8 + 1e-6 * Math.abs(expected)));
              }
            }
          }
        });
  }

  /** The first row with this label, or with this before its colon. */
  private static int rowOf(String label, Grid sheet) {
    for (int row = 0; row < sheet.rows(); row++) {
      if ((Cells.text(sheet.get(row, 0)) + ":").startsWith(label + ":")) {
        return row;
      }
    }
    throw new AssertionError("The sheet has no row for " + label);
  }

  private ReportCells fit(String kind, String options, Path... data) {
    Path report = folder.resolve("report.xlsx");
    List<Object> arguments = new ArrayList<>(List.of("fit", kind));
    arguments.addAll(List.of(data));
    arguments.addAll(
        List.of("--option", options, "-o", folder.resolve("model.csv"), "--report", report));
    recoup(arguments.toArray()).ok();
    return new ReportCells(report);
  }
}
