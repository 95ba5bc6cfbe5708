package recoup.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Grows a tree. Each input is sorted once, and a node is the same stretch of every order. */
final class TreeGrower {
  /** Gains closer than this share of the node's sum of squares are equal but for rounding. */
  private static final double TIE = 1e-12;

  /** Inputs or responses closer than this are the same but for rounding. */
  private static final double SAME = 1e-9;

  private final double[][] columns;
  private final double[] y;
  private final int minLeaf;
  private final int[][] orders;
  private final int[] spare;

  TreeGrower(double[][] columns, double[] y, int minLeaf) {
    this.columns = columns;
    this.y = y;
    this.minLeaf = minLeaf;
    this.orders = Arrays.stream(columns).map(TreeGrower::order).toArray(int[][]::new);
    this.spare = new int[y.length];
  }

  /** The tree of the rows from {@code from} up to {@code to}. */
  RegressionTree grow(int from, int to, int depth) {
    int n = to - from;
    double mean = Arrays.stream(orders[0], from, to).mapToDouble(row -> y[row]).sum() / n;
    double squares =
        Arrays.stream(orders[0], from, to).mapToDouble(row -> Math.pow(y[row] - mean, 2)).sum();
    int bestInput = -1;
    int bestEnd = 0;
    double bestGain = 0;
    for (int input = 0; depth > 0 && squares > n * SAME * SAME && input < columns.length; input++) {
      int[] order = orders[input];
      double sum = 0;
      for (int end = from + 1; end <= to - minLeaf; end++) {
        sum += y[order[end - 1]] - mean;
        int left = end - from;
        double gain = sum * sum * n / ((double) left * (n - left));
        if (left >= minLeaf
            && gain > bestGain + TIE * squares
            && columns[input][order[end]] > columns[input][order[end - 1]] + SAME) {
          bestInput = input;
          bestEnd = end;
          bestGain = gain;
        }
      }
    }
    if (bestInput < 0) {
      return new RegressionTree(n, mean, Optional.empty());
    }
    double[] x = columns[bestInput];
    double threshold = (x[orders[bestInput][bestEnd - 1]] + x[orders[bestInput][bestEnd]]) / 2;
    for (int[] order : orders) {
      partition(order, from, to, x, threshold);
    }
    RegressionTree left = grow(from, bestEnd, depth - 1);
    RegressionTree right = grow(bestEnd, to, depth - 1);
    return new RegressionTree(
        n,
        mean,
        Optional.of(new RegressionTree.Split(bestInput, threshold, bestGain, left, right)));
  }

  /** Moves the rows that go left to the front, keeping the order on both sides. */
  private void partition(int[] order, int from, int to, double[] x, double threshold) {
    int left = from;
    int right = 0;
    for (int i = from; i < to; i++) {
      if (x[order[i]] <= threshold) {
        order[left++] = order[i];
      } else {
        spare[right++] = order[i];
      }
    }
    System.arraycopy(spare, 0, order, left, right);
  }

  private static int[] order(double[] x) {
    return IntStream.range(0, x.length)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> x[row]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
