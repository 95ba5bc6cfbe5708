package recoup.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * The least and the greatest value of an input among the rows that a model was fitted to.
 *
 * @param input its name, as users know it
 */
public record FittedRange(String input, double low, double high) {
  private static final int DIGITS_SHOWN = 4;

  /** A saved table may have lost its last digits, which must not put an end outside the range. */
  private static final double ROUNDING = 1e-9;

  public FittedRange {
    if (!(low <= high)) {
      throw Failure.num(
          "The model's range of %s is %s to %s; use the table as the fit gave it.",
          input, low, high);
    }
  }

  /** A short phrase if the value is outside the range. NaN, which is a blank, has none. */
  public Optional<String> caution(double value) {
    boolean outside =
        value < low - ROUNDING * Math.abs(low) || value > high + ROUNDING * Math.abs(high);
    if (!outside) {
      return Optional.empty();
    }
    int digits = DIGITS_SHOWN;
    while (shown(value, digits).equals(shown(value < low ? low : high, digits))) {
      digits++;
    }
    return Optional.of(
        Words.format(
            "%s %s is outside the range fitted, %s to %s",
            input, shown(value, digits), shown(low, digits), shown(high, digits)));
  }

  /**
   * The same, but only past the range by over a third of its width. This is for a series of the
   * economy: every row shares it, and a stress is meant to go somewhat beyond the history.
   */
  public Optional<String> cautionIfFar(double value) {
    double margin = (high - low) / 3;
    return value < low - margin || value > high + margin ? caution(value) : Optional.empty();
  }

  /** The range that covers this one and another. */
  FittedRange span(FittedRange other) {
    return new FittedRange(input, Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Rounded to so many significant digits, but never past the decimal point. */
  private static String shown(double x, int digits) {
    if (!Double.isFinite(x)) {
      return Words.number(x);
    }
    BigDecimal exact = BigDecimal.valueOf(x);
    int whole = exact.precision() - exact.scale();
    return Words.exact(exact.round(new MathContext(Math.max(digits, whole))).doubleValue());
  }
}
