package recoup.kinds.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.kinds.drivers.CreditFits.cells;
import static recoup.kinds.drivers.CreditFits.changed;
import static recoup.kinds.drivers.CreditFits.fit;
import static recoup.kinds.drivers.CreditFits.numbers;
import static recoup.kinds.drivers.CreditFits.remarks;
import static recoup.kinds.drivers.CreditFits.rows;
import static recoup.kinds.drivers.CreditFits.score;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.model.riskindex.RiskIndex;
import recoup.model.validation.PdValidation;
import recoup.stats.ErrorMeasures;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;
import recoup.testing.RealData;
import recoup.testing.Run;

/** The credit models on real losses and defaults that their fits did not see. */
class RealCreditTest {
  private static final int FOLDS = 5;

  /** statsmodels's Logit of the default flag on the same drivers and folds, pooled. */
  private static final double LOGISTIC_AUC = 0.7549;

  private static Grid real(String name) {
    return TableFiles.load(RealData.file("loans/" + name), Options.NONE);
  }

  @Test
  void theLgdPredictsFannieMaesLossesAsWellAsBoosting() {
    Grid all = real("fannie_NC_liquidated_loans_mtm_ltv.csv");
    List<Object> ltvs = cells(all, "MTM_LTV");
    Grid known = rows(all, row -> ltvs.get(row) instanceof Double);
    Grid test = rows(known, row -> row % 10 >= 7);
    ModelTable model =
        fit(
            "LGD_FIT",
            rows(known, row -> row % 10 < 7),
            "drivers=MTM_LTV, ORIG_UPB, OLTV, DTI, CSCORE_B, DFF, UNRATE, CURR_HPI, MORTGAGE30US,"
                + " INT_DIFF, PURPOSE, PROP, OCC_STAT");
    double[] actual = numbers(test, "LOSS_GIVEN_DEFAULT");
    double[] predicted = numbers(score(model, test, ""), "lgd");
    ErrorMeasures errors = new ErrorMeasures();
    IntStream.range(0, actual.length).forEach(i -> errors.add(actual[i], predicted[i]));
    assertThat(errors.r2().orElseThrow()).isGreaterThan(0.40);
  }

  @Test
  void thePdRanksAllysDefaultsAsWellAsALogisticRegression() {
    assertThat(crossValidated("PD_FIT", "drivers=fico, ltv, pti, apr", "months=43"))
        .isGreaterThan(LOGISTIC_AUC - 0.01);
  }

  @Test
  void theFittedIndexBeatsThePublishedSettings() {
    Grid loans = real("ally_2017_outcomes.csv");
    double[] ltv = numbers(loans, "ltv");
    double[] fico = numbers(loans, "fico");
    double published =
        auc(
            loans,
            IntStream.range(0, ltv.length)
                .mapToDouble(i -> RiskIndex.DEFAULT.score(100 * ltv[i], fico[i]))
                .toArray());
    assertThat(crossValidated("RISKINDEX_FIT", "metrics=ltv, fico", ""))
        .isGreaterThan(published + 0.05);
  }

  @Test
  void aColumnThatIsFilledOnlyAtDefaultBringsAWarning() {
    Grid loans = real("ally_2017_outcomes.csv");
    assertThat(remarks(fit("PD_FIT", loans, "drivers=ltv, ead; terms=linear")))
        .contains("The column ead all but repeats the default", "almost perfectly");
  }

  @Test
  void theAgencysFilesServeAsLoans(@TempDir Path folder) {
    Path file = folder.resolve("pd.csv");
    Run.recoup(
            "fit",
            "pd",
            RealData.file("loans/fannie_Acquisition_2007Q3.txt"),
            RealData.file("loans/fannie_Performance_2007Q3.txt"),
            "-o",
            file)
        .ok();
    Section summary = ModelTable.parse(TableFiles.load(file, Options.NONE)).section("summary");
    // The files' own counts: 177 loans, of which 31 are ever 90 days late.
    assertThat(summary.item("n").cell()).isEqualTo(177.0);
    assertThat(summary.item("defaults").cell()).isEqualTo(31.0);
  }

  private static double crossValidated(String function, String options, String scoring) {
    Grid loans = real("ally_2017_outcomes.csv");
    double[] pd = new double[loans.rows() - 1];
    for (int fold = 0; fold < FOLDS; fold++) {
      int held = fold;
      ModelTable model = fit(function, rows(loans, row -> row % FOLDS != held), options);
      double[] scores =
          numbers(score(model, rows(loans, row -> row % FOLDS == held), scoring), "pd");
      IntStream.range(0, scores.length).forEach(i -> pd[FOLDS * i + held] = scores[i]);
    }
    assertThat(StatUtils.sum(pd)).as("defaults expected").isCloseTo(108, withinPercentage(10));
    return auc(loans, pd);
  }

  private static double auc(Grid loans, double[] scores) {
    Grid flagged = changed(loans, "outcome", word -> word.equals("default") ? 1.0 : 0.0);
    return PdValidation.auc(numbers(flagged, "outcome"), scores);
  }
}
