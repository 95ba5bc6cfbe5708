package recoup.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.Precision;
import recoup.kinds.evidence.Display;
import recoup.layout.Format;

/**
 * A chart's axis, with round ends and steps. Left to itself, a host may crowd the labels, start far
 * from the values, or run a share up to 120%.
 *
 * @param format has enough decimals that no two labels read the same
 */
record AxisScale(double least, double most, double step, Format format) {
  private static final double DAYS_A_MONTH = 365.25 / 12;
  private static final double ROUNDING = 1e-9;

  /** A horizontal axis, where labels need more room. */
  static AxisScale across(Display display, DoubleSummaryStatistics values) {
    if (display == Display.MONTH) {
      return new AxisScale(
          place(display, values.getMin()),
          place(display, values.getMax()),
          Math.ceil((values.getMax() - values.getMin()) / 5) * DAYS_A_MONTH,
          Format.MONTH);
    }
    return of(display, values.getMin(), values.getMax(), 6);
  }

  static AxisScale up(Display display, DoubleSummaryStatistics values) {
    double low = values.getMin();
    double high = values.getMax();
    if (high - low > ROUNDING * Math.max(1, Math.abs(high))) {
      return of(display, low, high, 7);
    }
    // A level line is drawn against 0.
    return of(display, Math.min(0, low), Math.abs(high) > ROUNDING ? Math.max(0, high) : 1, 7);
  }

  /** Where a value is drawn. A month is at its middle, so even steps never leave their months. */
  static double place(Display display, double x) {
    return Entries.stored(display, x) + (display == Display.MONTH ? 14 : 0);
  }

  /** Without its rounding error, by which a line at an axis's end would fall outside the chart. */
  static double rounded(double x) {
    return Precision.round(x, 9);
  }

  /** A round step that parts a span in so many pieces, or fewer. */
  static double step(double span, int pieces) {
    double least = span / pieces;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
  }

  private static AxisScale of(Display display, double low, double high, int pieces) {
    // No format shows a share more finely than to 0.01%.
    double round = Math.max(step(high - low, pieces), display == Display.SHARE ? 1e-4 : 0);
    double step = display == Display.YEAR || display == Display.MONEY ? Math.ceil(round) : round;
    return new AxisScale(
        rounded(Math.floor(low / step + ROUNDING) * step),
        rounded(Math.ceil(high / step - ROUNDING) * step),
        step,
        switch (display) {
          case SHARE -> step < 0.01 - ROUNDING ? Format.PERCENT2 : Format.PERCENT0;
          case NUMBER -> step < 1 ? Format.GENERAL : Format.COUNT;
          default -> Entries.format(display, step);
        });
  }
}
