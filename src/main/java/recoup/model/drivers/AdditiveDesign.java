package recoup.model.drivers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import recoup.base.Cancellation;
import recoup.base.FitLog;
import recoup.stats.additive.AdditiveLogit;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Factor;
import recoup.stats.additive.Regressor;

/** The shrunken terms of some drivers: a curve for each number, an effect for each level, pairs. */
public final class AdditiveDesign {
  /** Ends the name of the part of a number that lies above its median. */
  public static final String UPPER = " above its median";

  private static final double TAIL = 0.002;
  private static final int PIECES = 9;

  /** First guesses at the variances, on the scale of logits. */
  private static final double MAIN = 0.1;

  private static final double PAIRS = 0.003;
  private static final double FINER = 0.001;

  /** The work grows with the fourth power of the count of numbers, so pairs have limits. */
  private static final int MOST_FOR_PAIRS = 20;

  private static final int MOST_FOR_FINER = 12;
  private static final int LEVELS_WITH_SLOPES = 6;
  private static final int ROWS_FOR_A_SLOPE = 30;

  /** Takes one observation of a row, at a place on the axis. */
  @FunctionalInterface
  public interface Observer {
    void add(int row, double axis, double response, double weight);
  }

  private final DriverRows rows;
  private final Drivers drivers;
  private final List<Regressor> numbers = new ArrayList<>();
  private final List<Factor> factors = new ArrayList<>();
  private final List<AdditiveTerm> terms = new ArrayList<>();

  /** From the rows, and values that show how the axis is spread. */
  public AdditiveDesign(DriverRows rows, Drivers drivers, double[] axis, FitLog log) {
    this.rows = rows;
    this.drivers = drivers;
    terms.add(AdditiveTerm.constant(LinearPredictor.INTERCEPT));
    for (int slot = 0; slot < drivers.all().size(); slot++) {
      Driver driver = drivers.all().get(slot);
      if (driver.numeric()) {
        double[] values = slot == drivers.axisSlot() ? axis : rows.column(slot);
        Regressor number = Regressor.of(driver.name(), slot, values, TAIL, PIECES);
        numbers.add(number);
        terms.add(
            AdditiveTerm.of(driver.name(), AdditiveTerm.Form.CURVE, number)
                .startingAt(MAIN)
                .unshrunk());
      } else {
        Factor factor = rows.factor(slot);
        factors.add(factor);
        terms.add(AdditiveTerm.levels(driver.name(), factor).startingAt(MAIN));
      }
    }
    if (numbers.size() > MOST_FOR_PAIRS) {
      log.note("With over %s numeric drivers, no pairs of them are fitted.", MOST_FOR_PAIRS);
      return;
    }
    for (int i = 0; i < numbers.size(); i++) {
      for (Regressor later : numbers.subList(i + 1, numbers.size())) {
        terms.add(pair(numbers.get(i), later).shrunk("pairs", PAIRS));
      }
    }
  }

  /** Adds pairs that bend at a median, and a slope in each number for each common level. */
  public AdditiveDesign withFinerPairs() {
    if (numbers.size() > MOST_FOR_FINER) {
      return this;
    }
    for (Regressor x : numbers) {
      Regressor upper =
          new Regressor(
              x.name() + UPPER, x.slot(), x.middle(), x.middle(), x.high(), x.unit(), x.knots());
      for (Regressor other : numbers) {
        if (other.slot() != x.slot() && x.knots().length() > 1) {
          terms.add(pair(upper, other).shrunk("bent pairs", FINER));
        }
      }
      for (Factor factor : factors.subList(0, Math.min(factors.size(), MOST_FOR_FINER))) {
        terms.add(
            AdditiveTerm.levels(factor.name() + " × " + x.name(), factor)
                .times(x)
                .shrunk("slopes by level", FINER)
                .limited(ROWS_FOR_A_SLOPE, LEVELS_WITH_SLOPES));
      }
    }
    return this;
  }

  private static AdditiveTerm pair(Regressor first, Regressor second) {
    return AdditiveTerm.levels(first.name() + " × " + second.name()).times(first, second);
  }

  /** Fits the terms. On every call, {@code observations} must give the same ones. */
  public AdditivePredictor fit(
      AdditiveLogit logit, Consumer<Observer> observations, String model, FitLog log) {
    int[][] codes = rows.codes();
    Covariates covariates = new Covariates(codes.length, codes.length + 1);
    AdditiveLogit.Outcome outcome =
        logit.fit(
            terms,
            sink -> {
              Cancellation.check();
              observations.accept(
                  (row, axis, response, weight) -> {
                    fill(covariates, row, codes);
                    covariates.setNumber(codes.length, axis);
                    sink.add(covariates, response, weight);
                  });
            });
    DriverChecks.settled(outcome.converged(), model, log);
    return new AdditivePredictor(drivers, outcome.terms());
  }

  private void fill(Covariates covariates, int row, int[][] codes) {
    for (int slot = 0; slot < codes.length; slot++) {
      double x = rows.number(row, slot);
      if (codes[slot].length > 0) {
        covariates.setLevel(slot, codes[slot][(int) x]);
      } else {
        covariates.setNumber(slot, x);
      }
    }
  }
}
