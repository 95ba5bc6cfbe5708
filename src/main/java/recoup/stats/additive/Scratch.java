package recoup.stats.additive;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;

/**
 * Lends square matrices to work in, since a new one for each step would cost more than the step.
 */
final class Scratch {
  private final Deque<double[][]> spare = new ConcurrentLinkedDeque<>();

  /** Lends one of at least this size, which holds whatever was left in it. */
  <R> R with(int size, Function<double[][], R> work) {
    double[][] found = spare.poll();
    double[][] matrix = found != null && found.length >= size ? found : new double[size][size];
    R result = work.apply(matrix);
    spare.push(matrix);
    return result;
  }
}
