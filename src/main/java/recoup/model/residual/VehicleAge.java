package recoup.model.residual;

import java.time.YearMonth;

/** A vehicle's age by its model year. */
public final class VehicleAge {
  private VehicleAge() {}

  /** Age in months, at least 1. February of the year before the model year is month 1. */
  public static int months(int modelYear, YearMonth month) {
    return Math.max(1, 12 * (month.getYear() - modelYear + 1) + month.getMonthValue() - 1);
  }
}
