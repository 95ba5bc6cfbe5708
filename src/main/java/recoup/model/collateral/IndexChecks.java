package recoup.model.collateral;

import java.util.ArrayList;
import java.util.List;
import recoup.base.FitChecks;
import recoup.base.FitLog;
import recoup.base.Words;

/** Asks a new index for the values of its own rows, and warns where the answers are bad. */
final class IndexChecks {
  /** Fewer rows than this share are strays, which get their cautions when they are scored. */
  private static final double FEW = 0.01;

  /** Among many small groups, some rise by chance. */
  private static final double MANY = 0.1;

  private static final double SMALL_FRACTION = 0.25;

  private final CurveShape shape;
  private final List<String> rising = new ArrayList<>();
  private long rows;
  private long inTail;
  private long undervalued;
  private long inRising;
  private long fewestRows = Long.MAX_VALUE;
  private double sum;
  private double sumOfSquares;
  private double squaredErrors;

  IndexChecks(CurveShape shape) {
    this.shape = shape;
  }

  /** Adds rows, with the curve that values them. */
  void add(AgeProfile profile, ChosenCurve chosen) {
    Curve curve = chosen.fitted().curve();
    fewestRows = Math.min(fewestRows, chosen.fitted().rows());
    profile.forEach(
        (age, seen) -> {
          double value = curve.value(age);
          double fitted = shape.response(value);
          rows += seen.rows;
          sum += seen.total;
          sumOfSquares += seen.squares;
          squaredErrors += seen.squares - 2 * fitted * seen.total + seen.rows * fitted * fitted;
          if (curve.isInTail(age)) {
            inTail += seen.rows;
          } else if (shape.response(value / SMALL_FRACTION) < seen.total / seen.rows) {
            undervalued += seen.rows;
          }
        });
  }

  /** Adds a group whose own curve was rejected because it does not fall. */
  void addRising(String name, long ownRows) {
    rising.add(name);
    inRising += ownRows;
  }

  void report(FitLog log) {
    if (inTail > FEW * rows) {
      log.warn(
          Words.format(
              "%s of the %s lie in the tail, where their curve gives way to a steep fall toward 0."
                  + " Fit with shape=exponential, which has no such tail.",
              inTail, Words.count(rows, "row")));
    }
    if (undervalued > FEW * rows) {
      log.warn(
          Words.format(
              "The index values %s of the %s at under a quarter of their price. Check them for"
                  + " slips and for vehicles unlike the rest, such as collectors' cars.",
              undervalued, Words.count(rows, "row")));
    }
    if (inRising > MANY * rows) {
      log.warn(
          Words.format(
              "In the data, value does not fall with age for %s, so a broader curve serves. Check"
                  + " the ages, and whether one name covers different vehicles.",
              Words.list(rising)));
    }
    FitChecks.rowsForTerms(
        log, "The smallest curve", fewestRows, shape == CurveShape.QUADRATIC ? 3 : 2);
    FitChecks.explained(log, "The index", 1 - squaredErrors / (sumOfSquares - sum * sum / rows));
  }
}
