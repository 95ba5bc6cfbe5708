package recoup.model.twostage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import recoup.base.Failure;
import recoup.base.FitChecks;
import recoup.base.FitLog;
import recoup.base.FittedRanges;
import recoup.model.twostage.TwoStageFit.Stage;
import recoup.model.validation.LgdFitCheck;
import recoup.model.validation.LgdSupport;
import recoup.stats.Estimate;
import recoup.stats.LeastSquares;
import recoup.stats.Logit;
import recoup.stats.LogitFitter;
import recoup.stats.LogitSums;
import recoup.stats.Regression;
import recoup.stats.SparseRow;

/** Fits the chance of a loss on all cases, and the recovery rate on the losses alone. */
public final class TwoStageFitter {
  private static final int MIN_CASES_FOR_SLOPE = 3;
  private static final int STEPS_SEARCHED = 200;
  private static final double LOW_RATIO = 0.05;
  private static final String LTV = "ltv";
  private static final Estimate ZERO = Estimate.fixed(0);

  private TwoStageFitter() {}

  /**
   * Fits one case or more.
   *
   * @param lossThreshold the LGD that a case must exceed to be a loss
   */
  public static TwoStageFit fit(List<Liquidation> cases, double lossThreshold, FitLog log) {
    Predicate<Liquidation> isLoss = sale -> sale.lgd() > lossThreshold;
    List<Liquidation> losses = cases.stream().filter(isLoss).toList();
    Stage probability = probability(cases, isLoss, losses.size(), log);
    Stage recovery = recovery(losses, log);
    TwoStageModel model = TwoStageFit.modelOf(probability, recovery);
    warnIfFalling(model, ltvs(cases), log);
    LgdFitCheck check = new LgdFitCheck();
    FittedRanges.Builder ranges = FittedRanges.builder();
    for (Liquidation sale : cases) {
      check.add(sale.lgd(), model.lgd(sale.ltv()));
      ranges.add(LTV, sale.ltv());
    }
    // With a single LTV the model is only a mean.
    check.report(log, "The two-stage model", supportsSlope(cases) ? 4 : 1);
    if (supportsSlope(losses)) {
      FitChecks.rowsForTerms(log, "The recovery rate given a loss", losses.size(), 2);
    }
    double meanRate = mean(cases, Liquidation::recoveryRate);
    if (ltvs(cases).getMax() < LOW_RATIO) {
      log.warn(
          "Every LTV is under %s; check that the exposure and the value are in one unit.",
          LOW_RATIO);
    }
    if (meanRate < 0) {
      log.warn("The sales bring in less than nothing on average; check the sign of the proceeds.");
    } else if (meanRate < LOW_RATIO) {
      log.warn(
          "The sales bring in under %s of the value on average; check that the proceeds and the"
              + " value are in one unit.",
          LOW_RATIO);
    }
    return new TwoStageFit(
        probability,
        recovery,
        cases.size(),
        losses.size(),
        meanRate,
        mean(cases, Liquidation::lgd),
        mean(cases, sale -> SecuredLoss.naive(sale.ltv(), meanRate)),
        mean(cases, sale -> model.lgd(sale.ltv())),
        check.r2(),
        new LgdSupport(ranges.build(), check.missedLoss()));
  }

  private static Stage probability(
      List<Liquidation> cases, Predicate<Liquidation> isLoss, int losses, FitLog log) {
    double share = (double) losses / cases.size();
    Estimate logit =
        Estimate.of(Logit.logit(share), Math.sqrt(1 / (cases.size() * share * (1 - share))));
    if (losses == 0 || losses == cases.size()) {
      log.warn(
          losses == 0
              ? "No case is a loss, so the LGD is 0 at every LTV."
              : "Every case is a loss, so the chance of one is 1 at every LTV.");
      return new Stage(logit, ZERO, losses == 0 ? "never a loss" : "always a loss");
    }
    if (!supportsSlope(cases)) {
      log.note(
          "The chance of a loss has no slope, since there are under 3 cases or they have one LTV"
              + " only.");
      return new Stage(logit, ZERO, "intercept alone");
    }
    return logistic(cases, isLoss, log);
  }

