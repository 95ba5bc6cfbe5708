package recoup.model.residual;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import recoup.base.Failure;

/**
 * The lessee's option to hand a vehicle back when it is worth less than the contract's residual.
 *
 * @param expectedLoss the mean of {@code max(residual - value, 0)} over all qualities
 * @param probability the share of qualities at which it comes back
 */
public record ReturnOption(double expectedLoss, double probability) {
  private static final int HALVINGS = 40;
  private static final int SLICES = 400;

  /** A residual that is at most this was meant as a share of MSRP, or as a percentage. */
  private static final double NOT_AN_AMOUNT = 100;

  /** The option on a vehicle at the end of its lease. */
  public static ReturnOption of(Forecast forecast, double residual) {
    double msrp = forecast.vehicle().msrp();
    if (residual <= NOT_AN_AMOUNT && residual < msrp / 100) {
      throw Failure.num(
          "contract_residual is %s, for a vehicle with an MSRP of %s; give an amount, not a share.",
          residual, msrp);
    }
    DoubleUnaryOperator loss = quality -> residual - forecast.value(OptionalDouble.of(quality));
    double probability = breakEven(loss);
    double sum = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      sum += Math.max(0, loss.applyAsDouble(probability * (slice + 0.5) / SLICES));
    }
    return new ReturnOption(probability * sum / SLICES, probability);
  }

  /**
   * The quality below which there is a loss. The loss may be flat, which rules out most solvers.
   */
  private static double breakEven(DoubleUnaryOperator loss) {
    if (loss.applyAsDouble(1) > 0) {
      return 1;
    }
    double low = 0;
    double high = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (loss.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
