package recoup.model.validation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Words;

/** The population stability index, {@code Σ (a − b)·ln(a/b)} over the shares of some bins. */
public final class PopulationStability {
  private static final int MOST_BINS = 1000;

  private PopulationStability() {}

  /**
   * The edges that part values into so many bins of equal count, by the rule of PERCENTILE. Ties
   * can leave fewer, since every bin must hold a value.
   */
  public static double[] quantiles(double[] values, int bins) {
    if (bins < 2 || bins > MOST_BINS) {
      throw Failure.num(
          "bins is %s; give a count from 2 to %s, or a range of edges.", bins, MOST_BINS);
    }
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    DoubleStream.Builder edges = DoubleStream.builder();
    int counted = 0;
    for (int j = 1; j < bins; j++) {
      double place = (double) j * (sorted.length - 1) / bins;
      int below = (int) place;
      double edge =
          sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
      if (edge == sorted[sorted.length - 1] && edge > sorted[0]) {
        edge = Math.nextDown(edge); // the tied greatest values get a bin of their own
      }
      int before = counted;
      while (counted < sorted.length && sorted[counted] <= edge) {
        counted++;
      }
      if (counted > before && counted < sorted.length) {
        edges.add(edge);
      }
    }
    return edges.build().toArray();
  }

  /** A value equal to one of the rising edges falls in the bin below it, as in FREQUENCY. */
  public static double index(double[] before, double[] after, double[] edges) {
    if (edges.length == 0) {
      throw Failure.num("before does not vary, so it makes only one bin; give the bins' edges.");
    }
    if (IntStream.range(1, edges.length).anyMatch(i -> edges[i] <= edges[i - 1])) {
      throw Failure.num("The edges in bins do not rise; give each once, from the least.");
    }
    double[] was = counts(before, edges);
    double[] now = counts(after, edges);
    double sum = 0;
    for (int bin = 0; bin < was.length; bin++) {
      if ((was[bin] == 0) != (now[bin] == 0)) {
        throw Failure.num(
            "No value of %s is %s, so the index is infinite; give fewer bins, or other edges.",
            was[bin] == 0 ? "before" : "after",
            bin == edges.length
                ? "above " + Words.number(edges[bin - 1])
                : (bin == 0 ? "" : "above " + Words.number(edges[bin - 1]) + " and ")
                    + "at most "
                    + Words.number(edges[bin]));
      }
      double a = now[bin] / after.length;
      double b = was[bin] / before.length;
      sum += a == b ? 0 : (a - b) * Math.log(a / b);
    }
    return sum;
  }

  private static double[] counts(double[] values, double[] edges) {
    double[] counts = new double[edges.length + 1];
    for (double x : values) {
      int found = Arrays.binarySearch(edges, x);
      counts[found < 0 ? -found - 1 : found]++;
    }
    return counts;
  }
}
