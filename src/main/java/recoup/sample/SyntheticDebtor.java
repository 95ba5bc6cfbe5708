package recoup.sample;

import java.util.Random;

/**
 * A made-up borrower, and how it pays after a charge-off. The true annual hazard is {@code
 * 0.49·exp(-0.004·age at charge-off - 0.0179·DTI + 0.00094·FICO)}.
 */
record SyntheticDebtor(double dti, double fico) {
  private static final double PAYING_MONTHS = 0.5;

  static SyntheticDebtor draw(Random random) {
    return new SyntheticDebtor(
        Math.rint(Math.max(8, Math.min(62, 35 + 10 * random.nextGaussian()))),
        Math.rint(Math.max(480, Math.min(840, 680 + 65 * random.nextGaussian()))));
  }

  /** One month's payment of what can be collected. It is lumpy, and its mean follows the hazard. */
  double pay(double collectable, int ageAtChargeOff, Random random) {
    double hazard = 0.49 * StrictMath.exp(-0.004 * ageAtChargeOff - 0.0179 * dti + 0.00094 * fico);
    double mean = -StrictMath.expm1(-hazard / 12) * collectable;
    return random.nextDouble() < PAYING_MONTHS
        ? cents(2 * random.nextDouble() * mean / PAYING_MONTHS)
        : 0;
  }

  static double cents(double amount) {
    return Math.rint(100 * amount) / 100;
  }
}
