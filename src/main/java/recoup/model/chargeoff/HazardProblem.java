package recoup.model.chargeoff;

import java.util.Arrays;
import java.util.List;
import recoup.stats.Logit;
import recoup.stats.NonlinearLeastSquares;

/**
 * Model III as a curve to fit. Its parameters are the log of the hazard at the inputs' means, a
 * slope for each standardised input and, if there is one more, the logit of the ceiling.
 */
final class HazardProblem implements NonlinearLeastSquares.Problem {
  private final double[][] inputs;
  private final double[] yearsSince;
  private final double[] yearsObserved;
  private final double[] observed;
  private final RecoveryTerms terms;

  HazardProblem(List<RecoveryCase> cases, double[][] standardisedInputs, RecoveryTerms terms) {
    this.inputs = standardisedInputs;
    this.yearsSince = cases.stream().mapToDouble(c -> c.monthsSinceChargeOff() / 12).toArray();
    this.yearsObserved = cases.stream().mapToDouble(c -> c.monthsObserved() / 12).toArray();
    this.observed = cases.stream().mapToDouble(RecoveryCase::lgd).toArray();
    this.terms = terms;
  }

  @Override
  public int rows() {
    return observed.length;
  }

  @Override
  public double residual(int row, double[] parameters, double[] gradient) {
    double hazard = hazard(row, parameters);
    boolean capped = parameters.length > inputs.length + 1;
    double ceiling = capped ? Logit.logistic(parameters[inputs.length + 1]) : 1;
    double share = ChargeOffModel.collectable(ceiling, hazard, yearsSince[row]);
    double recovered = ChargeOffModel.recovered(hazard, yearsObserved[row], terms);
    double decay = hazard + terms.rate();
    // The derivatives of both factors in the log of the hazard.
    double recoveredSlope =
        (recovered * terms.rate()
                + yearsObserved[row] * hazard * ((1 - terms.cost()) * hazard - recovered * decay))
            / decay;
    double shareSlope = -share * (1 - share) * hazard * yearsSince[row];
    gradient[0] = -(share * recoveredSlope + shareSlope * recovered);
    for (int j = 0; j < inputs.length; j++) {
      gradient[j + 1] = gradient[0] * inputs[j][row];
    }
    if (capped) {
      gradient[inputs.length + 1] = -share * (1 - share) * recovered;
    }
    return observed[row] - (1 - share * recovered);
  }

  /** A first guess at the log of the hazard, from the share recovered in a year. */
  double roughLogHazard() {
    double recovered = Arrays.stream(observed).map(lgd -> 1 - lgd).sum();
    return Math.log(Math.max(1e-4, recovered / Arrays.stream(yearsObserved).sum()));
  }

  /** Whether, from the best fit with no ceiling, lowering the ceiling would improve the fit. */
  boolean gainsFromCeiling(double[] uncapped) {
    double pull = 0;
    for (int row = 0; row < rows(); row++) {
      double hazard = hazard(row, uncapped);
      double recovered = ChargeOffModel.recovered(hazard, yearsObserved[row], terms);
      pull += (observed[row] - 1 + recovered) * recovered * Math.exp(hazard * yearsSince[row]);
    }
    return pull > 1e-8 * rows();
  }

  private double hazard(int row, double[] parameters) {
    double log = parameters[0];
    for (int j = 0; j < inputs.length; j++) {
      log += parameters[j + 1] * inputs[j][row];
    }
    return Math.exp(log);
  }
}
