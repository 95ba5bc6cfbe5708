package recoup.stats;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;

/** The errors of some forecasts, summed as they come. An error is actual less forecast. */
public class ErrorMeasures {
  private final SecondMoment actuals = new SecondMoment();
  private double errors;
  private double sizes;
  private double squares;

  public void add(double actual, double forecast) {
    double error = actual - forecast;
    actuals.increment(actual);
    errors += error;
    sizes += Math.abs(error);
    squares += error * error;
  }

  public long n() {
    return actuals.getN();
  }

  public OptionalDouble r2() {
    return r2(squares, actuals.getResult());
  }

  /** {@code 1 - SSE/SST}; empty if the actual values do not vary. */
  static OptionalDouble r2(double residualSquares, double totalSquares) {
    return totalSquares > 1e-20
        ? OptionalDouble.of(1 - residualSquares / totalSquares)
        : OptionalDouble.empty();
  }

  public OptionalDouble meanError() {
    return mean(errors);
  }

  public OptionalDouble meanAbsoluteError() {
    return mean(sizes);
  }

  public OptionalDouble rootMeanSquaredError() {
    return mean(squares).stream().map(Math::sqrt).findAny();
  }

  private OptionalDouble mean(double sum) {
    return n() == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / (double) n());
  }
}
