package recoup.model.chain;

import java.util.List;
import java.util.Optional;
import recoup.base.FitLog;
import recoup.model.panel.Loan;
import recoup.stats.Estimate;
import recoup.stats.InputSpread;
import recoup.stats.LeastSquares;
import recoup.stats.RegressionReport;

/**
 * Model I's regression.
 *
 * @param terms the inputs that have a coefficient, in the order of the report
 */
public record PerformingFit(List<Loan.Input> terms, RegressionReport report) {
  /** Fits two rows or more, on the inputs that they can tell apart. */
  static PerformingFit of(List<Observation> rows, List<Loan.Input> inputs, FitLog log) {
    double[] y = rows.stream().mapToDouble(Observation::target).toArray();
    double[][] columns =
        inputs.stream()
            .map(input -> rows.stream().mapToDouble(row -> row.loan().get(input)).toArray())
            .toArray(double[][]::new);
    InputSpread target = new InputSpread(new double[][] {y});
    List<Integer> kept = new InputSpread(columns).independent();
    Optional<LeastSquares.Fit> line = Optional.empty();
    if (target.varies(0) && !kept.isEmpty()) {
      LeastSquares squares = new LeastSquares(kept.size());
      double[] x = new double[kept.size()];
      for (int row = 0; row < y.length; row++) {
        for (int j = 0; j < x.length; j++) {
          x[j] = columns[kept.get(j)][row];
        }
        squares.add(y[row], x);
      }
      line = squares.solve();
    }
    List<Loan.Input> terms = line.isPresent() ? kept.stream().map(inputs::get).toList() : List.of();
    for (Loan.Input input : inputs) {
      if (!terms.contains(input)) {
        log.warn(
            "Model I has no term in "
                + input.label()
                + ": the rows are too few, their target is constant, or it does not vary apart"
                + " from the other inputs.");
      }
    }
    return new PerformingFit(
        terms, new RegressionReport(line.orElseGet(() -> mean(target, y.length))));
  }

  public PerformingModel model() {
    return new PerformingModel(
        report.fit().coefficient(0),
        slope(Loan.Input.LOAN_AGE),
        slope(Loan.Input.DTI),
        slope(Loan.Input.FICO),
        slope(Loan.Input.LTV));
  }

  private double slope(Loan.Input input) {
    return terms.contains(input) ? report.fit().coefficient(terms.indexOf(input) + 1) : 0;
  }

  private static LeastSquares.Fit mean(InputSpread target, int n) {
    double deviation = target.varies(0) ? target.deviation(0) : 0;
    double squares = n * deviation * deviation;
    Estimate mean = Estimate.of(target.mean(0), deviation / Math.sqrt(n - 1));
    return new LeastSquares.Fit(n, List.of(mean), squares, squares);
  }
}
