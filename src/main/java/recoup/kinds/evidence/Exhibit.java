package recoup.kinds.evidence;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.FittedRange;

/** A chart or a table that shows what drives a model. */
public sealed interface Exhibit {
  /** The points of a curve. */
  int STEPS = 40;

  /** The most points of a cloud. */
  int CLOUD = 250;

  /** The most columns of a chart. */
  int MOST_BARS = 10;

  /** How a series is drawn. */
  enum Stroke {
    LINE,
    DASHED,
    /** A thin grey line with no entry in the legend. */
    GUIDE,
    DOTS,
    CLOUD
  }

  /** An axis, or a table's column. */
  record Axis(String title, Display display) {}

  /** Points, of which any that is not finite is left out. */
  record Trace(String name, Stroke stroke, List<Double> xs, List<Double> ys) {
    /** A line through a function's values at these places. */
    public static Trace of(String name, DoubleStream places, DoubleUnaryOperator function) {
      List<Double> xs = places.boxed().toList();
      return new Trace(
          name, Stroke.LINE, xs, xs.stream().map(x -> valueOrNaN(function, x)).toList());
    }

    /** The same from one end of a range to the other. */
    public static Trace over(String name, double low, double high, DoubleUnaryOperator function) {
      return of(
          name,
          IntStream.rangeClosed(0, STEPS).mapToDouble(i -> low + (high - low) * i / STEPS),
          function);
    }

    /** Evenly spaced rows' outcomes against one of their inputs. */
    public static Trace cloud(String name, List<Case> rows, String input) {
      int count = Math.min(CLOUD, rows.size());
      List<Case> some =
          IntStream.range(0, count)
              .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)))
              .toList();
      return new Trace(
          name,
          Stroke.CLOUD,
          some.stream().map(row -> row.number(input)).toList(),
          some.stream().map(Case::actual).toList());
    }

    public Trace drawn(Stroke other) {
      return new Trace(name, other, xs, ys);
    }

    private static double valueOrNaN(DoubleUnaryOperator function, double x) {
      try {
        return function.applyAsDouble(x);
      } catch (Failure beyondTheModel) {
        return Double.NaN;
      }
    }
  }

  /** Words that start a group of exhibits. */
  record Caption(String title, String text) implements Exhibit {}

  /**
   * Lines and points.
   *
   * @param input the one along which it is drawn, by whose spread {@link ThinData} marks it; or
   *     empty
   * @param ofAllRows false if its lines stand for only some of the rows behind that spread
   */
  record Plot(String title, Axis x, Axis y, List<Trace> traces, String input, boolean ofAllRows)
      implements Exhibit {
    public Plot(String title, Axis x, Axis y, List<Trace> traces) {
      this(title, x, y, traces, "", true);
    }

    /** The same, as drawn along this input. */
    public Plot over(String name) {
      return new Plot(title, x, y, traces, name, ofAllRows);
    }

    /** The same, for a part of the rows, such as one make. */
    public Plot ofSomeRows() {
      return new Plot(title, x, y, traces, input, false);
    }

    /** An outcome along one input's range. */
    public static Plot along(FittedRange input, Axis outcome, DoubleUnaryOperator function) {
      return new Plot(
          outcome.title() + " by " + PlainNames.inSentence(input.input()),
          new Axis(PlainNames.of(input.input()), PlainNames.display(input.input(), input.high())),
          outcome,
          List.of(Trace.over(outcome.title(), input.low(), input.high(), function)),
          input.input(),
          true);
    }
  }

  /** Columns over labels: for each series' name, a value for each label. */
  record Bars(String title, Axis y, List<String> labels, Map<String, List<Double>> series)
      implements Exhibit {
    /** One series, in the map's order. */
    public static Bars of(String title, Axis y, Map<String, Double> values) {
      return new Bars(
          title, y, List.copyOf(values.keySet()), Map.of(y.title(), List.copyOf(values.values())));
    }
  }

  /** A table. A cell is text, or a number that its column's display shows. */
  record Listing(List<Axis> columns, List<List<?>> rows) implements Exhibit {}
}
