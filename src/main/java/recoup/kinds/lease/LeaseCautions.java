package recoup.kinds.lease;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.residual.Forecast;
import recoup.model.residual.VehicleAge;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;

/** Finds what is possible in a lease, but more likely a slip in its row. */
final class LeaseCautions {
  // The residual over the forecast, before any shock to the market.
  private static final double LEAST_RESIDUAL = 0.25;
  private static final double MOST_RESIDUAL = 2;

  // In miles a year. A month's allowance lies under the first, and a whole term's over the second.
  private static final double LEAST_ALLOWANCE = 2500;
  private static final double MOST_ALLOWANCE = 25_000;

  private LeaseCautions() {}

  /** The forecast's own cautions, and then the lease's. */
  static List<String> of(LeaseReader.Contract lease, Forecast forecast) {
    List<String> cautions = new ArrayList<>(forecast.cautions());
    double ratio = lease.residual() / forecast.valuation().value(OptionalDouble.empty());
    if (ratio < LEAST_RESIDUAL || ratio > MOST_RESIDUAL) {
      cautions.add(
          Words.format(
              "contract_residual %s is %s the forecast",
              lease.residual(), ratio < 1 ? "under a quarter of" : "over twice"));
    }
    double allowance = lease.usage().map(Usage::allowance).orElse(0.0);
    if (allowance > 0 && (allowance < LEAST_ALLOWANCE || allowance > MOST_ALLOWANCE)) {
      cautions.add(
          Words.format(
              "allowance %s is taken as miles a year, though it may be for %s",
              allowance, allowance < LEAST_ALLOWANCE ? "a month" : "the whole term"));
    }
    Vehicle vehicle = lease.vehicle();
    int read = vehicle.asOf().orElse(lease.maturity());
    if (lease.usage().isEmpty() && vehicle.mileage().isPresent() && read < lease.maturity()) {
      // Age counts from before the model year, so a young car's pace so far is far too low.
      int modelYear = forecast.valuation().cohort().modelYear();
      double pace =
          12
              * vehicle.mileage().getAsDouble()
              / VehicleAge.months(modelYear, Months.toYearMonth(read));
      if (pace < Usage.AVERAGE_MPY / 2) {
        cautions.add(
            Words.format(
                "with no allowance, the car is driven only %.0f miles a year until its maturity",
                pace));
      }
    }
    return cautions;
  }
}
