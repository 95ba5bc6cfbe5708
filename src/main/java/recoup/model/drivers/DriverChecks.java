package recoup.model.drivers;

import recoup.base.FitLog;
import recoup.base.Words;

/** Questions that the credit models ask of their own fits. Each warns in the log. */
public final class DriverChecks {
  /** The usual rule of thumb for a logit (Harrell, Regression Modeling Strategies). */
  private static final int EVENTS_FOR_A_TERM = 10;

  private static final double WEAKEST_AUC = 0.55;
  private static final double STRONGEST_AUC = 0.97;

  private DriverChecks() {}

  /** Warns if the steps had not settled. {@code model} starts the sentence. */
  public static void settled(boolean converged, String model, FitLog log) {
    if (!converged) {
      log.warn(
          "%s did not converge, so do not rely on it. The usual cause is a driver that separates"
              + " the outcomes, or too few rows; use fewer drivers.",
          model);
    }
  }

  /** Warns of fewer than 10 events, such as defaults, for each term. */
  public static void eventsForTerms(String event, long events, double terms, FitLog log) {
    long count = Math.round(terms);
    if (events < EVENTS_FOR_A_TERM * count) {
      log.warn(
          "The data have only %s for %s, so the fit may follow their noise. Give it at least %s for"
              + " each term, or use fewer drivers.",
          Words.count(events, event), Words.count(count, "term"), EVENTS_FOR_A_TERM);
    }
  }

  /** Warns if a model ranks its own defaults hardly at all, or too well to be true. */
  public static void ranking(double auc, FitLog log) {
    if (auc < WEAKEST_AUC) {
      log.warn(
          "The model hardly tells its own defaults from the other loans (the AUC is %.3f, and"
              + " chance gives 0.5). Check that the right columns are read.",
          auc);
    } else if (auc > STRONGEST_AUC) {
      log.warn(
          "The model tells its own defaults almost perfectly (the AUC is %.3f). Check that no"
              + " column is filled in or changed by the default itself.",
          auc);
    }
  }
}
