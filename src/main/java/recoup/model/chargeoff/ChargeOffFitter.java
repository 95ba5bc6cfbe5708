package recoup.model.chargeoff;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.panel.Loan;
import recoup.stats.Estimate;
import recoup.stats.InputSpread;
import recoup.stats.Logit;
import recoup.stats.NonlinearLeastSquares;

/**
 * Fits Model III by nonlinear least squares. Each case is compared with the model over the months
 * for which it was observed, so unfinished recoveries count without extrapolation.
 *
 * @param inputs those that the hazard may depend on
 * @param ceiling whether to fit the share that can be collected
 */
public record ChargeOffFitter(List<Loan.Input> inputs, boolean ceiling) {
  private static final int FEW_ACCOUNTS = 30;

  public ChargeOffFitter {
    inputs = List.copyOf(inputs);
  }

  /** Fits one case or more. Those of one account must be adjacent. */
  public ChargeOffFit fit(List<RecoveryCase> cases, RecoveryTerms terms, FitLog log) {
    if (cases.stream().allMatch(c -> c.lgd() >= 1)) {
      throw Failure.num(
          "Model III does not converge, because nothing was recovered in any row and the hazard"
              + " runs to 0; give accounts with recoveries, or take their LGD as 1.");
    }
    int[] accounts = new int[cases.size()];
    for (int i = 1; i < accounts.length; i++) {
      String account = cases.get(i).account();
      boolean same = !account.isEmpty() && account.equals(cases.get(i - 1).account());
      accounts[i] = accounts[i - 1] + (same ? 0 : 1);
    }
    int accountCount = accounts[accounts.length - 1] + 1;
    List<Loan.Input> kept = supported(cases, accountCount, log);
    double[][] columns = columns(cases, kept);
    InputSpread spread = new InputSpread(columns);
    for (int j = 0; j < columns.length; j++) {
      for (int row = 0; row < columns[j].length; row++) {
        columns[j][row] = (columns[j][row] - spread.mean(j)) / spread.deviation(j);
      }
    }
    NonlinearLeastSquares solution = solve(new HazardProblem(cases, columns, terms), kept, log);
    double[] fitted = solution.parameters();
    RealMatrix covariance = solution.clusteredCovariance(row -> accounts[row]);

    // Back to the inputs' own units; the errors of λ0 and π follow by the delta method.
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    estimates.put(ChargeOffFit.BASE_HAZARD, Estimate.fixed(0));
    Loan.Input.UNSECURED.forEach(input -> estimates.put(input.label(), Estimate.fixed(0)));
    estimates.put(ChargeOffFit.CEILING, Estimate.fixed(1));
    RealVector toBase = new ArrayRealVector(fitted.length);
    toBase.setEntry(0, 1);
    for (int j = 0; j < kept.size(); j++) {
      double error = Math.sqrt(covariance.getEntry(j + 1, j + 1));
      estimates.put(
          kept.get(j).label(),
          Estimate.of(fitted[j + 1] / spread.deviation(j), error / spread.deviation(j)));
      toBase.setEntry(j + 1, -spread.mean(j) / spread.deviation(j));
    }
    double base = Math.exp(toBase.dotProduct(solution.minimum()));
    if (!(base > 1e-100 && base < 1e100)) {
      throw diverges(kept, false);
    }
    double baseError = base * Math.sqrt(toBase.dotProduct(covariance.operate(toBase)));
    estimates.put(ChargeOffFit.BASE_HAZARD, Estimate.of(base, baseError));
    int last = kept.size() + 1;
    if (fitted.length > last) {
      double pi = Logit.logistic(fitted[last]);
      double error = pi * (1 - pi) * Math.sqrt(covariance.getEntry(last, last));
      estimates.put(ChargeOffFit.CEILING, Estimate.of(pi, error));
    }
    double rmse = Math.sqrt(solution.residualSquares() / cases.size());
    return new ChargeOffFit(estimates, cases.size(), accountCount, rmse);
  }

  private NonlinearLeastSquares solve(HazardProblem problem, List<Loan.Input> kept, FitLog log) {
    double[] start = new double[kept.size() + 1];
    start[0] = problem.roughLogHazard();
    NonlinearLeastSquares uncapped =
        NonlinearLeastSquares.solve(problem, start).orElseThrow(() -> diverges(kept, false));
    if (!ceiling) {
      return uncapped;
    }
    if (!problem.gainsFromCeiling(uncapped.parameters())) {
      log.note("No ceiling under 1 improves the fit of Model III, so the ceiling is 1.");
      return uncapped;
    }
    // Half the balance at twice the hazard starts out recovering the same.
    double[] halved = Arrays.copyOf(uncapped.parameters(), start.length + 1);
    halved[0] += Math.log(2);
    return NonlinearLeastSquares.solve(problem, halved).orElseThrow(() -> diverges(kept, true));
  }

  private List<Loan.Input> supported(List<RecoveryCase> cases, int accounts, FitLog log) {
    if (accounts < FEW_ACCOUNTS) {
      log.warn("Model III rests on only " + Words.count(accounts, "account") + ".");
    }
    List<Loan.Input> kept =
        new InputSpread(columns(cases, inputs)).independent().stream().map(inputs::get).toList();
    if (accounts <= kept.size() + (ceiling ? 2 : 1)) {
      kept = List.of();
    }
    for (Loan.Input input : inputs) {
      if (!kept.contains(input)) {
        log.warn(
            "Model III has no term in "
                + input.label()
                + ": the accounts are too few, or it does not vary apart from the other inputs.");
      }
    }
    return kept;
  }

  private static double[][] columns(List<RecoveryCase> cases, List<Loan.Input> inputs) {
    return inputs.stream()
        .map(input -> cases.stream().mapToDouble(c -> c.loan().get(input)).toArray())
        .toArray(double[][]::new);
  }

  private static Failure diverges(List<Loan.Input> kept, boolean capped) {
    if (capped) {
      return Failure.num(
          "Model III does not converge, because the recoveries cannot tell the ceiling from the"
              + " hazard; give accounts observed for different lengths of time, or leave out the"
              + " option ceiling.");
    }
    return Failure.num(
        "Model III does not converge, because its hazard runs to 0 or to infinity: %s.",
        kept.isEmpty()
            ? "the losses are lower than the cost and the discount rate allow, or about 1; check"
                + " them, and the options cost and rate"
            : "some accounts recover nothing or everything, and the inputs set them apart; give"
                + " more accounts, or fewer terms with the option hazard_terms");
  }
}
