package recoup.model.riskindex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverChecks;
import recoup.model.drivers.DriverRows;
import recoup.model.drivers.Drivers;
import recoup.model.validation.PdValidation;
import recoup.stats.CrossProducts;
import recoup.stats.Logit;
import recoup.stats.NormalEquations;
import recoup.stats.SparseRow;
import recoup.stats.additive.Regressor;

/**
 * Chooses each metric's S-curve and weight, and the PD's α and β, by Fisher's scoring of a
 * penalised likelihood. The parameters are α, ln β, and for each metric its curve's midpoint, the
 * log of its steepness and the log of its weight.
 */
public final class IndexFitter {
  private static final double TAIL = 0.002;
  private static final int FIRST = 2;
  private static final int EACH = 3;
  private static final int MAX_STEPS = 300;
  private static final int MAX_HALVINGS = 30;
  private static final double SETTLED = 1e-7;
  private static final int LOANS_RANKED = 100_000;

  /** Within this, both points of a stored spec stay clear of 0 and 1. */
  private static final double STEEPEST = 30;

  /** The penalty is that of normal priors, with these means and variances. */
  private static final double[] PD_MEANS = {0, Math.log(5)};

  private static final double[] PD_VARIANCES = {1e4, 4};
  private static final double[] METRIC_MEANS = {0.5, Math.log(4), 0};
  private static final double[] METRIC_VARIANCES = {0.09, 0.25, 0.5};

  /** An index, with its AUC on the rows fitted. */
  public record Result(FittedIndex model, long defaults, double auc) {}

  private final DriverRows rows;
  private final List<Driver> drivers;
  private final List<Scale> scales;
  private final int size;

  private IndexFitter(DriverRows rows, FitLog log) {
    this.rows = rows;
    this.drivers = rows.fitted(log);
    this.scales = IntStream.range(0, drivers.size()).mapToObj(slot -> scale(slot, log)).toList();
    this.size = FIRST + EACH * drivers.size();
  }

  /** Fits rows of numeric metrics with no blanks, whose one figure is 1 for a default or else 0. */
  public static Result fit(DriverRows rows, FitLog log) {
    long defaults = IntStream.range(0, rows.size()).filter(row -> rows.figure(row, 0) == 1).count();
    if (defaults == 0 || defaults == rows.size()) {
      throw Failure.num(
          "%s among the %s, so no index can be fitted; give loans of both outcomes.",
          defaults == 0 ? "There is no default" : "There is nothing but defaults",
          Words.count(rows.size(), "loan"));
    }
    IndexFitter fitter = new IndexFitter(rows, log);
    FittedIndex model = fitter.model(fitter.climb((double) defaults / rows.size(), log));
    double auc = fitter.auc(row -> model.index().score(fitter.values(row)));
    DriverChecks.eventsForTerms("default", defaults, fitter.size, log);
    DriverChecks.ranking(auc, log);
    return new Result(model, defaults, auc);
  }

  /**
   * The ends are the 0.2th and 99.8th percentiles; the riskier is the one that defaults lean to.
   */
  private Scale scale(int slot, FitLog log) {
    Driver driver = drivers.get(slot);
    Regressor held = Regressor.of(driver.name(), slot, rows.column(slot), TAIL, 1);
    if (held.low() == held.high()) {
      throw Failure.num("The metric %s hardly varies; leave it out.", driver.name());
    }
    double auc = auc(row -> rows.number(row, slot));
    log.note(
        "A %s %s is riskier; alone it has an AUC of %.3f.",
        auc < 0.5 ? "lower" : "higher", driver.name(), Math.max(auc, 1 - auc));
    return auc < 0.5 ? new Scale(held.high(), held.low()) : new Scale(held.low(), held.high());
  }

  private double auc(IntToDoubleFunction score) {
    // Every default counts, so that a rare outcome is never missed by the sample.
    int[] some =
        IntStream.concat(
                rows.some(LOANS_RANKED).filter(row -> rows.figure(row, 0) == 0),
                IntStream.range(0, rows.size()).filter(row -> rows.figure(row, 0) == 1))
            .toArray();
    return PdValidation.auc(
        IntStream.of(some).mapToDouble(row -> rows.figure(row, 0)).toArray(),
        IntStream.of(some).mapToDouble(score).toArray());
  }

  private double[] values(int row) {
    double[] values = new double[drivers.size()];
    Arrays.setAll(values, slot -> rows.number(row, slot));
    return values;
  }

