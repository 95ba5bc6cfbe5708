package recoup.kinds.evidence;

import recoup.base.Words;

/** The lot by which rows are sampled and held out. It looks at no outcome. */
public final class RowDraw {
  /** The most rows that a report studies. */
  public static final int MOST_ROWS = 100_000;

  private RowDraw() {}

  /** The lot of a row's number: the output function of SplitMix64 (Steele, Lea and Flood). */
  public static long of(long number) {
    long z = number * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /**
   * The lot of a case's account, so that its rows stay together; with no account, of the number.
   */
  public static long of(Case row, long number) {
    return of(row.account().isEmpty() ? number : row.account().hashCode());
  }

  /** The sentence that describes such a hold-out. */
  public static String quarterOf(String rows) {
    return "A quarter of the " + rows + ", drawn at random, were held out.";
  }

  /** A sentence with a space before it, if only some of the rows were drawn. */
  public static String sampling(long drawn, long all) {
    return drawn == all
        ? ""
        : Words.format(" This report studies %,d of the %,d rows, drawn at random.", drawn, all);
  }

  /** True for one lot in four. */
  public static boolean isHeldOut(long lot) {
    return (lot & 3) == 0;
  }
}
