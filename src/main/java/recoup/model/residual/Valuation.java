package recoup.model.residual;

import java.util.List;
import java.util.OptionalDouble;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Identity;

/**
 * What one method says of one vehicle in one month. A quality is a percentile from 0 to 1, and an
 * empty one asks for the central forecast.
 */
public interface Valuation {
  /**
   * One step from the typical car to this one.
   *
   * @param value the value in money once this step and all before it are taken
   */
  record Step(String name, double value, String note) {}

  Cohort cohort();

  /** Empty if the model has no segments. */
  String segment();

  /** The list price, given or from the catalogue. */
  OptionalDouble msrp();

  /** The price, in money. It never falls as quality rises. */
  double value(OptionalDouble quality);

  /** The price at every quality. */
  PriceCurve byQuality();

  /** Short phrases that say why the data support the number only weakly. */
  List<String> cautions();

  /** The typical car first. The last step ends at {@link #value}. */
  List<Step> steps(OptionalDouble quality);

  /** Each input as used, and each term of the equation. */
  Breakdown breakdown(OptionalDouble quality);

  /** The price as a share of MSRP. */
  default double ptm(OptionalDouble quality) {
    return value(quality) / neededMsrp();
  }

  /** The list price, or a failure that asks for it. */
  default double neededMsrp() {
    return msrp().orElseThrow(() -> Identity.lacksMsrp(cohort()));
  }
}
