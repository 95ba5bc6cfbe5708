package recoup.model.hedonic.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import recoup.model.hedonic.Noise;
import recoup.model.hedonic.PriceEquation;
import recoup.model.hedonic.Slots;
import recoup.model.hedonic.WearCurve;
import recoup.stats.Polyline;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.GroupedDesign;
import recoup.stats.additive.GroupedDesign.Pin;
import recoup.stats.additive.GroupedDesign.Solution;
import recoup.stats.additive.Regressor;
import recoup.stats.additive.Shape;
import recoup.stats.additive.Variances;

/**
 * Rounds of: a weighted ridge solution, each term's variance, the noise, and the weights that make
 * the errors Student's t. A stretch of the age or mileage curve that would rise is pinned level.
 */
final class Estimation {
  /** The degrees of freedom of the errors. */
  private static final double NU = 8;

  /** More rounds were no more accurate on real sales. */
  private static final int ROUNDS = 6;

  /** After these rounds a pin is never let go, so that the set of pins settles. */
  private static final int FREE_ROUNDS = 2;

  private static final double FIRST_NOISE = 0.02;

  /** No price is taken to be known to better than half a percent. */
  private static final double LEAST_NOISE = 0.005 * 0.005;

  /** A stretch of a shared curve, which may rise by {@code most} and no more. */
  record Stretch(String term, double from, double to, double most) {}

  private final SampledRows rows;
  private final HedonicTerms terms;
  private final int threads;
  private final double[] logPrices;
  private final double[] response;
  private final double[] weights;
  private final double[] robustness;
  private final double[] errors;
  private final double[][] drivers;
  private final double[][] wear;
  private List<Stretch> levelled = List.of();
  private Variances variances = Variances.GUESSED;
  private Noise noise;
  private final PriceEquation equation;

  Estimation(SampledRows rows, HedonicTerms terms, int threads) {
    int n = rows.size();
    this.rows = rows;
    this.terms = terms;
    this.threads = threads;
    this.logPrices = IntStream.range(0, n).mapToDouble(rows::logPrice).toArray();
    this.response = logPrices.clone();
    this.errors = new double[n];
    this.drivers = new double[n][];
    this.wear = new double[][] {rows.numbers(Slots.AGE), rows.numbers(Slots.MILEAGE)};
    this.noise = NoiseFitter.even(rows, FIRST_NOISE);
    // At first a price far outside the others counts for little, so that no effect forms round it.
    Regressor prices = noise.inputs().get(0);
    this.robustness =
        Arrays.stream(logPrices)
            .map(y -> 1 / (1 + Math.pow((y - prices.held(y)) / 0.5, 4)))
            .toArray();
    this.weights = Arrays.stream(robustness).map(share -> share / FIRST_NOISE).toArray();
    this.equation = estimate();
  }

  private PriceEquation estimate() {
    GroupedDesign design = new GroupedDesign(rows, terms.shared(), terms.within(), threads);
    double[] fits = new double[rows.size()];
    double[] doubts = new double[rows.size()];
    for (int round = 1; ; round++) {
      Solution solution = design.solve(response, weights, variances, pins(design));
      Variances next = solution.assess(fits, doubts);
      reweigh(fits, doubts);
      if (round == ROUNDS) {
        return new PriceEquation(solution.terms());
      }
      variances = next;
      followCurves(solution, round > FREE_ROUNDS ? levelled : List.of());
    }
  }

  /** The pins that hold the curves down, and the segments' economic terms to a mean of 0. */
  List<Pin> pins(GroupedDesign design) {
    List<Pin> pins = new ArrayList<>();
    levelled.forEach(at -> pins.add(design.rise(at.term(), at.from(), at.to(), at.most())));
    terms.centred().forEach(term -> pins.add(design.centre(term)));
    return pins;
  }

  /** Takes the tails off the response, and finds the stretches that rise, or are just held down. */
  private void followCurves(Solution solution, List<Stretch> kept) {
    List<Stretch> stretches = new ArrayList<>();
    System.arraycopy(logPrices, 0, response, 0, response.length);
    for (int slot = Slots.AGE; slot <= Slots.MILEAGE; slot++) {
      Regressor number = terms.wear(slot);
      Polyline line = solution.shape(number.name()).line();
      WearCurve curve = new WearCurve(slot, line, number.middle());
      for (int row = 0; row < response.length; row++) {
        response[row] -= curve.tail(wear[slot][row]);
      }
      for (int i = 1; i < line.xs().length(); i++) {
        double from = line.xs().get(i - 1);
        double to = line.xs().get(i);
        double most = -WearCurve.LEAST_FALL * (to - from) / number.unit();
        stretches.add(new Stretch(number.name(), from, to, most));
      }
    }
    stretches.add(new Stretch(Slots.NUMBERS.get(Slots.FALSE_ODOMETER), 0, 1, 0));
    stretches.removeIf(
        at -> {
          Shape shape = solution.shape(at.term());
          return !kept.contains(at) && shape.at(at.to()) - shape.at(at.from()) <= at.most();
        });
    levelled = stretches;
  }

  /** From a solution: each row's leave-one-out error, then the noise, and then the weights. */
  private void reweigh(double[] fits, double[] doubts) {
    double[] squares = new double[fits.length];
    double[] unexplained = new double[fits.length];
    Covariates row = rows.blank();
    for (int i = 0; i < fits.length; i++) {
      rows.read(i, row);
      double residual = response[i] - fits[i];
      unexplained[i] = Math.max(1e-3, 1 - weights[i] * doubts[i]);
      errors[i] = residual / unexplained[i];
      squares[i] = LEAST_NOISE + robustness[i] * residual * errors[i];
      double usual = Math.log(rows.all().price(row.level(Slots.MODEL)));
      drivers[i] = noise.drivers(row, logPrices[i] - errors[i], usual);
    }
    noise = NoiseFitter.improved(noise, drivers, squares, unexplained);
    for (int i = 0; i < fits.length; i++) {
      double variance = noise.variance(drivers[i]);
      robustness[i] = robustness(response[i] - fits[i], doubts[i], variance);
      weights[i] = robustness[i] / variance;
    }
  }

  /** The share of its full weight that a row keeps under Student's t. */
  static double robustness(double residual, double doubt, double noise) {
    return (NU + 1) / (NU + (residual * residual + doubt) / noise);
  }

  PriceEquation equation() {
    return equation;
  }

  Noise noise() {
    return noise;
  }

  Variances variances() {
    return variances;
  }

  List<Stretch> levelled() {
    return levelled;
  }

  /** Each sampled row's error in log price, had the fit not seen it. */
  double[] errors() {
    return errors.clone();
  }

  /** The same errors in units of their expected size, as a forecast works that out; rising. */
  double[] standardisedErrors() {
    Covariates row = rows.blank();
    double[] standard = new double[errors.length];
    for (int i = 0; i < errors.length; i++) {
      rows.read(i, row);
      double variance = noise.variance(drivers[i]);
      standard[i] = errors[i] / Math.sqrt(variance + equation.doubt(row, variance, 1));
    }
    Arrays.sort(standard);
    return standard;
  }
}
