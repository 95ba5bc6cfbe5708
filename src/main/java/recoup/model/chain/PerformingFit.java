package recoup.model.chain;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import recoup.base.FitLog;
import recoup.model.panel.Loan;
import recoup.stats.InputSpread;
import recoup.stats.LeastSquares;
import recoup.stats.Regression;

/** Model I's regression, whose terms are the intercept and the inputs that could be fitted. */
public record PerformingFit(Regression regression) {
  /** Fits two rows or more, on the inputs that they can tell apart. */
  static PerformingFit of(List<Observation> rows, List<Loan.Input> inputs, FitLog log) {
    double[] y = rows.stream().mapToDouble(Observation::target).toArray();
    double[][] columns =
        inputs.stream()
            .map(input -> rows.stream().mapToDouble(row -> row.loan().get(input)).toArray())
            .toArray(double[][]::new);
    InputSpread target = new InputSpread(new double[][] {y});
    List<Integer> kept = new InputSpread(columns).independent();
    Optional<Regression> line = Optional.empty();
    if (target.varies(0) && !kept.isEmpty()) {
      LeastSquares squares =
          new LeastSquares(kept.stream().map(j -> inputs.get(j).label()).toList());
      double[] x = new double[kept.size()];
      for (int row = 0; row < y.length; row++) {
        for (int j = 0; j < x.length; j++) {
          x[j] = columns[kept.get(j)][row];
        }
        squares.add(y[row], x);
      }
      line = squares.solve();
    }
    Regression fit = line.orElseGet(() -> mean(target, y.length));
    for (Loan.Input input : inputs) {
      if (!fit.terms().contains(input.label())) {
        log.warn(
            "Model I has no term in %s: the rows are too few, their target is constant, or it does"
                + " not vary apart from the other inputs.",
            input.label());
      }
    }
    return new PerformingFit(fit);
  }

  public PerformingModel model() {
    return new PerformingModel(
        regression.estimate(LeastSquares.INTERCEPT).value(),
        slope(Loan.Input.LOAN_AGE),
        slope(Loan.Input.DTI),
        slope(Loan.Input.FICO),
        slope(Loan.Input.LTV));
  }

  private double slope(Loan.Input input) {
    return regression.estimate(input.label()).value();
  }

  /** The regression on the intercept alone. */
  private static Regression mean(InputSpread target, int n) {
    double variance = target.varies(0) ? Math.pow(target.deviation(0), 2) : 0;
    return new Regression(
        List.of(LeastSquares.INTERCEPT),
        new ArrayRealVector(1, target.mean(0)),
        MatrixUtils.createRealMatrix(new double[][] {{variance / (n - 1)}}),
        n,
        n - 1,
        n * variance,
        n * variance);
  }
}
