package recoup.model.residual.fit;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.economy.Shock;
import recoup.model.residual.equation.Variable;

/**
 * Finds the named stresses that a history cannot pin down. Macro terms rest on the months, however
 * many sales each has. So if a stress moves the macro variables by d, its fitted effect has a
 * standard error of {@code √(d'(X'X)⁻¹d)} times the market's noise in one month, where X has a row
 * for each month, measured from the mean.
 */
final class StressCheck {
  /** A stress is not pinned down if that multiple is ever above this. */
  private static final double MOST_ERROR = 2;

  private static final int MONTHS_CHECKED = 48;

  /** A month with fewer than this share of the average month's sales adds next to nothing. */
  private static final double STRAY = 0.1;

  /** Keeps X'X invertible when two variables move as one, or one never moves. */
  private static final double RIDGE = 1e-9;

  private StressCheck() {}

  static Set<Shock> unpinned(PreparedSales prepared, List<Variable> variables) {
    if (variables.isEmpty()) {
      return Set.of();
    }
    double least = STRAY * (double) prepared.sales().size() / prepared.months().size();
    List<RealVector> months =
        prepared.months().stream()
            .filter(month -> (double) prepared.sales().salesIn(month) >= least)
            .map(month -> values(variables, prepared.history(), month))
            .toList();
    RealVector mean =
        months.stream().reduce(RealVector::add).orElseThrow().mapDivide(months.size());
    RealMatrix products =
        months.stream()
            .map(row -> row.subtract(mean))
            .map(row -> row.outerProduct(row))
            .reduce(RealMatrix::add)
            .orElseThrow();
    for (int i = 0; i < variables.size(); i++) {
      products.addToEntry(i, i, RIDGE * (products.getEntry(i, i) + RIDGE));
    }
    DecompositionSolver solver = new LUDecomposition(products, 0).getSolver();
    Set<Shock> unpinned = EnumSet.noneOf(Shock.class);
    for (Shock shock : prepared.outlook().shocks()) {
      Economy stressed =
          prepared.outlook().under(new Scenario.Named(Set.of(shock), 0, OptionalInt.empty()));
      for (int month = stressed.start(); month < stressed.start() + MONTHS_CHECKED; month++) {
        RealVector move =
            values(variables, stressed, month)
                .subtract(values(variables, prepared.history(), month));
        if (!(move.dotProduct(solver.solve(move)) <= MOST_ERROR * MOST_ERROR)) {
          unpinned.add(shock);
        }
      }
    }
    return unpinned;
  }

  private static RealVector values(List<Variable> variables, Economy economy, int month) {
    return new ArrayRealVector(
        variables.stream().mapToDouble(variable -> variable.in(economy, month)).toArray());
  }
}
