package recoup.model.residual.fit;

import java.util.OptionalDouble;
import recoup.stats.ErrorMeasures;

/** The errors of some forecasts of sales, and the sales that could not be forecast. */
public final class Accuracy {
  private final ErrorMeasures money = new ErrorMeasures();
  private final ErrorMeasures ptm = new ErrorMeasures();
  private long withinBand;
  private long missed;
  private String firstMiss = "";

  void add(double price, double value, OptionalDouble msrp, boolean within) {
    money.add(price, value);
    msrp.ifPresent(listed -> ptm.add(price / listed, value / listed));
    withinBand += within ? 1 : 0;
  }

  void miss(String reason) {
    firstMiss = missed++ == 0 ? reason : firstMiss;
  }

  /** In money, over every sale that was forecast. */
  public ErrorMeasures money() {
    return money;
  }

  /** In price-to-MSRP, over those that have an MSRP. */
  public ErrorMeasures ptm() {
    return ptm;
  }

  /** The share of the sales that fell within their 10-90% band. */
  public OptionalDouble withinBand() {
    return money.n() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) withinBand / (double) money.n());
  }

  public long missed() {
    return missed;
  }

  /** Why the first of the missed sales could not be forecast. */
  public String firstMiss() {
    return firstMiss;
  }
}
