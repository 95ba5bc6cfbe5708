package recoup.model.residual.fit;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import recoup.base.Failure;
import recoup.model.residual.Forecast;
import recoup.model.residual.Method;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.Vehicle;

/** How one method did on the sales that it was fitted to, and on later ones. Not thread-safe. */
public final class MethodValidation {
  private static final double BAND_LOW = 0.1;
  private static final double BAND_HIGH = 0.9;

  private final Method method;
  private final boolean withBand;
  private final Accuracy inSample = new Accuracy();
  private final Accuracy holdOut = new Accuracy();
  private final NavigableMap<Integer, Accuracy> byHorizon = new TreeMap<>();
  private String whyNotFitted = "";

  /**
   * Starts with no sales. Counting those within the 10-90% band takes longer, so it is a choice.
   */
  public MethodValidation(Method method, boolean withBand) {
    this.method = method;
    this.withBand = withBand;
  }

  /**
   * Forecasts a sale and counts its error, or counts it as missed.
   *
   * @param horizon months after the cut-off; 0 or less for a sale that was fitted
   */
  public void add(ResidualModel model, Vehicle vehicle, int month, double price, int horizon) {
    List<Accuracy> samples =
        horizon <= 0
            ? List.of(inSample)
            : List.of(holdOut, byHorizon.computeIfAbsent(horizon, any -> new Accuracy()));
    try {
      Forecast forecast =
          model.forecast(vehicle, month, model.outlook().baseline(), Optional.empty());
      double value = forecast.value(OptionalDouble.empty());
      boolean within =
          withBand
              && price >= forecast.quantile(BAND_LOW, 1)
              && price <= forecast.quantile(BAND_HIGH, 1);
      samples.forEach(sample -> sample.add(price, value, forecast.msrp(), within));
    } catch (Failure failure) {
      samples.forEach(sample -> sample.miss(failure.reason()));
    }
  }

  /** Records why the method could not be fitted. */
  public void notFitted(String reason) {
    whyNotFitted = reason;
  }

  public Method method() {
    return method;
  }

  public Accuracy inSample() {
    return inSample;
  }

  public Accuracy holdOut() {
    return holdOut;
  }

  /** The hold-out, by months after the cut-off. */
  public NavigableMap<Integer, Accuracy> byHorizon() {
    return byHorizon;
  }

  /** Empty unless the method could not be fitted. */
  public String whyNotFitted() {
    return whyNotFitted;
  }
}
