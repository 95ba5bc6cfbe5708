package recoup.model.lgd;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import recoup.model.drivers.Driver;

/** One loan's LGD as a function of its LTV, with its other drivers fixed. */
public final class LossCurve {
  private final DoubleUnaryOperator lgd;
  private final Optional<Driver> axis;
  private final Supplier<List<String>> cautions;

  LossCurve(DoubleUnaryOperator lgd, Optional<Driver> axis, Supplier<List<String>> cautions) {
    this.lgd = lgd;
    this.axis = axis;
    this.cautions = cautions;
  }

  /** The expected LGD, from 0 to 1, at an LTV that is a ratio. NaN is a blank. */
  public double at(double ltv) {
    return lgd.applyAsDouble(ltv);
  }

  /** The cautions on the other drivers. */
  public List<String> cautions() {
    return cautions.get();
  }

  /** The cautions on this LTV and the other drivers. */
  public List<String> cautions(double ltv) {
    List<String> all = new ArrayList<>();
    axis.flatMap(own -> own.caution(ltv)).ifPresent(all::add);
    all.addAll(cautions());
    return all;
  }
}
