package recoup.model.hedonic;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import recoup.base.Failure;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Regressor;

/**
 * How far single sales scatter: the log of their variance is linear in these inputs. Those that
 * grow as a vehicle gets older have no negative coefficient, so that no band narrows with time.
 *
 * @param inputs the log price, the make-model's usual log price, age, mileage and perhaps condition
 * @param coefficients one for each of {@link #NAMES}
 */
public record Noise(List<Regressor> inputs, ImmutableDoubleArray coefficients) {
  public static final List<String> NAMES =
      List.of(
          "cheapness",
          "cheapness squared",
          "age",
          "mileage",
          "false odometer",
          "constant",
          "model's price",
          "condition",
          "condition squared",
          "condition blank");

  /** How many of the first coefficients cannot be negative. */
  public static final int RISING = 5;

  /** How many of the first inputs are prices, and so have no slot. */
  public static final int PRICES = 2;

  public Noise {
    if (inputs.size() < PRICES + 2) {
      throw Failure.value(
          "The model's noise lacks some of its numbers; use the table as the fit gave it.");
    }
    inputs = List.copyOf(inputs);
  }

  /** What the coefficients multiply. */
  public double[] drivers(Covariates row, double logPrice, double modelLogPrice) {
    double[] drivers = new double[NAMES.size()];
    double level = inputs.get(0).standard(logPrice);
    drivers[0] = -level;
    drivers[1] = level < 0 ? level * level : 0;
    drivers[2] = inputs.get(2).standard(row);
    drivers[3] = inputs.get(3).standard(row);
    drivers[4] = row.number(Slots.FALSE_ODOMETER);
    drivers[5] = 1;
    drivers[6] = inputs.get(1).standard(modelLogPrice);
    if (inputs.size() > 4) {
      drivers[7] = inputs.get(4).standard(row);
      drivers[8] = drivers[7] * drivers[7];
      drivers[9] = Double.isNaN(row.number(inputs.get(4).slot())) ? 1 : 0;
    }
    return drivers;
  }

  public double variance(double[] drivers) {
    double sum = 0;
    for (int i = 0; i < drivers.length; i++) {
      sum += drivers[i] * coefficients.get(i);
    }
    return Math.exp(sum);
  }
}
