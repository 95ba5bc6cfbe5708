package recoup.model.residual.fit;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;

/** The errors of some forecasts of price-to-MSRP, where an error is actual less forecast. */
public final class Accuracy {
  private final SecondMoment actuals = new SecondMoment();
  private double errors;
  private double sizes;
  private double squares;
  private long missed;
  private String firstMiss = "";

  void add(double actual, double forecast) {
    double error = actual - forecast;
    actuals.increment(actual);
    errors += error;
    sizes += Math.abs(error);
    squares += error * error;
  }

  void miss(String reason) {
    firstMiss = missed++ == 0 ? reason : firstMiss;
  }

  public long n() {
    return actuals.getN();
  }

  /** The sales that the model could not forecast. */
  public long missed() {
    return missed;
  }

  /** The reason for the first of them. */
  public String firstMiss() {
    return firstMiss;
  }

  public OptionalDouble r2() {
    return Regression.r2(squares, actuals.getResult());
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
