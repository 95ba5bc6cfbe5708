package recoup.model.chain;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import recoup.base.FitLog;
import recoup.base.FittedRanges;
import recoup.base.Words;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryCase;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Loan;
import recoup.model.validation.LgdFitCheck;
import recoup.model.validation.LgdSupport;

/** Checks each of the three models on its own rows, and keeps the ranges of their inputs. */
public final class StageChecks {
  /** Effects cancel if their variances add up to this many times the variance of their sum. */
  private static final double CANCELLING = 10;

  /** The standard deviation from which an effect is large: of an LGD, and of a log hazard. */
  private static final double LARGE_IN_LGD = 0.05;

  private static final double LARGE_IN_HAZARD = 0.25;

  /** Discounting alone puts Model I this little above the LGD at default. */
  private static final double SMALL_GAP = 0.01;

  private final FitLog log;
  private final FittedRanges.Builder ranges = FittedRanges.builder();
  private double missedLoss;
  private double lgdOfNewDefaults = Double.NaN;

  public StageChecks(FitLog log) {
    this.log = log;
  }

  public LgdSupport support() {
    return new LgdSupport(ranges.build(), missedLoss);
  }

  /** Checks Model III. Its range of months runs to the end of the longest recovery observed. */
  public void chargedOff(List<RecoveryCase> cases, ChargeOffModel model, RecoveryTerms terms) {
    LgdFitCheck check = new LgdFitCheck();
    String months = Stage.CHARGED_OFF.nameOfMonths();
    for (RecoveryCase each : cases) {
      check.add(each.lgd(), model.lgdSoFar(each, terms));
      ranges
          .add(months, each.monthsSinceChargeOff())
          .add(months, each.monthsSinceChargeOff() + each.monthsObserved());
    }
    Loan slopes = new Loan(model.perLoanAge(), model.perDti(), model.perFico(), 0);
    int used =
        checkSlopes(
            Stage.CHARGED_OFF, Lists.transform(cases, RecoveryCase::loan), slopes, LARGE_IN_HAZARD);
    check.report(log, Stage.CHARGED_OFF.title(), 1 + used);
  }

  void defaulted(
      List<Observation> rows, List<Loan.Input> inputs, DefaultedModel model, int leaves) {
    LgdFitCheck check = new LgdFitCheck();
    DoubleSummaryStatistics atDefault = new DoubleSummaryStatistics();
    for (Observation row : rows) {
      Loan loan = row.loan();
      check.add(row.target(), model.lgd(row.monthsInState(), loan));
      ranges.add(Stage.DEFAULT.nameOfMonths(), row.monthsInState());
      inputs.forEach(input -> ranges.add(Stage.DEFAULT.nameOf(input), loan.get(input)));
      if (row.monthsInState() == 0) {
        atDefault.accept(model.lgd(0, loan));
      }
    }
    lgdOfNewDefaults = atDefault.getCount() > 0 ? atDefault.getAverage() : Double.NaN;
    check.report(log, Stage.DEFAULT.title(), leaves);
  }

  /** Checks Model I, after Model II. */
  void performing(List<Observation> rows, PerformingModel model, boolean atDefault) {
    LgdFitCheck check = new LgdFitCheck();
    List<Loan> loans = Lists.transform(rows, Observation::loan);
    rows.forEach(row -> check.add(row.target(), model.lgd(row.loan())));
    Loan slopes = new Loan(model.perLoanAge(), model.perDti(), model.perFico(), model.perLtv());
    check.report(
        log,
        Stage.PERFORMING.title(),
        1 + checkSlopes(Stage.PERFORMING, loans, slopes, LARGE_IN_LGD));
    missedLoss = check.missedLoss();
    double mean = loans.stream().mapToDouble(model::lgd).average().orElseThrow();
    if (!atDefault && mean > lgdOfNewDefaults + SMALL_GAP) {
      log.warn(
          Words.format(
              "Performing loans get a higher mean LGD (%.3f) than new defaults (%.3f), because"
                  + " Model I counts the instalments paid before a default as lost. For an LGD to"
                  + " multiply by an exposure at default, fit with at_default=TRUE.",
              mean, lgdOfNewDefaults));
    }
  }

  /**
   * Keeps the range of each input that has a slope, warns if their effects cancel, and counts them.
   */
  private int checkSlopes(Stage stage, List<Loan> loans, Loan slopes, double large) {
    List<Loan.Input> used =
        Arrays.stream(Loan.Input.values()).filter(input -> slopes.get(input) != 0).toList();
    double[] sums = new double[loans.size()];
    double apart = 0;
    List<String> largeOnes = new ArrayList<>();
    for (Loan.Input input : used) {
      double[] values = loans.stream().mapToDouble(loan -> loan.get(input)).toArray();
      ranges
          .add(stage.nameOf(input), StatUtils.min(values))
          .add(stage.nameOf(input), StatUtils.max(values));
      Arrays.setAll(sums, row -> sums[row] + slopes.get(input) * values[row]);
      double variance = Math.pow(slopes.get(input), 2) * StatUtils.variance(values);
      apart += variance;
      if (variance > large * large) {
        largeOnes.add(input.label());
      }
    }
    if (largeOnes.size() > 1 && apart > CANCELLING * StatUtils.variance(sums)) {
      log.warn(
          Words.format(
              "In %s, %s have large effects that cancel, because they move together in these rows."
                  + " Its LGD is unreliable for a loan in which they do not.",
              stage.title(), String.join(" and ", largeOnes)));
    }
    return used.size();
  }
}
