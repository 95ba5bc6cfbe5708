package recoup.templates.allowance;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import recoup.base.Names;
import recoup.base.Words;
import recoup.kinds.collateral.CollateralKind;
import recoup.kinds.residual.ResidualKind;
import recoup.model.collateral.ChosenCurve;
import recoup.model.drivers.Driver;
import recoup.sample.SyntheticAppraisals;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.templates.given.CommonCurves;
import recoup.templates.given.Fleet;
import recoup.templates.given.GivenModels;

/** A made-up tape of auto loans, the same on every machine. */
final class SampleTape {
  /** Starts the first and the last cell of every row, so that any remnant can be found. */
  static final String MARK = "SAMPLE";

  private static final int LOANS = 400;
  private static final YearMonth AS_OF = YearMonth.of(2026, 9);
  private static final int OLDEST_AT_ORIGINATION = 72;
  private static final List<String> HEADER =
      List.of(
          "account",
          "segment",
          "balance",
          "apr",
          "remaining_term",
          "days_late",
          "as_of",
          "origination_date",
          "original_balance",
          "original_value",
          "fico",
          "dti",
          "make",
          "model",
          "model_year");

  /** The drivers that an allowance works out from those columns. */
  private static final List<String> IMPLIED = List.of("ltv", "loan_age", "ead");

  private SampleTape() {}

  /**
   * Any other of the drivers gets a column too, with its median, or a blank if it is text. With a
   * value model, the loans are on that model's commonest vehicles.
   */
  static Grid of(List<Driver> drivers, GivenModels given) {
    Optional<Fleet> fleet = given.find(ResidualKind.INSTANCE).map(Fleet::new);
    YearMonth today = fleet.map(own -> YearMonth.from(own.today())).orElse(AS_OF);
    List<ChosenCurve> curves =
        given
            .find(CollateralKind.INSTANCE)
            .map(CollateralKind.INSTANCE::unwrap)
            .map(CommonCurves::of)
            .orElse(List.of());
    List<String> header = new ArrayList<>(HEADER);
    List<Object> further = new ArrayList<>();
    for (Driver driver : drivers) {
      if (!holds(header, driver) && !holds(IMPLIED, driver)) {
        header.add(driver.name());
        further.add(driver.numeric() ? driver.median() : Cells.BLANK);
      }
    }
    header.add("source");
    further.add(MARK + " (synthetic)");
    List<List<?>> rows = new ArrayList<>(List.of(header));
    // A tape whose DTI is in another unit than a model's would be refused.
    boolean dtiAsFraction =
        drivers.stream().anyMatch(driver -> holds(List.of("dti"), driver) && driver.median() < 1);
    Random random = new Random(1);
    new SyntheticAppraisals(Long.MAX_VALUE, 1)
        .scan(
            (number, vehicle) -> {
              if (number > 1 && (Double) vehicle[2] <= OLDEST_AT_ORIGINATION) {
                List<Object> loan = loan(rows.size(), vehicle, today, dtiAsFraction, random);
                int make = HEADER.indexOf("make");
                if (fleet.isPresent()) {
                  List<Fleet.UsedCar> cars = fleet.get().bestSellers();
                  Fleet.UsedCar car = cars.get(rows.size() % cars.size());
                  loan.subList(make, HEADER.size()).clear();
                  Collections.addAll(loan, car.name().make(), car.name().model(), car.year());
                } else if (!curves.isEmpty()) {
                  ChosenCurve car = curves.get(rows.size() % curves.size());
                  loan.set(make, car.make());
                  loan.set(make + 1, car.model());
                }
                loan.addAll(further);
                rows.add(loan);
              }
              return rows.size() <= LOANS;
            });
    return Grid.ofRows(rows);
  }

  private static boolean holds(List<String> names, Driver driver) {
    return names.stream().map(Names::key).anyMatch(Names.key(driver.name())::equals);
  }

  /** The vehicle is its make, model, age in months and value, at origination. */
  private static List<Object> loan(
      int number, Object[] vehicle, YearMonth today, boolean dtiAsFraction, Random random) {
    double age = (Double) vehicle[2];
    double value = Math.rint((Double) vehicle[3]);
    double fico = Math.rint(Math.min(830, Math.max(520, 700 + 60 * random.nextGaussian())));
    double apr = Math.rint(1e4 * (0.04 + (850 - fico) / 3000)) / 1e4;
    double lent = Math.rint(value * (0.7 + 0.6 * random.nextDouble()));
    int term = 60 + 12 * random.nextInt(2);
    int paid = 1 + random.nextInt(48);
    double growth = StrictMath.pow(1 + apr / 12, term);
    double owed = lent * (growth - StrictMath.pow(1 + apr / 12, paid)) / (growth - 1);
    boolean late = random.nextDouble() < 0.04 * StrictMath.exp((700 - fico) / 80);
    YearMonth made = today.minusMonths(paid);
    List<Object> loan = new ArrayList<>();
    Collections.addAll(
        loan,
        Words.format("%s-%04d", MARK, number),
        (age <= 24 ? "New, " : "Used, ") + (fico >= 660 ? "prime" : "non-prime"),
        Math.rint(owed),
        apr,
        term - paid,
        late ? 5 + random.nextInt(110) : 0,
        today.atEndOfMonth().toString(),
        made.atDay(15).toString(),
        lent,
        value,
        fico,
        (20 + random.nextInt(26)) / (dtiAsFraction ? 100.0 : 1),
        vehicle[0],
        vehicle[1],
        made.minusMonths((long) age).getYear() + 1);
    return loan;
  }
}
