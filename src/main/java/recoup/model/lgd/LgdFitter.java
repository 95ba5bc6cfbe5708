package recoup.model.lgd;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import recoup.base.Failure;
import recoup.base.FitChecks;
import recoup.base.FitLog;
import recoup.base.InOrder;
import recoup.base.Words;
import recoup.model.drivers.AdditiveDesign;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverChecks;
import recoup.model.drivers.DriverRows;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.LinearDesign;
import recoup.model.drivers.Predictor;
import recoup.stats.ErrorMeasures;
import recoup.stats.LogitFitter;
import recoup.stats.LogitSums;
import recoup.stats.Regression;
import recoup.stats.SparseRow;
import recoup.stats.additive.AdditiveLogit;

/** Fits an {@link LgdModel}, and checks it against its own rows. */
public final class LgdFitter {
  private static final int LOANS_FOR_THE_CURVE = 1000;
  private static final int LOANS_FOR_DECILES = 50_000;
  private static final int CURVE_POINTS = 10;

  /** A fall of the mean LGD, or a gap between the means, that is worth a warning. */
  private static final double NOTABLE = 0.02;

  /**
   * A model with the weighted mean of its LGDs, and their unweighted errors, on the rows fitted.
   */
  public record Result(LgdModel model, double meanFitted, ErrorMeasures errors) {}

  /** What one logit is fitted to. */
  private enum Target {
    LGD("The model of the LGD"),
    ANY_LOSS("The model of the chance of a loss"),
    POSITIVE_LGD("The model of the size of a loss");

    private final String title;

    Target(String title) {
      this.title = title;
    }
  }

  private final Losses losses;
  private final DriverRows rows;
  private final Drivers drivers;
  private final boolean linear;
  private final FitLog log;

  private LgdFitter(Losses losses, boolean usesLtv, boolean linear, FitLog log) {
    this.losses = losses;
    this.rows = losses.rows();
    List<Driver> named = rows.fitted(log);
    this.drivers =
        new Drivers(
            named,
            usesLtv
                ? Optional.of(rows.fitted(Driver.of("ltv", true, ""), named.size(), log))
                : Optional.empty());
    this.linear = linear;
    this.log = log;
  }

  public static Result fit(
      Losses losses, boolean usesLtv, LgdMethod method, boolean linear, FitLog log) {
    if (IntStream.range(0, losses.size()).allMatch(row -> losses.lgd(row) == losses.lgd(0))) {
      throw Failure.num(
          "The loss is %s in every row, once held to [0, 1], so there is nothing to fit; check its"
              + " column.",
          losses.lgd(0));
    }
    if (losses.below() + losses.above() > 0) {
      log.note(
          "Losses were held to [0, 1]: %s below 0, and %s above 1.",
          Words.count(losses.below(), "row"), Words.count(losses.above(), "row"));
    }
    LgdFitter fitter = new LgdFitter(losses, usesLtv, linear, log);
    return fitter.checked(fitter.model(method));
  }

  private LgdModel model(LgdMethod method) {
    if (method != LgdMethod.FRACTIONAL && count(lgd -> lgd > 0 && lgd < 1) == 0) {
      throw Failure.num(
          "Every loss is 0 or 1, and the method %s needs some between; use method=fractional.",
          method.label());
    }
    Optional<Predictor> chance = Optional.empty();
    if (method == LgdMethod.TWOSTAGE) {
      long none = count(lgd -> lgd == 0);
      if (none == 0) {
        log.note("Every loan lost something, so the chance of a loss is 1.");
      } else {
        chance = Optional.of(logit(Target.ANY_LOSS));
        String rarer = 2 * none < losses.size() ? "full repayment" : "loss case";
        DriverChecks.eventsForTerms(
            rarer, Math.min(none, losses.size() - none), chance.get().freedom(), log);
      }
    }
    Predictor size =
        switch (method) {
          case FRACTIONAL -> logit(Target.LGD);
          case TWOSTAGE -> logit(Target.POSITIVE_LGD);
          case TOBIT -> Tobit.fit(losses, new LinearDesign(rows, drivers, true), log);
          case BETA -> BetaRegression.fit(losses, new LinearDesign(rows, drivers, true), log);
        };
    return new LgdModel(method, drivers, size, chance);
  }

  private long count(DoublePredicate test) {
    return IntStream.range(0, losses.size()).mapToDouble(losses::lgd).filter(test).count();
  }

