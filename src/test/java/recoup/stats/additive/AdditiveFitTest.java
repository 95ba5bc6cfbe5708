package recoup.stats.additive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import recoup.stats.Logit;
import recoup.stats.additive.AdditiveTerm.Form;

/**
 * The dense solutions here are Commons Math's, of a design written out column by column, in which a
 * walk is a sum of steps.
 */
class AdditiveFitTest {
  private static final int GROUPS = 6;
  private static final int PER_GROUP = 60;
  private static final int SELLERS = 110; // more columns than one panel of the elimination
  private static final double[] MONTHS = {0, 1, 3, 4, 8};

  private final Factor group = factor("group", 0, GROUPS);
  private final Factor trim = factor("trim", 1, 3);
  private final Factor seller = factor("seller", 2, SELLERS);
  private final Regressor x = new Regressor("x", 0, -2, 0, 2, 1, ImmutableDoubleArray.of(-1, 0.5));
  private final Regressor month = Regressor.steps("month", 1, MONTHS);
  private final List<Covariates> rows = new ArrayList<>();
  private final double[] response = new double[GROUPS * PER_GROUP];
  private final double[] weights = new double[response.length];

  private record DenseColumn(String term, double variance, ToDoubleFunction<Covariates> value) {}

  AdditiveFitTest() {
    Random random = new Random(3);
    for (int i = 0; i < response.length; i++) {
      Covariates row = new Covariates(3, 2);
      row.setLevel(0, i / PER_GROUP);
      row.setLevel(1, random.nextInt(3));
      row.setLevel(2, i % SELLERS);
      row.setNumber(0, 4 * random.nextDouble() - 2);
      row.setNumber(1, MONTHS[random.nextInt(MONTHS.length)]);
      rows.add(row);
      response[i] =
          Math.sin(row.number(0)) + 0.1 * row.level(0) * row.level(1) + 0.2 * random.nextGaussian();
      weights[i] = 10 + 30 * random.nextDouble();
    }
  }

  @Test
  void equalsADenseSolutionAtTheSameVariances() {
    List<DenseColumn> columns = denseColumns();
    RealMatrix design =
        MatrixUtils.createRealMatrix(
            rows.stream()
                .map(
                    row ->
                        columns.stream().mapToDouble(c -> c.value().applyAsDouble(row)).toArray())
                .toArray(double[][]::new));
    RealMatrix weighted =
        design.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(weights));
    RealMatrix prior =
        MatrixUtils.createRealDiagonalMatrix(
            columns.stream().mapToDouble(c -> 1 / c.variance()).toArray());
    RealMatrix cover =
        new LUDecomposition(weighted.multiply(design).add(prior)).getSolver().getInverse();
    double[] beta = cover.operate(weighted.operate(response));

    GroupedDesign.Solution solution = solve(1, false);
    double[] fits = new double[rows.size()];
    double[] doubts = new double[rows.size()];
    solution.assess(fits, doubts);

