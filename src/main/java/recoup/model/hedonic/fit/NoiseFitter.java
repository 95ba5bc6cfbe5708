package recoup.model.hedonic.fit;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import recoup.model.hedonic.Noise;
import recoup.model.hedonic.Slots;
import recoup.model.vehicle.Trait;
import recoup.stats.additive.Regressor;

/** Fits the {@link Noise} to squared errors, by a gamma regression with a log link. */
final class NoiseFitter {
  private static final double TAIL = 0.01;
  private static final int STEPS = 4;
  private static final int SIZE = Noise.NAMES.size();
  private static final int CONSTANT = Noise.NAMES.indexOf("constant");

  /** Each slope is drawn to 0 as by so many rows, so that a small table has even noise. */
  private static final double RIDGE = 10;

  private NoiseFitter() {}

  /** The same variance for every sale, to start from. */
  static Noise even(SampledRows rows, double variance) {
    SaleCovariates all = rows.all();
    double[] prices = IntStream.range(0, rows.size()).mapToDouble(rows::logPrice).toArray();
    double[] usual =
        IntStream.range(0, rows.size())
            .mapToDouble(row -> Math.log(all.price(all.sales().model(rows.source(row)))))
            .toArray();
    List<Regressor> inputs = new ArrayList<>();
    inputs.add(Regressor.of("log price", -1, prices, TAIL, 1));
    inputs.add(Regressor.of("log of the model's price", -1, usual, TAIL, 1));
    for (int slot : List.of(Slots.AGE, Slots.MILEAGE)) {
      inputs.add(Regressor.of(Slots.NUMBERS.get(slot), slot, rows.numbers(slot), TAIL, 1));
    }
    List<Trait> traits = all.sales().traits();
    int condition = Slots.place(Trait.CONDITION, traits);
    if (condition >= 0 && traits.get(condition).numeric()) {
      int slot = Slots.numberOf(condition);
      inputs.add(Regressor.of(Trait.CONDITION, slot, rows.numbers(slot), TAIL, 1));
    }
    double[] coefficients = new double[SIZE];
    coefficients[CONSTANT] = Math.log(variance);
    return new Noise(inputs, ImmutableDoubleArray.copyOf(coefficients));
  }

  /** A few steps of Fisher scoring, in which a coefficient that may not be negative stops at 0. */
  static Noise improved(Noise noise, double[][] drivers, double[] squares, double[] weights) {
    double[][] information = new double[SIZE][SIZE];
    for (int row = 0; row < drivers.length; row++) {
      for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
          information[i][j] += weights[row] * drivers[row][i] * drivers[row][j];
        }
      }
    }
    Noise better = noise;
    for (int step = 0; step < STEPS; step++) {
      double[] gamma = better.coefficients().toArray();
      double[] score = new double[SIZE];
      for (int row = 0; row < drivers.length; row++) {
        double surprise = weights[row] * (squares[row] / better.variance(drivers[row]) - 1);
        for (int i = 0; i < SIZE; i++) {
          score[i] += surprise * drivers[row][i];
        }
      }
      RealVector move = move(information, score, gamma);
      for (int i = 0; i < SIZE; i++) {
        gamma[i] += move.getEntry(i) / Math.max(1, move.getLInfNorm());
      }
      better = new Noise(noise.inputs(), ImmutableDoubleArray.copyOf(gamma));
    }
    return better;
  }

  private static RealVector move(double[][] information, double[] score, double[] gamma) {
    Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(information);
    RealVector right = new ArrayRealVector(score);
    for (int i = 0; i < SIZE; i++) {
      matrix.addToEntry(i, i, i == CONSTANT ? 1e-3 : RIDGE);
      right.addToEntry(i, i == CONSTANT ? 0 : -RIDGE * gamma[i]);
    }
    for (int stopped = 0; ; stopped++) {
      RealVector move = new LUDecomposition(matrix).getSolver().solve(right);
      int lowest = 0;
      for (int i = 1; i < Noise.RISING; i++) {
        lowest = gamma[i] + move.getEntry(i) < gamma[lowest] + move.getEntry(lowest) ? i : lowest;
      }
      if (stopped == Noise.RISING || gamma[lowest] + move.getEntry(lowest) > -1e-12) {
        IntStream.range(0, Noise.RISING)
            .forEach(i -> move.setEntry(i, Math.max(-gamma[i], move.getEntry(i))));
        return move;
      }
      matrix.setRow(lowest, new double[SIZE]);
      matrix.setEntry(lowest, lowest, 1);
      right.setEntry(lowest, -gamma[lowest]);
    }
  }
}
