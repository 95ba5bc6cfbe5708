package recoup.report.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Target;
import recoup.model.validation.PdValidation;
import recoup.stats.ErrorMeasures;

/** One method's forecasts of some rows, beside their outcomes. An error is actual less forecast. */
public final class Forecasts {
  private final String method;
  private final List<Case> rows;
  private final double[] values;

  /** A row that the method could not score has NaN. */
  Forecasts(String method, List<Case> rows, double[] values) {
    this.method = method;
    this.rows = rows;
    this.values = values;
  }

  /** What a sentence calls the method. */
  public String method() {
    return method;
  }

  public int count() {
    return (int) scored().count();
  }

  public double[] actual() {
    return scored().mapToDouble(i -> rows.get(i).actual()).toArray();
  }

  public double[] predicted() {
    return scored().mapToDouble(i -> values[i]).toArray();
  }

  public ErrorMeasures errors() {
    ErrorMeasures errors = new ErrorMeasures();
    scored().forEach(i -> errors.add(rows.get(i).actual(), values[i]));
    return errors;
  }

  /** The median of the errors' sizes, each as a share of its outcome. */
  public double medianShareError() {
    return new Median()
        .evaluate(
            scored().mapToDouble(i -> Math.abs(1 - values[i] / rows.get(i).actual())).toArray());
  }

  /** One of the figures of {@link PdValidation}. */
  public double eventFigure(String name) {
    return PdValidation.figures(actual(), predicted()).get(PdValidation.NAMES.indexOf(name));
  }

  /** The mean error over its standard error, with each account's rows as one observation. */
  public double biasT() {
    return t(scored().toArray(), i -> rows.get(i).actual() - values[i]);
  }

  /**
   * Two methods over the rows that both scored.
   *
   * @param own the first's mean absolute error for amounts, and else its root mean squared error
   * @param t how many standard errors the first is ahead
   */
  record Contest(double own, double other, double t) {
    /** The share by which the first's error is smaller. */
    double gain() {
      return 1 - own / other;
    }
  }

  Contest against(Forecasts other) {
    int[] both = scored().filter(i -> !Double.isNaN(other.values[i])).toArray();
    return new Contest(error(both), other.error(both), t(both, i -> other.loss(i) - loss(i)));
  }

  private double error(int[] some) {
    double mean = IntStream.of(some).mapToDouble(this::loss).average().orElse(Double.NaN);
    return isAmount() ? mean : Math.sqrt(mean);
  }

  /** A squared error is least at the mean, which is what an LGD or a PD must be. */
  private double loss(int i) {
    double error = rows.get(i).actual() - values[i];
    return isAmount() ? Math.abs(error) : error * error;
  }

  private boolean isAmount() {
    return rows.get(0).target().nature() == Target.Nature.AMOUNT;
  }

  /** A mean over its standard error, with each account's rows taken as one observation. */
  private double t(int[] some, IntToDoubleFunction term) {
    double mean = IntStream.of(some).mapToDouble(term).average().orElse(Double.NaN);
    Map<Object, Double> sums = new HashMap<>();
    for (int i : some) {
      String account = rows.get(i).account();
      sums.merge(account.isEmpty() ? i : account, term.applyAsDouble(i) - mean, Double::sum);
    }
    double squares = sums.values().stream().mapToDouble(sum -> sum * sum).sum();
    return mean * some.length / Math.sqrt(squares * sums.size() / (sums.size() - 1));
  }

  private IntStream scored() {
    return IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i]));
  }
}
