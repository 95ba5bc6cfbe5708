package recoup.model.riskindex;

import recoup.base.Quantity;

/** One of the measures that a risk index folds together. */
public record Metric(String name, Scale scale, SCurve curve, double weight) {
  public Metric {
    Quantity.NOT_NEGATIVE.check("weight", weight);
  }

  /** The value's place on the scale, held within [0, 1]. */
  public double scaled(double x) {
    return Math.max(0, Math.min(1, scale.place(x)));
  }

  /** The S-curve's height for the value. */
  public double shaped(double x) {
    return curve.at(scaled(x));
  }
}
