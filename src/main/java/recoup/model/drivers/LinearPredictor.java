package recoup.model.drivers;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import recoup.base.Failure;
import recoup.stats.Estimate;

/** The textbook sum: a coefficient for each number in its own unit, and one for each level. */
public final class LinearPredictor implements Predictor {
  public static final String INTERCEPT = "intercept";

  private final ImmutableMap<String, Estimate> estimates;
  private final List<Driver> drivers;
  private final int axisSlot;
  private final double intercept;
  private final double[] slopes;
  private final double[] ifBlank;
  private final List<Map<String, Double>> levels = new ArrayList<>();

  /** From the estimates by their terms' names. It keeps any others, such as a spread. */
  public LinearPredictor(Drivers fitted, Map<String, Estimate> estimates) {
    this.estimates = ImmutableMap.copyOf(estimates);
    this.drivers = fitted.all();
    this.axisSlot = fitted.axisSlot();
    this.intercept = value(INTERCEPT);
    this.slopes = new double[axisSlot + 1];
    this.ifBlank = new double[axisSlot + 1];
    for (int slot = 0; slot < drivers.size(); slot++) {
      Driver driver = drivers.get(slot);
      Map<String, Double> own = new HashMap<>();
      levels.add(own);
      if (driver.numeric()) {
        slopes[slot] = value(driver.name());
        ifBlank[slot] =
            slopes[slot] * driver.median() + (driver.blanks() > 0 ? value(blankTerm(driver)) : 0);
      } else {
        String prefix = levelTerm(driver, "");
        estimates.keySet().stream()
            .filter(term -> term.startsWith(prefix))
            .forEach(term -> own.put(term.substring(prefix.length()), value(term)));
      }
    }
  }

  static String blankTerm(Driver driver) {
    return driver.name() + " is blank";
  }

  static String levelTerm(Driver driver, String level) {
    return driver.name() + "=" + level;
  }

  public ImmutableMap<String, Estimate> estimates() {
    return estimates;
  }

  /** The estimate of a term that it must have. */
  public double value(String term) {
    Estimate estimate = estimates.get(term);
    if (estimate == null) {
      throw Failure.value(
          "The model has no coefficient for %s; use the table as the fit gave it.", term);
    }
    return estimate.value();
  }

  @Override
  public DoubleUnaryOperator along(DriverValues loan) {
    double sum = intercept;
    for (int slot = 0; slot < axisSlot; slot++) {
      sum +=
          drivers.get(slot).numeric()
              ? effect(slot, loan.number(slot))
              : levels.get(slot).getOrDefault(loan.text(slot), 0.0);
    }
    double others = sum;
    return x -> others + effect(axisSlot, x);
  }

  private double effect(int slot, double x) {
    return Double.isNaN(x) ? ifBlank[slot] : slopes[slot] * x;
  }

  @Override
  public boolean knows(int slot, String level) {
    return levels.get(slot).containsKey(level);
  }

  @Override
  public double freedom() {
    return (double) estimates.values().stream().filter(e -> e.standardError().isPresent()).count();
  }
}
