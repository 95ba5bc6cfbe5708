package recoup.model.chain;

import recoup.base.Failure;

/** The realised loss that Models I and II are fitted to. */
public final class Workout {
  private Workout() {}

  /**
   * {@code 1 - Σ z(t)·e^(-rt) / B0 - (B* / B0)·(1 - y*)·e^(-r·t*)}. It is negative if the balance
   * has risen enough.
   *
   * @param collections those of months 1, 2, and so on, none after {@code endMonth}
   * @param rate annual, continuously compounded
   */
  public static double target(
      double balance,
      double endMonth,
      double endBalance,
      double endLgd,
      double[] collections,
      double rate) {
    double recovered = endBalance * (1 - endLgd) * Math.exp(-rate * endMonth / 12);
    for (int month = 1; month <= collections.length; month++) {
      if (month > endMonth && collections[month - 1] != 0) {
        throw Failure.num(
            "collections has an amount for month %s, after end_month (%s); give only those up to"
                + " the end.",
            month, endMonth);
      }
      recovered += collections[month - 1] * Math.exp(-rate * month / 12);
    }
    return 1 - recovered / balance;
  }
}