  /** Where LTV separates the losses from the rest, only a penalised likelihood has a maximum. */
  private static Stage logistic(
      List<Liquidation> cases, Predicate<Liquidation> isLoss, FitLog log) {
    DoubleSummaryStatistics lost = ltvs(cases.stream().filter(isLoss).toList());
    DoubleSummaryStatistics rest = ltvs(cases.stream().filter(isLoss.negate()).toList());
    boolean separated = lost.getMin() >= rest.getMax() || rest.getMin() >= lost.getMax();
    // The weight lies where the outcomes meet, so measuring LTV from there loses the fewest digits.
    double centre =
        (Math.max(lost.getMin(), rest.getMin()) + Math.min(lost.getMax(), rest.getMax())) / 2;
    SparseRow row = new SparseRow(3);
    Consumer<LogitSums> rows =
        sums -> {
          for (Liquidation sale : cases) {
            row.clear();
            row.add(0, 1);
            row.add(1, sale.ltv() - centre);
            sums.add(row, isLoss.test(sale) ? 1 : 0);
          }
        };
    LogitFitter fitter = separated ? LogitFitter.FIRTH : LogitFitter.BINARY;
    LogitFitter.Result result = fitter.fit(List.of("centre", LTV), rows);
    if (!result.converged()) {
      throw Failure.num(
          "The logistic regression did not converge in 500 steps; check the data for extreme"
              + " values.");
    }
    if (separated) {
      log.warn("LTV separates the losses from the other cases, so Firth's penalty was used.");
    }
    return new Stage(
        result.regression().combination(new ArrayRealVector(new double[] {1, -centre})),
        result.regression().estimate(LTV),
        separated ? "logistic regression with Firth's penalty" : "logistic regression");
  }

  private static Stage recovery(List<Liquidation> losses, FitLog log) {
    if (losses.isEmpty()) {
      return new Stage(ZERO, ZERO, "not fitted");
    }
    LeastSquares squares = new LeastSquares(List.of(LTV));
    SummaryStatistics rates = new SummaryStatistics();
    for (Liquidation loss : losses) {
      squares.add(loss.recoveryRate(), loss.ltv());
      rates.addValue(loss.recoveryRate());
    }
    Optional<Regression> line = supportsSlope(losses) ? squares.solve() : Optional.empty();
    if (line.isPresent()) {
      return new Stage(line.get().estimates().get(0), line.get().estimate(LTV), "least squares");
    }
    log.note(
        "The recovery rate has no slope, since there are under 3 losses or they have one LTV"
            + " only.");
    double error =
        losses.size() > 1 ? rates.getStandardDeviation() / Math.sqrt(losses.size()) : Double.NaN;
    return new Stage(Estimate.of(rates.getMean(), error), ZERO, "intercept alone");
  }

  /** Warns of the largest fall within the LTVs that the data cover. */
  private static void warnIfFalling(TwoStageModel model, DoubleSummaryStatistics ltvs, FitLog log) {
    double peak = ltvs.getMin();
    double from = peak;
    double to = peak;
    for (int step = 1; step <= STEPS_SEARCHED; step++) {
      double ltv = ltvs.getMin() + (ltvs.getMax() - ltvs.getMin()) * step / STEPS_SEARCHED;
      peak = model.lgd(ltv) >= model.lgd(peak) ? ltv : peak;
      if (model.lgd(peak) - model.lgd(ltv) > model.lgd(from) - model.lgd(to)) {
        from = peak;
        to = ltv;
      }
    }
    if (model.lgd(from) - model.lgd(to) > 1e-6) {
      log.warn(
          "The LGD falls as LTV rises, from %.4f at LTV %.2f to %.4f at %.2f. Do not stress LTV"
              + " with this model before you know why.",
          model.lgd(from), from, model.lgd(to), to);
    }
  }

  private static boolean supportsSlope(List<Liquidation> cases) {
    DoubleSummaryStatistics ltvs = ltvs(cases);
    return cases.size() >= MIN_CASES_FOR_SLOPE && ltvs.getMax() - ltvs.getMin() > 1e-9;
  }

  private static DoubleSummaryStatistics ltvs(List<Liquidation> cases) {
    return cases.stream().mapToDouble(Liquidation::ltv).summaryStatistics();
  }

  private static double mean(List<Liquidation> cases, ToDoubleFunction<Liquidation> measure) {
    return cases.stream().mapToDouble(measure).average().orElseThrow();
  }
}
