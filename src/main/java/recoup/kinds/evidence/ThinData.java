package recoup.kinds.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.FittedRange;
import recoup.base.FittedSpread;

/** Shows on a chart's curves where the rows fitted lie, and where they are few. */
public final class ThinData {
  /** What a reader is told of the marks. */
  public static final String KEY =
      "A curve is grey and dashed where the data are thin: in the outer 1% of the rows fitted, and"
          + " at least the outer 30. Do not rely on it there. Large dots mark the deciles of the"
          + " rows.";

  /** A piece of under this share of a curve's width is only rounding. */
  private static final double SLIVER = 1e-3;

  private ThinData() {}

  /** The exhibit, marked if it is a chart along an input whose spread is among these. */
  public static Exhibit marked(Exhibit exhibit, List<FittedSpread> spreads) {
    return exhibit instanceof Exhibit.Plot plot && !plot.input().isEmpty()
        ? FittedSpread.find(spreads, plot.input() + FittedSpread.MONTHLY)
            .or(() -> FittedSpread.find(spreads, plot.input()))
            .filter(FittedSpread::isNumeric)
            .map(spread -> marked(plot, spread))
            .orElse(plot)
        : exhibit;
  }

  /** The chart, marked by the spread of its horizontal axis. */
  public static Exhibit.Plot marked(Exhibit.Plot plot, FittedSpread spread) {
    FittedRange dense = spread.dense().orElseThrow();
    List<Exhibit.Trace> traces = new ArrayList<>();
    for (Exhibit.Trace trace : plot.traces()) {
      if (trace.stroke() != Exhibit.Stroke.LINE || trace.xs().size() < 2) {
        traces.add(trace);
        continue;
      }
      traces.add(part(trace, dense.low(), dense.high(), Exhibit.Stroke.LINE));
      traces.add(part(trace, Double.NEGATIVE_INFINITY, dense.low(), Exhibit.Stroke.GUIDE));
      traces.add(part(trace, dense.high(), Double.POSITIVE_INFINITY, Exhibit.Stroke.GUIDE));
    }
    if (plot.traces().size() == 1 && plot.ofAllRows()) {
      List<Double> tenths = tenths(spread);
      traces.add(
          new Exhibit.Trace(
              "Deciles of the data",
              Exhibit.Stroke.DOTS,
              tenths,
              tenths.stream().map(x -> at(plot.traces().get(0), x)).toList()));
    }
    return new Exhibit.Plot(plot.title(), plot.x(), plot.y(), traces);
  }

  /** The top of each band, but of the last only if it holds one value. */
  private static List<Double> tenths(FittedSpread spread) {
    FittedRange last = spread.bands().get(spread.bands().size() - 1);
    return spread.bands().stream()
        .filter(band -> !band.equals(last) || band.low() == band.high())
        .map(FittedRange::high)
        .toList();
  }

  private static Exhibit.Trace part(
      Exhibit.Trace trace, double from, double to, Exhibit.Stroke stroke) {
    double first = trace.xs().get(0);
    double last = trace.xs().get(trace.xs().size() - 1);
    double low = Math.max(from, first);
    double high = Math.min(to, last);
    List<Double> xs =
        high - low < SLIVER * (last - first)
            ? List.of()
            : Stream.of(
                    Stream.of(low),
                    trace.xs().stream().filter(x -> x > low && x < high),
                    Stream.of(high))
                .flatMap(some -> some)
                .toList();
    String name = stroke == Exhibit.Stroke.LINE ? trace.name() : trace.name() + ", on thin data";
    return new Exhibit.Trace(name, stroke, xs, xs.stream().map(x -> at(trace, x)).toList());
  }

  /** The height of the line as it is drawn; NaN beyond its ends. */
  private static double at(Exhibit.Trace line, double x) {
    List<Double> xs = line.xs();
    List<Double> ys = line.ys();
    if (xs.contains(x)) {
      return ys.get(xs.indexOf(x));
    }
    return IntStream.range(1, xs.size())
        .filter(i -> xs.get(i - 1) < x && x < xs.get(i))
        .mapToDouble(
            i ->
                ys.get(i - 1)
                    + (ys.get(i) - ys.get(i - 1))
                        * (x - xs.get(i - 1))
                        / (xs.get(i) - xs.get(i - 1)))
        .findFirst()
        .orElse(Double.NaN);
  }
}
