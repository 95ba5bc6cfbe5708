package recoup.model.chain;

import recoup.base.Failure;

/**
 * The cash that a lender gets from a loan, and the realised LGD that follows: {@code 1 - (Σ
 * z(t)·e^(-rt) + B*·(1 - y*)·e^(-r·t*)) / B0}, for collections {@code z}, and a final balance
 * {@code B*} with the LGD {@code y*}. The targets of all three models come from it.
 *
 * @param rate annual, continuously compounded
 * @param value the cash so far, discounted to month 0
 */
public record Workout(double rate, double value) {

  /**
   * The LGD of one loan. It is negative if the balance has risen enough.
   *
   * @param collections those of months 1, 2, and so on, none after {@code endMonth}
   */
  public static double target(
      double balance,
      double endMonth,
      double endBalance,
      double endLgd,
      double[] collections,
      double rate) {
    Workout workout = ending(rate, endMonth, endBalance, endLgd);
    for (int month = 1; month <= collections.length; month++) {
      if (month > endMonth && collections[month - 1] != 0) {
        throw Failure.num(
            "collections has an amount for month %s, after end_month (%s); give only those up to"
                + " the end.",
            month, endMonth);
      }
      workout = workout.plus(month, collections[month - 1]);
    }
    return workout.lgd(0, balance);
  }

  /** A workout that ends in that month, with a balance that has that LGD. */
  static Workout ending(double rate, double month, double balance, double lgd) {
    return new Workout(rate, 0).plus(month, balance == 0 ? 0 : balance * (1 - lgd));
  }

  Workout plus(double month, double cash) {
    return new Workout(rate, value + cash * discount(month));
  }

  /** The cash that is left after this share of it is spent on collecting. */
  Workout netOf(double cost) {
    return new Workout(rate, (1 - cost) * value);
  }

  /** The LGD of the balance in that month, if all the cash comes after it. */
  double lgd(double month, double balance) {
    return 1 - value / discount(month) / balance;
  }

  private double discount(double months) {
    return Math.exp(-rate * months / 12);
  }
}
