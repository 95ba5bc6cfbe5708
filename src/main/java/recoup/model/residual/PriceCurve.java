package recoup.model.residual;

import com.google.common.primitives.ImmutableDoubleArray;
import recoup.stats.Logit;
import recoup.stats.Polyline;

/** A vehicle's price at every quality. Its logit or its log rises in straight pieces. */
public final class PriceCurve {
  /** Over a span of logits wider than this, the direct formula keeps 11 digits. */
  private static final double WIDE = 0.01;

  private static final double SAFE_EXPONENT = 700;

  private final Polyline line;
  private final boolean logits;
  private final double scale;

  private PriceCurve(Polyline line, boolean logits, double scale) {
    this.line = line;
    this.logits = logits;
    this.scale = scale;
  }

  /** From the logit of price-to-MSRP at each quality. */
  public static PriceCurve ofLogits(Polyline logits, double msrp) {
    return new PriceCurve(logits, true, msrp);
  }

  /** From the log of the price at each quality. */
  public static PriceCurve ofLogs(Polyline logs) {
    return new PriceCurve(logs, false, 1);
  }

  /** The curve with every price multiplied by a positive factor. */
  public PriceCurve times(double factor) {
    return new PriceCurve(line, logits, scale * factor);
  }

  /** The qualities at which the curve bends. */
  public ImmutableDoubleArray knots() {
    return line.xs();
  }

  public double at(double quality) {
    double x = line.at(quality);
    return scale * (logits ? Math.max(Double.MIN_NORMAL, Logit.logistic(x)) : Math.exp(x));
  }

  /** The mean price over all qualities. */
  public double mean() {
    double highest = at(1);
    return highest - returnOption(highest).expectedLoss();
  }

  /** The option to hand the vehicle back. Each piece under the residual is integrated exactly. */
  public ReturnOption returnOption(double residual) {
    double share = residual / scale;
    double strike =
        !logits ? Math.log(share) : share < 1 ? Logit.logit(share) : Double.POSITIVE_INFINITY;
    double quality = 0;
    double x = line.at(0);
    double loss = 0;
    for (int knot = 0; quality < 1 && x < strike; knot++) {
      boolean beyond = knot == line.xs().length();
      double width = (beyond ? 1 : line.xs().get(knot)) - quality;
      double next = beyond ? x : line.ys().get(knot);
      if (next > strike) {
        width *= (strike - x) / (next - x);
        next = strike;
      }
      loss +=
          width
              * Math.max(0, residual - scale * (logits ? meanLogistic(x, next) : meanExp(x, next)));
      quality = beyond ? 1 : quality + width;
      x = next;
    }
    return new ReturnOption(loss, quality);
  }

  private static double meanExp(double a, double b) {
    return Math.exp(a) * (b == a ? 1 : Math.expm1(b - a) / (b - a));
  }

  /** The mean of the logistic function from a to b. Its integral is {@code ln(1 + e^z)}. */
  private static double meanLogistic(double a, double b) {
    if (b - a > WIDE && b < SAFE_EXPONENT) {
      return Math.log((1 + Math.exp(b)) / (1 + Math.exp(a))) / (b - a); // several times quicker
    }
    return b == a ? Logit.logistic(a) : Math.log1p(Logit.logistic(a) * Math.expm1(b - a)) / (b - a);
  }
}
