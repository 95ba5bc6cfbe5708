package recoup.base;

/**
 * What a number stands for, and so which values can be meant. Each refusal names the likely slip:
 * percent for a fraction, or the 0 that tapes and Calc give for a blank.
 */
public enum Quantity {
  /** Any finite number. */
  ANY(-Double.MAX_VALUE, Double.MAX_VALUE, false),
  /** An amount or a ratio of 0 or more. */
  NOT_NEGATIVE(0, Double.MAX_VALUE, false),
  /** An amount for which 0 cannot be meant, such as a vehicle's value. */
  POSITIVE(Double.MIN_VALUE, Double.MAX_VALUE, false),
  /** A rate, cost, share or percentile: 0 to 1. */
  FRACTION(0, 1, false),
  /** An APR, which a subsidised lease can take below 0: -1 to 1. */
  APR(Math.nextUp(-1.0), 1, false),
  /** About APR / 24: 0 to 0.015, which is 36% a year. */
  MONEY_FACTOR(0, 0.015, false),
  /** A ratio to the collateral's value, such as LTV: 0 to 10. */
  RATIO(0, 10, false),
  /** An age or a time in months: 0 to 2,400. */
  MONTHS(0, 2400, false),
  /** A lease's term: 1 to 1,200 whole months. */
  TERM(1, 1200, true),
  /** A whole number of 0 or more. */
  COUNT(0, Integer.MAX_VALUE, true),
  /** A credit score: 250 to 900. */
  FICO(250, 900, false),
  /** Debt to income in points, such as 35: 0, or 1 to 200. */
  DTI_POINTS(1, 200, false),
  /** A four-digit year. */
  YEAR(1900, 2200, true);

  private final double least;
  private final double most;
  private final boolean whole;

  Quantity(double least, double most, boolean whole) {
    this.least = least;
    this.most = most;
    this.whole = whole;
  }

  /** Whether {@code x} can be meant. */
  public boolean accepts(double x) {
    boolean within = x >= least && x <= most;
    return (within && (!whole || x == Math.rint(x))) || (this == DTI_POINTS && x == 0);
  }

  /** Returns {@code x}, or fails with {@code #NUM!} and a reason that names it {@code name}. */
  public double check(String name, double x) {
    if (!accepts(x)) {
      throw Failure.num("%s is %s; %s.", name, x, advice(x));
    }
    return x;
  }

  private String advice(double x) {
    String blank = x == 0 ? " (0 often stands for a blank)" : "";
    return switch (this) {
      case ANY -> "give a finite number";
      case NOT_NEGATIVE -> "give a number of 0 or more";
      case POSITIVE -> "give a number above 0" + blank;
      case FRACTION -> "give a fraction from 0 to 1" + ifPercent(x, 100);
      case APR -> "give a fraction of at most 1, and above -1" + ifPercent(x, 100);
      case MONEY_FACTOR ->
          (x > 0 ? "that looks like an APR, so " : "")
              + "give a money factor from 0 to 0.015, such as 0.00245 (the APR in percent over"
              + " 2400)";
      case RATIO -> "give a ratio from 0 to 10" + ifPercent(x, 1000);
      case MONTHS -> "give a number of months from 0 to 2400";
      case TERM -> "give a whole number of months from 1 to 1200" + blank;
      case COUNT -> "give a whole number from 0 to " + Integer.MAX_VALUE;
      case FICO ->
          "give a credit score from 250 to 900 (credit files store a missing one as 0 or 9999)";
      case DTI_POINTS -> "give debt to income in points up to 200, such as 35 for 35%";
      case YEAR -> "give a four-digit year, such as 2014" + blank;
    };
  }

  private static String ifPercent(double x, double limit) {
    return x > 1 && x <= limit ? Words.format(", such as %s for %s%%", x / 100, x) : "";
  }
}
