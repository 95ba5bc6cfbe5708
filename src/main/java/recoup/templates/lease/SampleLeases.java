package recoup.templates.lease;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import recoup.base.Words;
import recoup.table.grid.Grid;

/**
 * A made-up tape of a model's own cars, under headers of the SEC's form ABS-EE and with its dates.
 * It is dated at the model's last sale, and its residuals lie around the model's forecasts.
 */
final class SampleLeases {
  /** Starts the first and the last cell of every row, so that any remnant can be found. */
  static final String MARK = "SAMPLE";

  private static final int LEASES = 600;
  private static final int[] TERMS = {24, 36, 36, 36, 39, 48};
  private static final DateTimeFormatter MONTH_AND_YEAR =
      DateTimeFormatter.ofPattern("MM/uuuu", Locale.ROOT);

  private SampleLeases() {}

  static Grid of(ModelInUse model) {
    Random random = new Random(1);
    YearMonth today = model.lastSale();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "assetNumber",
            "reportingPeriodEndDate",
            "originationDate",
            "originalLeaseTermNumber",
            "scheduledTerminationDate",
            "vehicleManufacturerName",
            "vehicleModelName",
            "vehicleModelYear",
            "contractResidualValue",
            "originatorName"));
    for (int i = 1; i <= LEASES; i++) {
      int place = random.nextInt(model.cars().size());
      ModelInUse.Car car = model.cars().get(place);
      int term = TERMS[random.nextInt(TERMS.length)];
      YearMonth start = today.minusMonths(random.nextInt(term));
      YearMonth maturity = start.plusMonths(term);
      // The maker of every fourth car has subsidised its residual.
      double margin = Math.exp((place % 4 == 3 ? 0.06 : -0.06) + 0.04 * random.nextGaussian());
      double residual = 50 * Math.rint(model.valueAtEnd(car.name(), start, term) * margin / 50);
      rows.add(
          List.of(
              Words.format("%s-%04d", MARK, i),
              today.atEndOfMonth().toString(),
              MONTH_AND_YEAR.format(start),
              term,
              MONTH_AND_YEAR.format(maturity),
              car.name().make(),
              car.name().model(),
              start.getYear(),
              residual,
              MARK + " (synthetic)"));
    }
    return Grid.ofRows(rows);
  }
}
