package recoup.model.residual.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import recoup.model.residual.Effects;
import recoup.model.residual.vehicle.Cohort;
import recoup.model.residual.vehicle.MakeModel;
import recoup.stats.CrossProducts;
import recoup.stats.NormalEquations;
import recoup.stats.SparseRow;

/**
 * The enhanced model's three ridge-penalised blocks, fitted jointly with the equation.
 *
 * <p>The market level has a column for each month after the first, and its penalty is on the steps
 * between them. The nested effects have no columns. A cohort with n sales whose rows sum to s is
 * eliminated from the cross-products by taking away {@code s·s'/(n + λ)}. That leaves the share
 * {@code λ/(n + λ)} of its n and its s to its make-model, which is eliminated in the same way.
 */
final class PenalisedBlocks {
  private final int terms;
  private final List<Integer> months;
  private final Map<Cohort, double[]> rowSums = new HashMap<>();

  PenalisedBlocks(int terms, NavigableSet<Integer> months) {
    this.terms = terms;
    this.months = List.copyOf(months);
  }

  int marketColumns() {
    return months.size() - 1;
  }

  /** Adds the entry for a month's market level. The first month's level is 0. */
  void addMarket(SparseRow row, int month) {
    int step = Collections.binarySearch(months, month);
    if (step > 0) {
      row.add(terms + step - 1, 1);
    }
  }

  /** Adds a whole row, response and all, to its cohort's sums. Column 0 counts the sales. */
  void add(Cohort cohort, SparseRow row) {
    if (!cohort.name().isBlank()) {
      double[] sums = rowSums.computeIfAbsent(cohort, any -> new double[response() + 1]);
      for (int i = 0; i < row.size(); i++) {
        sums[row.column(i)] += row.value(i);
      }
    }
  }

  /** The joint fit under these penalties. */
  Solution solve(CrossProducts plain, double makeModel, double cohort, double market) {
    return new Solution(plain.copy(), makeModel, cohort, market);
  }

  private int response() {
    return terms + marketColumns();
  }

  /** The joint fit under one choice of penalties. */
  final class Solution {
    private final double makeModelPenalty;
    private final double cohortPenalty;
    private final Map<MakeModel, double[]> leftToMakeModels = new HashMap<>();
    private final NormalEquations equations;
    private double logDeterminant;

    private Solution(CrossProducts sums, double makeModel, double cohort, double market) {
      this.makeModelPenalty = makeModel;
      this.cohortPenalty = cohort;
      SparseRow row = new SparseRow(sums.columns());
      rowSums.forEach(
          (key, own) -> {
            eliminate(sums, row, own, cohort);
            double[] left =
                leftToMakeModels.computeIfAbsent(key.name(), any -> new double[own.length]);
            double share = cohort / (own[0] + cohort);
            Arrays.setAll(left, column -> left[column] + share * own[column]);
          });
      leftToMakeModels.values().forEach(left -> eliminate(sums, row, left, makeModel));
      for (int step = 1; step < months.size(); step++) {
        row.clear();
        if (step > 1) {
          row.add(terms + step - 2, -1);
        }
        row.add(terms + step - 1, 1);
        // Months without sales make one larger step, whose variance is that of them all.
        sums.add(row, market / (months.get(step) - months.get(step - 1)));
        logDeterminant -= Math.log(market);
      }
      this.equations = new NormalEquations(sums, response());
    }

    NormalEquations equations() {
      return equations;
    }

    /** Minus twice the restricted log likelihood, but for a constant. */
    double deviance(long freedom) {
      return (double) freedom * Math.log(equations.residualSquares(0))
          + logDeterminant
          + equations.logDeterminant();
    }

    Effects effects() {
      double[] coefficients = equations.coefficients(0);
      Map<MakeModel, Effects.Effect> makeModels = new TreeMap<>();
      Map<Cohort, Effects.Effect> cohorts = new TreeMap<>();
      rowSums.forEach(
          (cohort, own) -> {
            double[] left = Objects.requireNonNull(leftToMakeModels.get(cohort.name()));
            double shared = unexplained(left, coefficients) / (left[0] + makeModelPenalty);
            double effect =
                (unexplained(own, coefficients) - own[0] * shared) / (own[0] + cohortPenalty);
            cohorts.put(cohort, new Effects.Effect((long) own[0], effect));
            makeModels.merge(
                cohort.name(),
                new Effects.Effect((long) own[0], shared),
                (some, more) -> new Effects.Effect(some.sales() + more.sales(), shared));
          });
      NavigableMap<Integer, Double> market = new TreeMap<>();
      for (int step = 0; step < months.size(); step++) {
        market.put(months.get(step), step == 0 ? 0 : coefficients[terms + step - 1]);
      }
      return new Effects(makeModels, cohorts, market);
    }

    private void eliminate(CrossProducts sums, SparseRow row, double[] group, double penalty) {
      row.clear();
      for (int column = 0; column < group.length; column++) {
        if (group[column] != 0) {
          row.add(column, group[column]);
        }
      }
      sums.add(row, -1 / (group[0] + penalty));
      logDeterminant += Math.log1p(group[0] / penalty);
    }

    private double unexplained(double[] group, double[] coefficients) {
      double left = group[response()];
      for (int column = 0; column < coefficients.length; column++) {
        left -= group[column] * coefficients[column];
      }
      return left;
    }
  }
}
