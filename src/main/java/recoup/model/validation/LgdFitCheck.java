package recoup.model.validation;

import java.util.DoubleSummaryStatistics;
import recoup.base.FitChecks;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.stats.ErrorMeasures;

/** Compares an LGD model with the rows that it was fitted to, and warns if it does badly there. */
public final class LgdFitCheck {
  private static final double LEAST_MISSED_LOSS = 0.02;

  private final ErrorMeasures errors = new ErrorMeasures();
  private final DoubleSummaryStatistics whereNonePredicted = new DoubleSummaryStatistics();

  public void add(double observed, double fitted) {
    errors.add(observed, fitted);
    if (fitted < LgdSupport.NO_LOSS) {
      whereNonePredicted.accept(observed);
    }
  }

  /** NaN if the observed LGDs do not vary. */
  public double r2() {
    return errors.r2().orElse(Double.NaN);
  }

  /** See {@link LgdSupport#missedLoss}. */
  public double missedLoss() {
    double mean = whereNonePredicted.getAverage();
    return mean > LEAST_MISSED_LOSS ? mean : 0;
  }

  /**
   * Gives the warnings for a model with so many terms. One term alone is not expected to explain
   * anything.
   */
  public void report(FitLog log, String model, int terms) {
    FitChecks.rowsForTerms(log, model, errors.n(), terms);
    if (terms > 1) {
      FitChecks.explained(log, model, r2());
    }
    if (missedLoss() > 0) {
      log.warn(
          Words.format(
              "%s predicts no loss for %s, which lost %.0f%% on average. Its form does not suit"
                  + " these loans, so do not rely on its low LGDs.",
              model, Words.count(whereNonePredicted.getCount(), "row"), 100 * missedLoss()));
    }
  }
}
