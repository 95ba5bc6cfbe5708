package recoup.report;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Target;
import recoup.report.study.Forecasts;
import recoup.report.study.Performance;

/** The charts of a model's performance. */
final class PerformanceCharts {
  private static final int STEPS = 50;

  private final Performance result;
  private final Display display;
  private final String outcome;

  PerformanceCharts(Performance result) {
    this.result = result;
    this.display = result.target().display();
    this.outcome =
        result.target().nature() == Target.Nature.EVENT ? "rate" : result.target().outcome();
  }

  Exhibit calibration() {
    List<Double> forecasts = result.deciles().stream().map(Performance.Group::forecast).toList();
    List<Double> actuals = result.deciles().stream().map(Performance.Group::actual).toList();
    return againstForecast(
        "Actual against forecast, by decile",
        new Exhibit.Trace("Deciles", Exhibit.Stroke.DOTS, forecasts, actuals));
  }

  /** A sample of single rows, or for events, how the ranking gathers them. */
  Exhibit rows() {
    double[] actual = result.own().actual();
    double[] forecast = result.own().predicted();
    if (result.target().nature() == Target.Nature.EVENT) {
      return captured(actual, forecast);
    }
    int count = Math.min(Exhibit.CLOUD, actual.length);
    List<Integer> some =
        IntStream.range(0, count).mapToObj(i -> (int) ((long) i * actual.length / count)).toList();
    return againstForecast(
        Words.format("Actual against forecast, for %,d rows", count),
        new Exhibit.Trace(
            "Rows",
            Exhibit.Stroke.CLOUD,
            some.stream().map(i -> forecast[i]).toList(),
            some.stream().map(i -> actual[i]).toList()));
  }

  /** The error of the model, of its rivals and of the benchmark. */
  Exhibit contest() {
    boolean amounts = result.target().nature() == Target.Nature.AMOUNT;
    ToDoubleFunction<Forecasts> error =
        each ->
            (amounts ? each.errors().meanAbsoluteError() : each.errors().rootMeanSquaredError())
                .orElseThrow();
    Map<String, Double> errors =
        new LinkedHashMap<>(Map.of("This model", error.applyAsDouble(result.own())));
    result
        .rivals()
        .forEach(
            rival ->
                errors.put(
                    PlainNames.capitalised(rival.method().replaceAll("^the | method$", "")),
                    error.applyAsDouble(rival)));
    errors.put("Simple average", error.applyAsDouble(result.naive()));
    return Exhibit.Bars.of(
        titled("Error of each method (lower is better)"),
        new Exhibit.Axis(amounts ? "Average error" : "Root mean squared error", display),
        errors);
  }

  Exhibit by(Performance.Segments segments) {
    return new Exhibit.Bars(
        "By " + segments.by(),
        new Exhibit.Axis("Average " + outcome, display),
        segments.groups().stream().map(Performance.Group::label).toList(),
        ImmutableMap.of(
            "Actual", segments.groups().stream().map(Performance.Group::actual).toList(),
            "Forecast", segments.groups().stream().map(Performance.Group::forecast).toList()));
  }

  private Exhibit againstForecast(String title, Exhibit.Trace points) {
    List<Double> ends = List.of(Collections.min(points.xs()), Collections.max(points.xs()));
    return new Exhibit.Plot(
        titled(title),
        new Exhibit.Axis("Forecast " + outcome, display),
        new Exhibit.Axis("Actual " + outcome, display),
        List.of(points, new Exhibit.Trace("Equal", Exhibit.Stroke.GUIDE, ends, ends)));
  }

  /** The cumulative accuracy profile. Equal forecasts go in together. */
  private Exhibit captured(double[] actual, double[] forecast) {
    List<Integer> order =
        IntStream.range(0, actual.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -forecast[i]))
            .toList();
    double events = DoubleStream.of(actual).sum();
    List<Double> xs = new ArrayList<>(List.of(0.0));
    List<Double> ys = new ArrayList<>(List.of(0.0));
    double found = 0;
    for (int seen = 1; seen <= order.size(); seen++) {
      found += actual[order.get(seen - 1)];
      double share = (double) seen / order.size();
      if (seen == order.size()
          || (share >= xs.get(xs.size() - 1) + 1.0 / STEPS
              && forecast[order.get(seen)] != forecast[order.get(seen - 1)])) {
        xs.add(share);
        ys.add(found / events);
      }
    }
    List<Double> ends = List.of(0.0, 1.0);
    return new Exhibit.Plot(
        titled("Events found among the riskiest rows"),
        new Exhibit.Axis(
            "Share of " + result.target().rows() + ", highest forecast first", Display.SHARE),
        new Exhibit.Axis("Share of events", Display.SHARE),
        events == 0
            ? List.of()
            : List.of(
                new Exhibit.Trace("This model", Exhibit.Stroke.LINE, xs, ys),
                new Exhibit.Trace("Chance", Exhibit.Stroke.GUIDE, ends, ends)));
  }

  private String titled(String title) {
    String part = result.target().part();
    return part.isEmpty()
        ? title
        : part + ": " + Character.toLowerCase(title.charAt(0)) + title.substring(1);
  }
}
