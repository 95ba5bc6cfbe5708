package recoup.model.vehicle;

import recoup.base.Words;

/**
 * How a vehicle is driven after its odometer was read.
 *
 * @param allowance miles a year, for {@link Path#ALLOWANCE}
 */
public record Usage(Path path, double allowance) {
  /** The published average miles per year. */
  public static final double AVERAGE_MPY = 11_526;

  /** An odometer under this many miles belongs to a vehicle that is almost new. */
  public static final double DELIVERY_MILES = 500;

  /** An odometer of this many miles or more is a placeholder, such as 999999, or a slip. */
  public static final double FALSE_MILES = 500_000;

  public static final Usage STABLE = new Usage(Path.STABLE, 0);

  /** By this age in months, January two years after its model year, a vehicle has been driven. */
  private static final int DRIVEN_BY = 36;

  private static final double HEAVY_MPY = 27_030;
  private static final int MONTHS_INCREASING = 48;

  /** The three published paths, and a lease's allowance. */
  public enum Path {
    STABLE,
    INCREASING,
    PARKED,
    ALLOWANCE
  }

  /** Whether a reading is too low for the vehicle's age, as thousands or a placeholder are. */
  public static boolean isTooLow(double miles, double ageMonths) {
    return miles < DELIVERY_MILES && ageMonths >= DRIVEN_BY;
  }

  /**
   * Miles per year over the vehicle's life, {@code months} after the reading. Before the reading it
   * is what the reading gives.
   *
   * @param odometer the reading, taken at {@code ageThen}
   * @param age the age in months at the forecast
   */
  public double milesPerYear(double odometer, int ageThen, int months, double age) {
    double own = odometer * 12 / ageThen;
    if (months <= 0) {
      return own;
    }
    return switch (path) {
      case STABLE -> own;
      case INCREASING ->
          own + (HEAVY_MPY - AVERAGE_MPY) / MONTHS_INCREASING * Math.min(months, MONTHS_INCREASING);
      case PARKED -> odometer * 12 / age;
      case ALLOWANCE -> (odometer + allowance * months / 12) * 12 / age;
    };
  }

  /** As a user would name it. */
  public String label() {
    return path == Path.ALLOWANCE ? Words.number(allowance) + " miles a year" : path.name();
  }
}