  private double[] climb(double rate, FitLog log) {
    double[] at = IntStream.range(0, size).mapToDouble(IndexFitter::mean).toArray();
    at[0] = Logit.logit(rate) - Math.exp(at[1]) / 2;
    CrossProducts sums = new CrossProducts(size + 1);
    double objective = pass(at, sums);
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      double[] step = new NormalEquations(sums, size).coefficients(0);
      double[] next = new double[size];
      double reached = Double.NaN;
      for (int halvings = 0; !(reached >= objective); halvings++) {
        if (halvings == MAX_HALVINGS) {
          return at; // no step gains more than rounding
        }
        for (int i = 0; i < size; i++) {
          next[i] = bounded(i, at[i] + Math.scalb(step[i], -halvings));
        }
        sums = new CrossProducts(size + 1);
        reached = pass(next, sums);
      }
      if (reached - objective < SETTLED * Math.sqrt(rows.size())) {
        return next;
      }
      at = next;
      objective = reached;
    }
    DriverChecks.settled(false, "The index", log);
    return at;
  }

  private static double bounded(int parameter, double x) {
    int part = parameter < FIRST ? -1 : (parameter - FIRST) % EACH;
    return part == 1 ? Math.min(x, Math.log(STEEPEST)) : x;
  }

  private static double mean(int parameter) {
    return parameter < FIRST ? PD_MEANS[parameter] : METRIC_MEANS[(parameter - FIRST) % EACH];
  }

  /** The penalised log likelihood. The sums get the equations of the next step. */
  private double pass(double[] at, CrossProducts sums) {
    SparseRow slopes = new SparseRow(size + 1);
    double objective = 0;
    for (int i = 0; i < size; i++) {
      double variance = i < FIRST ? PD_VARIANCES[i] : METRIC_VARIANCES[(i - FIRST) % EACH];
      slopes.clear();
      slopes.add(i, 1);
      slopes.add(size, mean(i) - at[i]);
      sums.add(slopes, 1 / variance);
      objective -= (at[i] - mean(i)) * (at[i] - mean(i)) / variance / 2;
    }
    FittedIndex model = model(at);
    for (int row = 0; row < rows.size(); row++) {
      double pd = Math.max(1e-12, Math.min(1 - 1e-12, linearise(model, values(row), slopes)));
      double defaulted = rows.figure(row, 0);
      slopes.add(size, (defaulted - pd) / (pd * (1 - pd)));
      sums.add(slopes, pd * (1 - pd));
      objective += Math.log(defaulted == 1 ? pd : 1 - pd);
    }
    return objective;
  }

  /** A loan's PD. {@code slopes} gets the derivatives of its logit by the parameters. */
  private static double linearise(FittedIndex model, double[] values, SparseRow slopes) {
    List<Metric> metrics = model.index().metrics();
    double score = model.index().score(values);
    double distance = Math.max(1e-9, 1 - score); // the weights add up to 1
    slopes.clear();
    slopes.add(0, 1);
    slopes.add(1, model.beta() * score);
    for (int m = 0; m < metrics.size(); m++) {
      Metric metric = metrics.get(m);
      double logit = metric.curve().a() + metric.curve().b() * metric.scaled(values[m]);
      double gap = Logit.logistic(-logit);
      double share = model.beta() * metric.weight() / distance;
      double byLogit = share * gap * gap * (1 - gap);
      slopes.add(FIRST + EACH * m, -byLogit * metric.curve().b());
      slopes.add(FIRST + EACH * m + 1, byLogit * logit);
      slopes.add(FIRST + EACH * m + 2, share * (distance * distance - gap * gap) / 2);
    }
    return model.pd(score);
  }

  private FittedIndex model(double[] at) {
    double[] logWeights =
        IntStream.range(0, drivers.size()).mapToDouble(m -> at[FIRST + EACH * m + 2]).toArray();
    double most = StatUtils.max(logWeights);
    double weights = DoubleStream.of(logWeights).map(x -> Math.exp(x - most)).sum();
    List<Metric> metrics = new ArrayList<>();
    for (int m = 0; m < drivers.size(); m++) {
      double steepness = Math.exp(at[FIRST + EACH * m + 1]);
      metrics.add(
          new Metric(
              drivers.get(m).name(),
              scales.get(m),
              new SCurve(-steepness * at[FIRST + EACH * m], steepness),
              Math.exp(logWeights[m] - most) / weights));
    }
    return new FittedIndex(
        new RiskIndex(metrics), at[0], Math.exp(at[1]), new Drivers(drivers, Optional.empty()));
  }
}
