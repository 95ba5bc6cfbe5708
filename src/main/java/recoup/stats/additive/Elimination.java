package recoup.stats.additive;

import java.util.Arrays;
import java.util.stream.IntStream;
import recoup.base.InOrder;
import recoup.stats.SparseRow;

/**
 * Cholesky's elimination of the last unknowns from positive symmetric equations, the very last one
 * first. Once the unknowns that were kept are known, it gives the others, and their covariance by
 * the recurrence of Takahashi, Fagan and Chen (1973).
 *
 * <p>It passes over zeros, so it is quickest when the rarest columns come last. The work is done on
 * whole rows, each by one thread, so no digit depends on the number of threads.
 */
final class Elimination {
  /** So many rows are subtracted from all the others at a time, to stay in the cache. */
  private static final int PANEL = 64;

  /** Shorter rows than this are not worth sharing between threads. */
  private static final int WORTH_THREADS = 400;

  /** The share of a diagonal entry below which what is left of it is rounding error. */
  private static final double ROUNDING = 1e-13;

  private final int kept;
  private final int size;
  private final int threads;

  // For each unknown k from kept on, x[k] = alone[k] − links[k] · x.
  // Given the unknowns before it, its variance is 1 / pivots[k].
  private final SparseRow[] links;
  private final double[] pivots;
  private final double[] alone;

  /** For equations in {@code size} unknowns, of which the first {@code kept} are not eliminated. */
  Elimination(int size, int kept, int threads) {
    this.kept = kept;
    this.size = size;
    this.threads = threads;
    this.links = new SparseRow[size];
    this.pivots = new double[size];
    this.alone = new double[size];
    Arrays.fill(links, new SparseRow(0));
  }

  /**
   * Eliminates, in the memory that any earlier equations took. The equations of the unknowns kept
   * are left at the start of {@code lower} and {@code right}.
   *
   * @param lower the lower triangle, which may have more rows, and longer ones
   */
  void eliminate(double[][] lower, double[] right) {
    setLeastPivots(lower);
    for (int end = size; end > kept; end -= PANEL) {
      eliminatePanel(lower, right, Math.max(kept, end - PANEL), end);
    }
  }

  private void setLeastPivots(double[][] lower) {
    for (int k = kept; k < size; k++) {
      pivots[k] = ROUNDING * lower[k][k];
    }
  }

  private void eliminatePanel(double[][] lower, double[] right, int start, int end) {
    SparseRow column = new SparseRow(PANEL);
    for (int k = end - 1; k >= start; k--) {
      subtractPanel(lower, k, k + 1, end, column);
      pivot(lower[k], k, right);
    }
    inShares(
        start,
        (share, shares) -> {
          SparseRow own = new SparseRow(PANEL);
          for (int i = share; i < start; i += shares) {
            subtractPanel(lower, i, start, end, own);
          }
        });
  }

  private static void subtractPanel(double[][] lower, int i, int start, int end, SparseRow column) {
    column.clear();
    for (int k = start; k < end; k++) {
      if (lower[k][i] != 0) {
        column.add(k, lower[k][i]);
      }
    }
    Dense.subtractRows(lower[i], i + 1, column, 0, column.size(), lower);
  }

  /** Solves the equation k for its own unknown, and scales it to be subtracted from the others. */
  private void pivot(double[] row, int k, double[] right) {
    pivots[k] = Math.max(pivots[k], row[k]);
    alone[k] = right[k] / pivots[k];
    int entries = 0;
    for (int j = 0; j < k; j++) {
      entries += row[j] == 0 ? 0 : 1;
    }
    SparseRow link = links[k].capacity() < entries ? new SparseRow(entries) : links[k];
    link.clear();
    double scale = 1 / Math.sqrt(pivots[k]);
    for (int j = 0; j < k; j++) {
      if (row[j] != 0) {
        right[j] -= row[j] * alone[k];
        row[j] *= scale;
        link.add(j, row[j] * scale);
      }
    }
    links[k] = link;
  }

  /** All the unknowns, given those that were kept. */
  double[] solution(double[] known) {
    double[] x = Arrays.copyOf(known, size);
    for (int k = kept; k < size; k++) {
      x[k] = alone[k] - links[k].dot(x);
    }
    return x;
  }

  /** Extends the covariance of the unknowns kept, in both triangles, to that of them all. */
  void complete(double[][] covariance) {
    // A band's rows are read from the cache together, but its own corner is not vectorised.
    int band = Math.max(8, size / 48);
    for (int start = kept; start < size; start += band) {
      completeBand(covariance, start, Math.min(size, start + band));
    }
  }

  private void completeBand(double[][] covariance, int start, int end) {
    int[] used = new int[end - start]; // how many of each row's links are to earlier bands
    inShares(start, (share, shares) -> linkToEarlier(covariance, start, used, share, shares));
    for (int k = start; k < end; k++) {
      Dense.subtractRows(
          covariance[k], start, links[k], used[k - start], links[k].size(), covariance);
      completeCorner(covariance, start, k);
    }
    mirror(covariance, start, end);
  }

  /** Starts a band's rows from the rows before it, and counts each one's links that are used. */
  private void linkToEarlier(double[][] covariance, int start, int[] used, int share, int shares) {
    for (int i = share; i < used.length; i += shares) {
      Arrays.fill(covariance[start + i], 0, start, 0);
    }
    for (int panel = 0; panel < start; panel += PANEL) {
      for (int i = share; i < used.length; i += shares) {
        int before = links[start + i].entriesBefore(Math.min(start, panel + PANEL));
        Dense.subtractRows(
            covariance[start + i], start, links[start + i], used[i], before, covariance);
        used[i] = before;
      }
    }
  }

  private void completeCorner(double[][] covariance, int start, int k) {
    for (int i = start; i < k; i++) {
      covariance[k][i] = -links[k].dot(covariance[i]);
      covariance[i][k] = covariance[k][i];
    }
    covariance[k][k] = 1 / pivots[k] - links[k].dot(covariance[k]);
  }

  private static void mirror(double[][] covariance, int start, int end) {
    for (int j = 0; j < start; j++) {
      for (int k = start; k < end; k++) {
        covariance[j][k] = covariance[k][j];
      }
    }
  }

  /** Work on every nth row, from one of the first n. */
  private interface Share {
    void run(int share, int shares);
  }

  private void inShares(int rowLength, Share work) {
    if (threads == 1 || rowLength < WORTH_THREADS) {
      work.run(0, 1);
      return;
    }
    InOrder.run(
        IntStream.range(0, threads).boxed().toList(),
        threads,
        share -> {
          work.run(share, threads);
          return share;
        },
        done -> {});
  }
}
