package recoup.model.drivers;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import recoup.base.Failure;
import recoup.base.FittedRange;
import recoup.base.Words;

/**
 * One input of a credit model, with what its fit saw of it.
 *
 * @param unit the word that follows its numbers, as in "60 months"; empty if none does
 * @param range empty for text, and before the fit
 * @param median what a blank number counts as; NaN for text, and before the fit
 * @param blanks how many of the rows fitted had no number for it
 */
public record Driver(
    String name,
    boolean numeric,
    String unit,
    Optional<FittedRange> range,
    double median,
    long blanks) {

  /** So many times the width of its range beyond it, a value is taken for a slip. */
  private static final double FAR = 10;

  /** Medians that differ by this factor are likely to be a percentage and a fraction. */
  private static final double OTHER_UNIT = 30;

  /** A driver that is yet to be fitted. */
  public static Driver of(String name, boolean numeric, String unit) {
    return new Driver(name, numeric, unit, Optional.empty(), Double.NaN, 0);
  }

  /** This numeric driver with its range and median among these values, of which NaN is a blank. */
  public Driver fittedTo(double[] values) {
    double[] known = new double[values.length];
    int count = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double x : values) {
      if (!Double.isNaN(x)) {
        known[count++] = x;
        low = Math.min(low, x);
        high = Math.max(high, x);
      }
    }
    if (count == 0) {
      throw Failure.value("The driver %s has no usable number in any row; leave it out.", name);
    }
    return new Driver(
        name,
        true,
        unit,
        Optional.of(new FittedRange(name, low, high)),
        new Median().evaluate(known, 0, count),
        values.length - count);
  }

  /** Why the fit says little about this value, if it does. */
  public Optional<String> caution(double x) {
    if (Double.isNaN(x) && blanks == 0) {
      return Optional.of(
          Words.format(
              "%s is blank or unusable, so the median fitted, %s, was used", name, median));
    }
    return range.flatMap(fitted -> fitted.caution(x));
  }

  /**
   * A sentence that says so, if these values are on another scale than those fitted. The median of
   * a driver that can be negative may be near 0 in any unit, so such a one is not judged.
   */
  public Optional<String> otherUnit(DoubleStream values) {
    double theirs = new Median().evaluate(values.filter(x -> x >= 0).toArray());
    boolean judged = median > 0 && theirs > 0 && range.filter(r -> r.low() >= 0).isPresent();
    return judged && (theirs > OTHER_UNIT * median || theirs < median / OTHER_UNIT)
        ? Optional.of(
            Words.format(
                "%s has a median of %s here, and of %s in the data fitted; give it in the same"
                    + " unit.",
                name, theirs, median))
        : Optional.empty();
  }

  /** Returns {@code x}, unless it is so far out that it must be a code, or in another unit. */
  public double requireNear(double x) {
    if (range.isPresent()) {
      double low = range.get().low();
      double high = range.get().high();
      if (low < high && (x > high + FAR * (high - low) || x < low - FAR * (high - low))) {
        throw Failure.num(
            "%s is %s, but the model was fitted on %s to %s; give it in the same unit.",
            name, x, low, high);
      }
    }
    return x;
  }
}
