package recoup.model.hedonic;

import recoup.stats.Polyline;

/** How the log of price falls with age or with mileage, within the range fitted and past it. */
public final class WearCurve {
  /** No stretch of a curve falls by less than this for a year, or for a year's miles. */
  public static final double LEAST_FALL = 0.001;

  /** Past the data, the least fall for a year, and for a year's miles. Both are our choice. */
  private static final double AGE_TAIL = 0.08;

  private static final double MILEAGE_TAIL = 0.06;

  /** Short of the data, the curve climbs at no more than this many times that least rate. */
  private static final double STEEPEST_CLIMB = 2.5;

  private final Polyline line;
  private final double[] xs;
  private final double[] slopes;
  private final double unit;
  private final double before;
  private final double after;

  /**
   * From the shared curve, of the number in the slot {@link Slots#AGE} or {@link Slots#MILEAGE}.
   */
  public WearCurve(int slot, Polyline line, double middle) {
    this.line = line;
    this.xs = line.xs().toArray();
    this.unit = slot == Slots.AGE ? 1 : Slots.YEARS_MILES;
    this.slopes = new double[xs.length - 1];
    double least = (slot == Slots.AGE ? AGE_TAIL : MILEAGE_TAIL) / unit;
    double central = least;
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = (line.ys().get(i + 1) - line.ys().get(i)) / (xs[i + 1] - xs[i]);
      central = xs[i] <= middle ? Math.max(least, -slopes[i]) : central;
    }
    boolean flat = slopes.length == 0;
    this.before = Math.min(STEEPEST_CLIMB * least, flat ? least : Math.max(central, -slopes[0]));
    this.after = flat ? least : Math.max(central, -slopes[slopes.length - 1]);
  }

  /** What lying outside the range fitted adds: 0 within it. */
  public double tail(double x) {
    return before * Math.max(0, xs[0] - x) - after * Math.max(0, x - xs[xs.length - 1]);
  }

  /**
   * One vehicle's curve: the shared one, with the vehicle's own extra slope. Where together they
   * would rise, the curve is levelled, outward from {@code anchor}, where its like were sold.
   *
   * @param extra for a year or a year's miles; it adds nothing at {@code middle}
   */
  double at(double x, double extra, double middle, double anchor) {
    double start = held(anchor);
    double end = held(x);
    double sum = line.at(start) + extra * (start - middle) / unit + tail(x);
    for (int i = 0; i < slopes.length; i++) {
      double run = within(end, i) - within(start, i);
      sum += run * Math.min(-LEAST_FALL / unit, slopes[i] + extra / unit);
    }
    return sum;
  }

  private double held(double x) {
    return Math.max(xs[0], Math.min(xs[xs.length - 1], x));
  }

  private double within(double x, int stretch) {
    return Math.max(xs[stretch], Math.min(xs[stretch + 1], x));
  }
}
