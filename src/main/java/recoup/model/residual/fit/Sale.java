package recoup.model.residual.fit;

import java.util.List;
import recoup.base.Months;
import recoup.model.residual.VehicleAge;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;

/**
 * One sale.
 *
 * @param features a folded level for each of {@link Feature#ALL}; empty where blank
 */
public record Sale(
    int month,
    double price,
    double msrp,
    double mileage,
    Cohort cohort,
    String vin,
    List<String> features) {
  /** Price-to-MSRP above this is taken for a mistake. */
  public static final double MAX_PTM = 1.2;

  public double ptm() {
    return price / msrp;
  }

  int age() {
    return VehicleAge.months(cohort.modelYear(), Months.toYearMonth(month));
  }

  /** Miles per year. */
  public double mpy() {
    return mileage * 12 / age();
  }

  /** Whether its price has a logit. */
  boolean isEstimable() {
    return ptm() < 1;
  }

  String level(int feature) {
    String level = features.get(feature);
    return level.isEmpty() ? Feature.UNKNOWN : level;
  }
}
