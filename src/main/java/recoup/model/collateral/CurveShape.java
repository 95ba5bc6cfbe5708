package recoup.model.collateral;

/** The form of an index's curves. */
public enum CurveShape {
  /** The published one: value is a quadratic in age, with a steep tail. */
  QUADRATIC,
  /** Log value is a line in age. */
  EXPONENTIAL;

  /** A value on the scale on which least squares fits it. */
  double response(double value) {
    return this == QUADRATIC ? value : Math.log(value);
  }
}
