package recoup.model.pd;

import java.util.Optional;
import java.util.stream.DoubleStream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.drivers.AdditiveDesign;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverChecks;
import recoup.model.drivers.DriverRows;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.Predictor;
import recoup.model.validation.PdValidation;
import recoup.stats.additive.AdditiveLogit;

/** Fits a {@link PdModel} over the months of each loan's watch, which it never holds in memory. */
public final class PdFitter {
  static final String AGE = "loan_age";

  /** Past so many loan-months, the additive fit reads a weighted sample of the uneventful ones. */
  private static final int MONTHS_READ = 250_000;

  private static final int LOANS_CHECKED = 20_000;
  private static final int YEAR = 12;

  /** Its multiples spread evenly over [0, 1), which staggers the loans' samples. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** A model, with the AUC of its 12-month PD against the loans' outcomes; NaN if undefined. */
  public record Result(PdModel model, double auc) {}

  private final Watches loans;
  private final Drivers drivers;
  private final double[] ages;

  /** One uneventful month in so many is read. */
  private final int stride;

  private PdFitter(Watches loans, FitLog log) {
    this.loans = loans;
    this.stride = (int) ((loans.loanMonths() + MONTHS_READ - 1) / MONTHS_READ);
    this.ages = someAges();
    this.drivers =
        new Drivers(loans.rows().fitted(log), Optional.of(Driver.of(AGE, true, "").fittedTo(ages)));
  }

  public static Result fit(Watches loans, boolean linear, FitLog log) {
    if (loans.count(Ending.DEFAULT) == 0) {
      throw Failure.num(
          "There is no default among the %s, so no chance of default can be fitted; give loans"
              + " that defaulted as well.",
          Words.count(loans.size(), "loan"));
    }
    if (loans.count(Ending.DEFAULT) == loans.size()) {
      throw Failure.num(
          "Every loan defaulted, so the chance of default would be far too high; give the loans"
              + " that did not as well.");
    }
    if (loans.count(Ending.OPEN) == 0) {
      log.warn(
          "Every loan has ended. If loans that are still open were left out, both chances are too"
              + " high; add them with the outcome open.");
    }
    PdFitter fitter = new PdFitter(loans, log);
    Predictor defaults = fitter.hazard(Ending.DEFAULT, linear, log);
    Optional<Predictor> prepays = Optional.empty();
    if (loans.count(Ending.PREPAID) > 0) {
      prepays = Optional.of(fitter.hazard(Ending.PREPAID, linear, log));
    } else {
      log.warn(
          "No loan prepaid, so the chance of prepayment is 0, which overstates a lifetime PD.");
    }
    PdModel model = new PdModel(fitter.drivers, defaults, prepays);
    double auc = fitter.auc(model);
    if (!fitter.drivers.named().isEmpty()) {
      DriverChecks.ranking(auc, log);
    }
    return new Result(model, auc);
  }

  private Predictor hazard(Ending event, boolean linear, FitLog log) {
    String noun = event == Ending.DEFAULT ? "default" : "prepayment";
    String model = "The model of " + noun;
    if (!linear && stride > 1) {
      log.note(
          "Of each loan's uneventful months about one in %s was read, weighted to stand for the"
              + " rest. Every loan and every event was used.",
          stride);
    }
    Predictor fitted =
        linear
            ? LinearHazard.fit(loans, drivers, event, model, log)
            : new AdditiveDesign(loans.rows(), drivers, ages, log)
                .fit(AdditiveLogit.BINARY, observer -> replay(event, observer), model, log);
    DriverChecks.eventsForTerms(noun, loans.count(event), fitted.freedom(), log);
    return fitted;
  }

  /** Each event, and evenly spaced months whose weights add up to the loan's uneventful months. */
  private void replay(Ending event, AdditiveDesign.Observer observer) {
    for (int row = 0; row < loans.size(); row++) {
      double age = loans.rows().axis(row);
      int quiet = loans.monthsAtRisk(row, event);
      if (loans.endsIn(row, event)) {
        observer.add(row, age + quiet, 1, 1);
        quiet--;
      }
      int read = (quiet + stride - 1) / stride;
      double phase = row * GOLDEN % 1;
      for (int i = 0; i < read; i++) {
        double weight = (double) quiet / read;
        observer.add(row, age + 1 + Math.floor((i + phase) * weight), 0, weight);
      }
    }
  }

  /** The ages in one loan-month of every {@link #stride}, with the youngest and the oldest. */
  private double[] someAges() {
    DoubleStream.Builder some = DoubleStream.builder();
    double youngest = Double.POSITIVE_INFINITY;
    double oldest = 0;
    for (int row = 0; row < loans.size(); row++) {
      double age = loans.rows().axis(row);
      int months = loans.months(row);
      for (int month = 1 + (int) (row * GOLDEN % 1 * stride); month <= months; month += stride) {
        some.add(age + month);
      }
      youngest = Math.min(youngest, age + 1);
      oldest = Math.max(oldest, age + months);
    }
    return some.add(youngest).add(oldest).build().toArray();
  }

  private double auc(PdModel model) {
    DriverRows rows = loans.rows();
    return PdValidation.auc(
        rows.some(LOANS_CHECKED)
            .mapToDouble(r -> loans.endsIn(r, Ending.DEFAULT) ? 1 : 0)
            .toArray(),
        rows.some(LOANS_CHECKED)
            .mapToDouble(r -> model.hazards(rows.values(r), rows.axis(r)).over(YEAR).pd())
            .toArray());
  }
}
