package recoup.model.residual.fit;

import recoup.stats.ErrorMeasures;

/** The errors of some forecasts of price-to-MSRP, and the sales that could not be forecast. */
public final class Accuracy extends ErrorMeasures {
  private long missed;
  private String firstMiss = "";

  void miss(String reason) {
    firstMiss = missed++ == 0 ? reason : firstMiss;
  }

  public long missed() {
    return missed;
  }

  /** Why the first of the missed sales could not be forecast. */
  public String firstMiss() {
    return firstMiss;
  }
}