    for (FittedTerm term : solution.terms()) {
      int[] own =
          IntStream.range(0, beta.length)
              .filter(j -> columns.get(j).term().equals(term.term().name()))
              .toArray();
      for (int i = 0; i < rows.size(); i++) {
        double[] entries = design.getRow(i);
        assertThat(term.value(rows.get(i)))
            .as(term.term().name())
            .isCloseTo(
                IntStream.of(own).mapToDouble(j -> entries[j] * beta[j]).sum(), within(1e-8));
      }
      assertThat(term.freedom())
          .isCloseTo(
              IntStream.of(own)
                  .mapToDouble(j -> 1 - cover.getEntry(j, j) * prior.getEntry(j, j))
                  .sum(),
              within(1e-8));
    }
    for (int i = 0; i < rows.size(); i++) {
      assertThat(fits[i])
          .isCloseTo(design.getRowVector(i).dotProduct(new ArrayRealVector(beta)), within(1e-8));
      assertThat(doubts[i])
          .isCloseTo(
              cover.operate(design.getRowVector(i)).dotProduct(design.getRowVector(i)),
              within(1e-8));
    }
  }

  @Test
  void threadsChangeNoDigit() {
    List<FittedTerm> one = solve(1, false).terms();
    List<FittedTerm> three = solve(3, false).terms();
    assertThat(three.stream().map(FittedTerm::shapes).toList())
        .isEqualTo(one.stream().map(FittedTerm::shapes).toList());
  }

  @Test
  void aPinHoldsAStretchLevel() {
    Shape free = solve(1, false).shape("x");
    Shape pinned = solve(1, true).shape("x");
    assertThat(free.at(0.5) - free.at(-1)).isGreaterThan(1);
    assertThat(pinned.at(0.5) - pinned.at(-1)).isCloseTo(0, within(1e-4));
  }

  /** The truth is that of the simulation: group effects with a deviation of 0.3, and no trim's. */
  @Test
  void theLogitFindsTheCurveAndEachTermsVariance() {
    Factor many = factor("group", 0, 100);
    double[] effects =
        new Random(1).doubles(100).map(u -> 0.3 * Math.sqrt(12) * (u - 0.5)).toArray();
    AdditiveLogit.Outcome fit =
        AdditiveLogit.BINARY.fit(
            List.of(
                AdditiveTerm.constant("intercept"),
                AdditiveTerm.of("x", Form.CURVE, x).unshrunk().startingAt(0.1),
                AdditiveTerm.levels("group", many).startingAt(1),
                AdditiveTerm.levels("trim", trim).startingAt(0.1)),
            sink -> {
              Random random = new Random(2);
              Covariates row = new Covariates(2, 1);
              for (int i = 0; i < 30_000; i++) {
                row.setLevel(0, i % 100);
                row.setLevel(1, i % 3);
                row.setNumber(0, 4 * random.nextDouble() - 2);
                double logit = -1 + Math.max(0, row.number(0) - 0.5) + effects[i % 100];
                sink.add(row, random.nextDouble() < Logit.logistic(logit) ? 1 : 0, 1);
              }
            });
    Shape curve = fit.terms().get(1).shapes().get(0L);
    assertThat(fit.converged()).isTrue();
    assertThat(curve.at(2)).isCloseTo(1.5, within(0.15));
    assertThat(curve.at(-2)).isCloseTo(0, within(0.15));
    assertThat(fit.terms().get(2).deviation()).isCloseTo(0.3, within(0.05));
    assertThat(fit.terms().get(3).deviation()).isLessThan(0.06);
  }

  private GroupedDesign.Solution solve(int threads, boolean pinned) {
    GroupedDesign design =
        new GroupedDesign(
            new InGroups(),
            List.of(
                AdditiveTerm.constant("1"),
                AdditiveTerm.of("x", Form.CURVE, x).unshrunk(),
                AdditiveTerm.levels("seller", seller).startingAt(0.01),
                AdditiveTerm.of("market", Form.WALK_BACK, month).startingAt(0.003)),
            List.of(
                AdditiveTerm.levels("group x trim", group, trim).startingAt(0.05),
                AdditiveTerm.levels("group x x", group).times(x).startingAt(0.02),
                AdditiveTerm.of("group market", Form.WALK_BACK, month, group).startingAt(0.001)),
            threads);
    return design.solve(
        response,
        weights,
        new Variances(Map.of("x bends", 0.4)),
        pinned ? List.of(design.rise("x", -1, 0.5, 0)) : List.of());
  }

  private List<DenseColumn> denseColumns() {
    List<DenseColumn> all = new ArrayList<>();
    all.add(new DenseColumn("1", 1e6, row -> 1));
    all.add(new DenseColumn("x", 1e6, row -> row.number(0)));
    all.add(new DenseColumn("x", 0.4, row -> Math.max(0, -1 - row.number(0))));
    all.add(new DenseColumn("x", 0.4, row -> Math.max(0, row.number(0) - 0.5)));
    IntStream.range(0, SELLERS)
        .forEach(s -> all.add(new DenseColumn("seller", 0.01, row -> row.level(2) == s ? 1 : 0)));
    for (int k = 1; k < MONTHS.length; k++) {
      double step = MONTHS[k];
      double span = step - MONTHS[k - 1];
      all.add(new DenseColumn("market", 0.003 * span, row -> row.number(1) < step ? 1 : 0));
      IntStream.range(0, GROUPS)
          .forEach(
              g ->
                  all.add(
                      new DenseColumn(
                          "group market",
                          0.001 * span,
                          row -> row.level(0) == g && row.number(1) < step ? 1 : 0)));
    }
    for (int each = 0; each < GROUPS; each++) {
      int g = each;
      all.add(new DenseColumn("group x x", 0.02, row -> row.level(0) == g ? row.number(0) : 0));
      IntStream.range(0, 3)
          .forEach(
              t ->
                  all.add(
                      new DenseColumn(
                          "group x trim",
                          0.05,
                          row -> row.level(0) == g && row.level(1) == t ? 1 : 0)));
    }
    return all;
  }

  private static Factor factor(String name, int slot, int levels) {
    return new Factor(name, slot, IntStream.range(0, levels).mapToObj(i -> "level " + i).toList());
  }

  private final class InGroups implements GroupedRows {
    @Override
    public int groups() {
      return GROUPS;
    }

    @Override
    public int start(int number) {
      return number * PER_GROUP;
    }

    @Override
    public Covariates blank() {
      return new Covariates(3, 2);
    }

    @Override
    public void read(int row, Covariates into) {
      IntStream.range(0, 3).forEach(slot -> into.setLevel(slot, rows.get(row).level(slot)));
      IntStream.range(0, 2).forEach(slot -> into.setNumber(slot, rows.get(row).number(slot)));
    }
  }
}
