package recoup.model.collateral;

import recoup.base.Failure;

/** A vehicle's value by age in months, which is always positive and never rises. */
public sealed interface Curve permits QuadraticCurve, ExponentialCurve {
  /** The true average: the value at an age. */
  double value(double ageMonths);

  /** Whether the age is past the curve proper, where the published tail takes over. */
  boolean isInTail(double ageMonths);

  /** The true index: a known earlier value, carried along the curve. */
  default double indexed(double ageMonths, double originalValue, double originalAgeMonths) {
    if (originalAgeMonths > ageMonths) {
      throw Failure.num(
          "original_age_months (%s) is more than age_months (%s); give the age at origination,"
              + " which came first.",
          originalAgeMonths, ageMonths);
    }
    return originalValue * (value(ageMonths) / value(originalAgeMonths));
  }
}
