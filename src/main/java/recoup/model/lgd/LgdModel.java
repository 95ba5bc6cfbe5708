package recoup.model.lgd;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import recoup.base.Quantity;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.LinearPredictor;
import recoup.model.drivers.Predictor;
import recoup.stats.Logit;

/**
 * Loss given default from any drivers. The axis, if it has one, is the LTV as a ratio.
 *
 * @param chance the logit of any loss, in a two-stage model of data in which some loans lost
 *     nothing
 */
public record LgdModel(
    LgdMethod method, Drivers drivers, Predictor size, Optional<Predictor> chance) {

  public boolean usesLtv() {
    return drivers.axis().isPresent();
  }

  /** One loan's LGD at any LTV. */
  public LossCurve curve(DriverValues loan) {
    DoubleUnaryOperator sum = size.along(loan);
    DoubleUnaryOperator lgd;
    if (method == LgdMethod.TOBIT) {
      double sigma =
          Quantity.POSITIVE.check(Tobit.SIGMA, ((LinearPredictor) size).value(Tobit.SIGMA));
      lgd = ltv -> Tobit.mean(sum.applyAsDouble(ltv), sigma);
    } else if (chance.isPresent()) {
      DoubleUnaryOperator any = chance.get().along(loan);
      lgd = ltv -> Logit.logistic(any.applyAsDouble(ltv)) * Logit.logistic(sum.applyAsDouble(ltv));
    } else {
      lgd = ltv -> Logit.logistic(sum.applyAsDouble(ltv));
    }
    return new LossCurve(lgd, drivers.axis(), () -> drivers.cautions(loan, chance.orElse(size)));
  }
}
