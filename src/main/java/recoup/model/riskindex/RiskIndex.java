package recoup.model.riskindex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import recoup.base.Failure;

/** Folds metrics into a score from 0 (safest) to 1 (riskiest). */
public record RiskIndex(List<Metric> metrics) {
  /** The author's own example, which he calls hypothetical: LTV in points, then FICO. */
  public static final RiskIndex DEFAULT =
      new RiskIndex(
          List.of(
              new Metric("LTV", new Scale(0, 200), SCurve.through(0.5, 0.95, 0.25, 0.05), 1),
              new Metric(
                  "FICO", new Scale(850, 300), SCurve.through(0.4181, 0.95, 0.1091, 0.05), 1)));

  public RiskIndex {
    metrics = List.copyOf(metrics);
    if (metrics.stream().noneMatch(metric -> metric.weight() > 0)) {
      throw Failure.num("spec has no metric with a weight above 0; give at least one.");
    }
  }

  /**
   * The distance from the riskiest corner, {@code √Σ w(1 - s)²}, for values in the metrics' order.
   */
  public double distance(double... values) {
    double squares = 0;
    for (int i = 0; i < metrics.size(); i++) {
      double gap = 1 - metrics.get(i).shaped(values[i]);
      squares += metrics.get(i).weight() * gap * gap;
    }
    return Math.sqrt(squares);
  }

  /** The working: each scaled value, each S-curve value, the distance and the score. */
  public List<Double> steps(double... values) {
    List<Double> steps = new ArrayList<>();
    IntStream.range(0, metrics.size()).forEach(i -> steps.add(metrics.get(i).scaled(values[i])));
    IntStream.range(0, metrics.size()).forEach(i -> steps.add(metrics.get(i).shaped(values[i])));
    steps.addAll(List.of(distance(values), score(values)));
    return steps;
  }

  /** {@code 1 - distance / √Σw}. */
  public double score(double... values) {
    double weights = 0;
    for (Metric metric : metrics) {
      weights += metric.weight();
    }
    return 1 - distance(values) / Math.sqrt(weights);
  }
}