  private Predictor logit(Target target) {
    boolean binary = target == Target.ANY_LOSS;
    if (!linear) {
      return new AdditiveDesign(rows, drivers, rows.column(drivers.axisSlot()), log)
          .withFinerPairs()
          .fit(
              binary ? AdditiveLogit.BINARY : AdditiveLogit.FRACTIONAL,
              observer -> replay(target, 0, losses.size(), observer),
              target.title,
              log);
    }
    LinearDesign design = new LinearDesign(rows, drivers, true);
    LogitFitter.Result result =
        (binary ? LogitFitter.BINARY : LogitFitter.FRACTIONAL)
            .fit(
                design.terms(),
                sums ->
                    InOrder.inBlocks(
                        losses.size(),
                        (from, to) -> sum(target, design, from, to, sums.part()),
                        sums::merge));
    DriverChecks.settled(result.converged(), target.title, log);
    Regression fitted = result.regression();
    return design.predictor(fitted.coefficients(), fitted.covariance(), List.of(), log);
  }

  private LogitSums sum(Target target, LinearDesign design, int from, int to, LogitSums sums) {
    SparseRow entries = design.newRow();
    replay(
        target,
        from,
        to,
        (row, ltv, y, weight) -> sums.add(design.encode(row, entries), y, weight));
    return sums;
  }

  private void replay(Target target, int from, int to, AdditiveDesign.Observer observer) {
    for (int row = from; row < to; row++) {
      double lgd = losses.lgd(row);
      if (lgd > 0 || target != Target.POSITIVE_LGD) {
        double response = target == Target.ANY_LOSS ? Math.ceil(lgd) : lgd;
        observer.add(row, rows.axis(row), response, losses.weight(row));
      }
    }
  }

  private Result checked(LgdModel model) {
    ErrorMeasures errors = new ErrorMeasures();
    DoubleBuffer lgds = DoubleBuffer.allocate(losses.size());
    InOrder.inBlocks(losses.size(), (from, to) -> fitted(model, from, to), lgds::put);
    double mean = 0;
    for (int row = 0; row < losses.size(); row++) {
      double fitted = lgds.get(row);
      errors.add(losses.lgd(row), fitted);
      mean += losses.weight(row) * fitted / losses.size();
    }
    long used = model.chance().isPresent() ? count(lgd -> lgd > 0) : losses.size();
    FitChecks.rowsForTerms(log, "The model", used, Math.round(model.size().freedom()));
    if (!drivers.all().isEmpty()) {
      FitChecks.explained(log, "The model", errors.r2().orElse(Double.NaN));
    }
    if (Math.abs(mean - losses.mean()) > NOTABLE) {
      log.warn(
          "The mean LGD fitted is %.3f, but the actual mean is %.3f, so this method's distribution"
              + " does not suit these losses. The method fractional always matches their mean.",
          mean, losses.mean());
    }
    if (model.usesLtv()) {
      warnOfFall(model);
    }
    return new Result(model, mean, errors);
  }

  private double[] fitted(LgdModel model, int from, int to) {
    double[] lgds = new double[to - from];
    for (int row = from; row < to; row++) {
      lgds[row - from] = model.curve(rows.values(row)).at(rows.axis(row));
    }
    return lgds;
  }

  /** Follows the mean LGD of some loans as all are given each decile's middle LTV in turn. */
  private void warnOfFall(LgdModel model) {
    List<LossCurve> curves =
        rows.some(LOANS_FOR_THE_CURVE).mapToObj(row -> model.curve(rows.values(row))).toList();
    Percentile ltvs = new Percentile();
    ltvs.setData(
        rows.some(LOANS_FOR_DECILES).mapToDouble(rows::axis).filter(Double::isFinite).toArray());
    double[] at = new double[CURVE_POINTS];
    double[] lgd = new double[CURVE_POINTS];
    int peak = 0;
    for (int i = 0; i < CURVE_POINTS; i++) {
      double ltv = ltvs.evaluate(100 * (i + 0.5) / CURVE_POINTS);
      at[i] = ltv;
      lgd[i] = curves.stream().mapToDouble(curve -> curve.at(ltv)).average().orElseThrow();
      peak = lgd[i] > lgd[peak] ? i : peak;
      if (lgd[peak] - lgd[i] > NOTABLE || (i == CURVE_POINTS - 1 && lgd[i] < lgd[0])) {
        log.warn(
            "The LGD falls as LTV rises, from %.3f at an LTV of %.2f to %.3f at %.2f, so a fall in"
                + " collateral values would lower the loss. Check that the loss is not a recovery"
                + " rate, and that the LTV is the one at default.",
            lgd[peak], at[peak], lgd[i], ltv);
        return;
      }
    }
  }
}
