package recoup.model.residual.fit;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import recoup.model.residual.Effects;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;
import recoup.stats.CrossProducts;
import recoup.stats.Expansion;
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
  private final List<Cohort> cohortOfCode;

  /** The sum of each cohort's rows, response and all. Column 0 counts the sales. */
  private final Map<Cohort, double[]> rowSums = new LinkedHashMap<>();

  PenalisedBlocks(int terms, NavigableSet<Integer> months, List<Cohort> cohortOfCode) {
    this.terms = terms;
    this.months = List.copyOf(months);
    this.cohortOfCode = cohortOfCode;
    cohortOfCode.stream()
        .filter(cohort -> !cohort.name().isBlank())
        .forEach(cohort -> rowSums.put(cohort, new double[response() + 1]));
  }

  int marketColumns() {
    return months.size() - 1;
  }

  /**
   * Gives a month's expansion the column of its market level, and adds the sum of each cohort's
   * short rows. The first month's level is 0.
   */
  void addMonth(int month, Expansion expansion, Map<Integer, double[]> shortSums) {
    int step = Collections.binarySearch(months, month);
    if (step > 0) {
      expansion.set(terms + step - 1, 0, 1);
    }
    shortSums.forEach(
        (code, shortSum) -> {
          double[] sum = rowSums.get(cohortOfCode.get(code));
          if (sum != null) {
            expansion.add(shortSum, sum);
          }
        });
  }

  /**
   * The joint fit under any penalties, in the order of {@link Penalties#NAMES}. A search moves one
   * at a time, so the costly elimination of the cohorts is kept for their last few penalties.
   */
  Function<List<Double>, Solution> with(CrossProducts plain) {
    LoadingCache<Double, WithoutCohorts> kept =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(3)
            .build(CacheLoader.from(penalty -> new WithoutCohorts(plain, penalty)));
    return penalties ->
        new Solution(kept.getUnchecked(penalties.get(1)), penalties.get(0), penalties.get(2));
  }

  private int response() {
    return terms + marketColumns();
  }

  /** Takes a group's effect out of the sums, and returns its share of the log determinant. */
  private static double eliminate(CrossProducts sums, double[] group, double penalty) {
    SparseRow row = new SparseRow(group.length);
    for (int column = 0; column < group.length; column++) {
      if (group[column] != 0) {
        row.add(column, group[column]);
      }
    }
    sums.add(row, -1 / (group[0] + penalty));
    return Math.log1p(group[0] / penalty);
  }

  /** The sums once the cohorts' effects are eliminated. */
  private final class WithoutCohorts {
    private final double penalty;
    private final CrossProducts sums;
    private final Map<MakeModel, double[]> leftToMakeModels = new HashMap<>();
    private double logDeterminant;

    WithoutCohorts(CrossProducts plain, double penalty) {
      this.penalty = penalty;
      this.sums = plain.copy();
      rowSums.forEach(
          (key, own) -> {
            logDeterminant += eliminate(sums, own, penalty);
            double[] left =
                leftToMakeModels.computeIfAbsent(key.name(), any -> new double[own.length]);
            double share = penalty / (own[0] + penalty);
            Arrays.setAll(left, column -> left[column] + share * own[column]);
          });
    }
  }

  /** The joint fit under one choice of penalties. */
  final class Solution {
    private final double makeModelPenalty;
    private final double cohortPenalty;
    private final Map<MakeModel, double[]> leftToMakeModels;
    private final NormalEquations equations;
    private double logDeterminant;

    private Solution(WithoutCohorts start, double makeModel, double market) {
      this.makeModelPenalty = makeModel;
      this.cohortPenalty = start.penalty;
      this.leftToMakeModels = start.leftToMakeModels;
      this.logDeterminant = start.logDeterminant;
      CrossProducts sums = start.sums.copy();
      leftToMakeModels.values().forEach(left -> logDeterminant += eliminate(sums, left, makeModel));
      SparseRow row = new SparseRow(2);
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

    private double unexplained(double[] group, double[] coefficients) {
      double left = group[response()];
      for (int column = 0; column < coefficients.length; column++) {
        left -= group[column] * coefficients[column];
      }
      return left;
    }
  }
}
