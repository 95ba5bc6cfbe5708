package recoup.base;

/** Questions that any fit can ask of itself. Each warns in the log if the answer is bad. */
public final class FitChecks {
  /** The usual rule of thumb for a regression (Harrell, Regression Modeling Strategies). */
  private static final int ROWS_FOR_A_TERM = 10;

  private static final double LEAST_EXPLAINED = 0.02;

  private FitChecks() {}

  /** Warns of fewer than 10 rows for each term. {@code model} starts the sentence. */
  public static void rowsForTerms(FitLog log, String model, long rows, long terms) {
    if (rows < ROWS_FOR_A_TERM * terms) {
      log.warn(
          Words.format(
              "%s has only %s for %s, so it may follow their noise. Give it at least %s rows for"
                  + " each term.",
              model, Words.count(rows, "row"), Words.count(terms, "term"), ROWS_FOR_A_TERM));
    }
  }

  /** Warns if under 2% of the variance is explained. An undefined {@code r2}, NaN, passes. */
  public static void explained(FitLog log, String model, double r2) {
    if (r2 < LEAST_EXPLAINED) {
      log.warn(
          Words.format(
              "%s explains next to nothing of its own rows (r2 is %.3f), so their plain mean would"
                  + " forecast about as well. Check that the right columns are read.",
              model, r2));
    }
  }
}
