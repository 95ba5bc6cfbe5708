package recoup.kinds.chain;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.TestSplit;
import recoup.model.chain.ChainSettings;
import recoup.model.chain.Ledger;
import recoup.model.chain.Stage;
import recoup.model.chargeoff.ChargeOffFitter;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryCase;
import recoup.model.panel.Loan;
import recoup.stats.Logit;
import recoup.stats.LogitFitter;
import recoup.stats.RegressionTree;
import recoup.stats.SparseRow;

/**
 * Another method for each of the chain's three models, fitted to the same rows and targets.
 *
 * @param learned the rows that the chain was fitted to, and {@code tested} those held out
 */
record ChainRivals(
    Ledger ledger, ChainSettings settings, List<Ledger.Pair> learned, List<Ledger.Pair> tested) {

  /** The split, whose rows tested must be these in the same order, with the rivals added. */
  TestSplit addTo(TestSplit split) {
    TestSplit first = against(split, Stage.PERFORMING, "a regression tree", this::tree);
    TestSplit second = against(first, Stage.DEFAULT, "a fractional regression", this::fractional);
    return against(
        second,
        Stage.CHARGED_OFF,
        ChargeOffExaminer.rival(settings.hazard().ceiling()),
        this::otherCeiling);
  }

  private TestSplit against(
      TestSplit split,
      Stage stage,
      String name,
      Function<List<Ledger.Pair>, ToDoubleFunction<Ledger.Pair>> method) {
    List<Ledger.Pair> rows = learned.stream().filter(pair -> pair.stage() == stage).toList();
    return rows.isEmpty()
        ? split
        : split.against(name, () -> forecasts(split, stage, method.apply(rows)));
  }

  /** A rival has no forecast for the rows of the other two models. */
  private List<Case> forecasts(TestSplit split, Stage stage, ToDoubleFunction<Ledger.Pair> rival) {
    return Streams.zip(
            split.tested().stream(),
            tested.stream(),
            (row, pair) ->
                row.forecastBy(
                    () ->
                        Prediction.of(
                            pair.stage() == stage ? rival.applyAsDouble(pair) : Double.NaN,
                            List.of())))
        .toList();
  }

  private ToDoubleFunction<Ledger.Pair> tree(List<Ledger.Pair> rows) {
    List<double[]> inputs = rows.stream().map(this::inputs).toList();
    RegressionTree tree =
        RegressionTree.grow(
            IntStream.range(0, inputs.get(0).length)
                .mapToObj(j -> inputs.stream().mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new),
            rows.stream().mapToDouble(Ledger.Pair::target).toArray(),
            settings.maxDepth(),
            settings.minLeaf());
    return pair -> tree.predict(inputs(pair));
  }

  /** Papke and Wooldridge's regression, which needs its targets held between 0 and 1. */
  private ToDoubleFunction<Ledger.Pair> fractional(List<Ledger.Pair> rows) {
    List<double[]> inputs = rows.stream().map(this::inputs).toList();
    int size = 1 + inputs.get(0).length;
    SparseRow row = new SparseRow(size + 1);
    LogitFitter.Result fit =
        LogitFitter.FRACTIONAL.fit(
            IntStream.range(0, size).mapToObj(String::valueOf).toList(),
            sums -> {
              for (int i = 0; i < rows.size(); i++) {
                sums.add(fill(row, inputs.get(i)), Math.max(0, Math.min(1, rows.get(i).target())));
              }
            });
    if (!fit.converged()) {
      throw Failure.num("It did not converge.");
    }
    double[] coefficients = fit.regression().coefficients().toArray();
    return pair -> Logit.logistic(fill(new SparseRow(size), inputs(pair)).dot(coefficients));
  }

  private static SparseRow fill(SparseRow row, double[] inputs) {
    row.clear();
    row.add(0, 1);
    for (int j = 0; j < inputs.length; j++) {
      row.add(j + 1, inputs[j]);
    }
    return row;
  }

  private ToDoubleFunction<Ledger.Pair> otherCeiling(List<Ledger.Pair> rows) {
    ChargeOffModel model =
        new ChargeOffFitter(settings.hazard().inputs(), !settings.hazard().ceiling())
            .fit(
                rows.stream().map(ChainRivals::recovery).toList(),
                ledger.model().terms(),
                new FitLog())
            .model();
    return pair -> model.lgdSoFar(recovery(pair), ledger.model().terms());
  }

  private static RecoveryCase recovery(Ledger.Pair pair) {
    return new RecoveryCase(
        pair.account(),
        pair.monthsInState(),
        pair.monthsObserved(),
        pair.loan().monthsEarlier(pair.monthsInState()),
        pair.target());
  }

  /** The months in the state, which are 0 for a performing loan, and then the loan's inputs. */
  private double[] inputs(Ledger.Pair pair) {
    Loan loan = pair.loan();
    return DoubleStream.concat(
            DoubleStream.of(pair.monthsInState()),
            ledger.panel().inputs().stream().mapToDouble(loan::get))
        .toArray();
  }
}
