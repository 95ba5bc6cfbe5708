package recoup.base;

/**
 * What a number stands for, and so which values can be meant. Each refusal names the likely slip:
 * percent for a fraction, or the 0 that tapes and Calc give for a blank.
 */
public enum Quantity {
  /** Any finite number. */
  ANY,
  /** An amount or a ratio of 0 or more. */
  NOT_NEGATIVE,
  /** An amount for which 0 cannot be meant, such as a vehicle's value. */
  POSITIVE,
  /** A rate, cost, share or percentile: 0 to 1. */
  FRACTION,
  /** An APR, which a subsidised lease can take below 0: -1 to 1. */
  APR,
  /** About APR / 24: 0 to 0.015, which is 36% a year. */
  MONEY_FACTOR,
  /** A ratio to the collateral's value, such as LTV: 0 to 10. */
  RATIO,
  /** An age or a time in months: 0 to 2,400. */
  MONTHS,
  /** A lease's term: 1 to 1,200 whole months. */
  TERM,
  /** A whole number of 0 or more. */
  COUNT,
  /** A credit score: 250 to 900. */
  FICO,
  /** Debt to income in points, such as 35: 0, or 1 to 200. */
  DTI_POINTS,
  /** A four-digit year. */
  YEAR;

  /** Whether {@code x} can be meant. */
  public boolean accepts(double x) {
    return Double.isFinite(x)
        && switch (this) {
          case ANY -> true;
          case NOT_NEGATIVE -> x >= 0;
          case POSITIVE -> x > 0;
          case FRACTION -> x >= 0 && x <= 1;
          case APR -> x > -1 && x <= 1;
          case MONEY_FACTOR -> x >= 0 && x <= 0.015;
          case RATIO -> x >= 0 && x <= 10;
          case MONTHS -> x >= 0 && x <= 2400;
          case TERM -> isWhole(x, 1, 1200);
          case COUNT -> isWhole(x, 0, Integer.MAX_VALUE);
          case FICO -> x >= 250 && x <= 900;
          case DTI_POINTS -> x == 0 || (x >= 1 && x <= 200);
          case YEAR -> isWhole(x, 1900, 2200);
        };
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

  private static boolean isWhole(double x, double least, double most) {
    return x >= least && x <= most && x == Math.rint(x);
  }
}
