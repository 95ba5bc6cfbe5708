package recoup.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import recoup.base.FittedRanges;
import recoup.base.Words;

/**
 * How far the data behind an LGD model reach.
 *
 * @param missedLoss the mean LGD of the rows for which the model predicts no loss; 0 if they did
 *     lose next to nothing
 */
public record LgdSupport(FittedRanges ranges, double missedLoss) {
  /** For published coefficients, whose data are not known. */
  public static final LgdSupport UNKNOWN = new LgdSupport(FittedRanges.NONE, 0);

  /** A predicted LGD under this counts as no loss. */
  static final double NO_LOSS = 0.001;

  /**
   * The cautions for these inputs, by name, and for the LGD that they gave; NaN checks only the
   * inputs.
   */
  public List<String> cautions(Map<String, Double> inputs, double lgd) {
    List<String> cautions = new ArrayList<>(ranges.cautions(inputs));
    if (missedLoss > 0 && lgd < NO_LOSS) {
      cautions.add(
          Words.format(
              "no loss is predicted, but such loans in the fit lost %.0f%% on average",
              100 * missedLoss));
    }
    return cautions;
  }
}
