package recoup.kinds.evidence;

import java.util.List;

/**
 * A forecast for one row.
 *
 * @param low the start of the band that should hold 80% of outcomes; NaN if there is none
 * @param cautioned whether scoring would give the row a caution
 */
public record Prediction(double value, double low, double high, boolean cautioned) {
  /** A forecast with no band. */
  public static Prediction of(double value, List<String> cautions) {
    return new Prediction(value, Double.NaN, Double.NaN, !cautions.isEmpty());
  }
}
