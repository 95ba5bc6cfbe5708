package recoup.model.riskindex;

import java.util.ArrayList;
import java.util.List;
import recoup.model.drivers.Drivers;
import recoup.stats.Logit;

/**
 * A risk index with {@code PD = logistic(alpha + beta·index)}.
 *
 * @param drivers what the fit saw of each metric, in the index's order
 */
public record FittedIndex(RiskIndex index, double alpha, double beta, Drivers drivers) {
  public double pd(double score) {
    return Logit.logistic(alpha + beta * score);
  }

  /** The cautions on values in the metrics' order. */
  public List<String> cautions(double... values) {
    List<String> cautions = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      drivers.named().get(i).caution(values[i]).ifPresent(cautions::add);
    }
    return cautions;
  }
}
