package recoup.model.residual;

import java.time.YearMonth;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.base.Failure;
import recoup.base.FittedRange;
import recoup.base.FittedRanges;
import recoup.base.Months;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;

/** Refuses a vehicle whose numbers would give a plausible forecast, but cannot have been meant. */
public final class VehicleInputCheck {
  private static final int MAX_YEARS_EARLY = 5;

  /** An MSRP that is this many times off the model's is in another unit. */
  private static final double OTHER_UNIT = 100;

  private VehicleInputCheck() {}

  /** For the published methods, which also refuse a false odometer. */
  static void refuse(
      Identity identity,
      int month,
      Optional<Usage> usage,
      OptionalDouble typicalMsrp,
      FittedRanges ranges) {
    Vehicle vehicle = identity.given();
    int modelYear = identity.cohort().modelYear();
    refuseForAnyMethod(vehicle, modelYear, month, usage, typicalMsrp);
    if (vehicle.mileage().isPresent()) {
      double mileage = vehicle.mileage().getAsDouble();
      checkOdometer(vehicle, mileage, modelYear, vehicle.asOf().orElse(month));
      if (mileage >= Usage.FALSE_MILES
          && mileage > ranges.find(DataSupport.MILEAGE).map(FittedRange::high).orElse(0.0)) {
        throw Failure.num(
            "mileage is %s, and one of 500,000 or more is taken for a placeholder; leave it out if"
                + " it is not known.",
            mileage);
      }
    }
  }

  /** Checks the dates, the usage and the MSRP's unit. */
  public static void refuseForAnyMethod(
      Vehicle vehicle,
      int modelYear,
      int month,
      Optional<Usage> usage,
      OptionalDouble typicalMsrp) {
    if (isUnbuilt(modelYear, month)) {
      throw Failure.num(
          "The date is %s, but the vehicle has the model year %s; check both.",
          Months.text(month), modelYear);
    }
    if (vehicle.mileage().orElse(0) > 0 && isUnbuilt(modelYear, vehicle.asOf().orElse(month))) {
      throw Failure.num(
          "as_of is %s, but the vehicle has a mileage and the model year %s; check both.",
          Months.text(vehicle.asOf().orElse(month)), modelYear);
    }
    if (usage.isPresent() && vehicle.asOf().isEmpty()) {
      throw Failure.value(
          "usage is %s, but the vehicle has no as_of for it to run from; add as_of, the date of the"
              + " odometer reading, or leave usage out.",
          usage.get().label());
    }
    if (vehicle.msrp().isPresent() && typicalMsrp.isPresent()) {
      double ratio = vehicle.msrp().getAsDouble() / typicalMsrp.getAsDouble();
      if (ratio > OTHER_UNIT || ratio < 1 / OTHER_UNIT) {
        throw Failure.num(
            "msrp is %s, where the model's are about %.0f; give it in the unit of the model's"
                + " sales, with neither in thousands.",
            vehicle.msrp().getAsDouble(), typicalMsrp.getAsDouble());
      }
    }
  }

  private static boolean isUnbuilt(int modelYear, int month) {
    return Months.toYearMonth(month).getYear() < modelYear - MAX_YEARS_EARLY;
  }

  private static void checkOdometer(Vehicle vehicle, double mileage, int modelYear, int month) {
    YearMonth read = Months.toYearMonth(month);
    if (Usage.isTooLow(mileage, VehicleAge.months(modelYear, read))) {
      throw Failure.num(
          "mileage is %s in %s, for the model year %s; give miles rather than thousands, %s.",
          mileage,
          read,
          modelYear,
          vehicle.asOf().isPresent()
              ? "or leave it out if it is not known"
              : "or add as_of if it was read earlier");
    }
  }
}
