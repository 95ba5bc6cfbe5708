package recoup.kinds.panel;

import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;

/** Checks that a fit's DTIs are all in points or all fractions. */
public final class DtiUnit {
  /** A DTI over this is in points, and one under 1 is a fraction. */
  public static final double LARGEST_FRACTION = 5;

  private long points;
  private long fractions;
  private long zeros;

  /** Whether a DTI can be meant in either unit. */
  public static boolean accepts(double dti) {
    return Quantity.FRACTION.accepts(dti) || Quantity.DTI_POINTS.accepts(dti);
  }

  /** Counts a DTI, which may be NaN, and gives it back. */
  public double count(double dti) {
    points += dti > LARGEST_FRACTION ? 1 : 0;
    fractions += dti > 0 && dti < 1 ? 1 : 0;
    zeros += dti == 0 ? 1 : 0;
    return dti;
  }

  /**
   * Fails if a tenth or more are in the other unit. Fewer may be real values, and bring a warning.
   */
  public void report(FitLog log) {
    long fewer = Math.min(points, fractions);
    String what =
        Words.format(
            "The DTI looks like points (over %s) in %s and like a fraction (under 1) in %s",
            LARGEST_FRACTION, Words.count(points, "row"), fractions);
    if (fewer > 0 && 10 * fewer >= points + fractions) {
      throw Failure.num("%s; give every DTI in one unit.", what);
    }
    if (fewer > 0) {
      log.warn(what + ". Each was taken as it stands, so check that they are in one unit.");
    }
    if (zeros > 0) {
      log.warn(
          "The DTI is 0 in "
              + Words.count(zeros, "row")
              + ", and was taken as it stands. If 0 means unknown, leave those cells blank.");
    }
  }
}
