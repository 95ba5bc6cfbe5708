package recoup.model.drivers;

import java.util.function.DoubleUnaryOperator;

/** A fitted sum of the drivers' terms, such as the logit of a loss. */
public interface Predictor {
  /** The sum for one loan, as a function of the axis. It is quick to call many times. */
  DoubleUnaryOperator along(DriverValues loan);

  /** Whether a text driver's level has an effect of its own. */
  boolean knows(int slot, String level);

  /** How many coefficients were fitted, counting a shrunken one as a part of one. */
  double freedom();
}
