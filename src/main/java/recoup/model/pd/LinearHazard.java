package recoup.model.pd;

import java.util.List;
import recoup.base.FitLog;
import recoup.model.drivers.DriverChecks;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.LinearDesign;
import recoup.model.drivers.Predictor;
import recoup.stats.LikelihoodFitter;
import recoup.stats.LikelihoodFitter.Contribution;
import recoup.stats.Logit;
import recoup.stats.SparseRow;

/**
 * The textbook logit over every loan-month. Only the age differs between a loan's months, so each
 * loan's are summed into one contribution, in which the age's coefficient is the further parameter.
 */
final class LinearHazard {
  private LinearHazard() {}

  static Predictor fit(Watches loans, Drivers drivers, Ending event, String model, FitLog log) {
    LinearDesign design = new LinearDesign(loans.rows(), drivers, false);
    double[] start = new double[design.terms().size() + 1];
    start[0] = Logit.logit((double) loans.count(event) / (double) (loans.loanMonths() + 1));
    SparseRow entries = design.newRow();
    LikelihoodFitter.Maximum found =
        LikelihoodFitter.maximise(
            start,
            sink -> {
              for (int row = 0; row < loans.size(); row++) {
                double age = loans.rows().axis(row);
                int months = loans.monthsAtRisk(row, event);
                boolean happened = loans.endsIn(row, event);
                sink.add(
                    design.encode(row, entries),
                    1,
                    (index, slope) -> of(index, slope, age, months, happened));
              }
            });
    DriverChecks.settled(found.converged(), model, log);
    return design.predictor(found.parameters(), found.covariance(), List.of(PdFitter.AGE), log);
  }

  private static Contribution of(
      double index, double slope, double firstAge, int months, boolean happened) {
    double growth = Math.exp(slope);
    double odds = Math.exp(index + slope * firstAge);
    double age = firstAge;
    double survival = 1;
    double expected = 0;
    double expectedAge = 0;
    double variances = 0;
    double varianceAge = 0;
    double varianceAgeSquared = 0;
    for (int month = 1; month <= months; month++) {
      odds *= growth;
      age++;
      double survives = 1 / (1 + odds);
      double chance = odds * survives;
      double variance = chance * survives;
      survival *= survives;
      expected += chance;
      expectedAge += chance * age;
      variances += variance;
      varianceAge += variance * age;
      varianceAgeSquared += variance * age * age;
    }
    double y = happened ? 1 : 0;
    return new Contribution(
        Math.log(survival) + y * (index + slope * age),
        y - expected,
        y * age - expectedAge,
        variances,
        varianceAge,
        varianceAgeSquared);
  }
}
