package recoup.stats;

import java.util.Arrays;

/** A row's non-zero entries, in rising order of column. It is filled again for each row. */
public final class SparseRow {
  private final int[] columns;
  private final double[] values;
  private int size;

  public SparseRow(int capacity) {
    this.columns = new int[capacity];
    this.values = new double[capacity];
  }

  /** The same entries, with no room for more. */
  public SparseRow copy() {
    SparseRow copy = new SparseRow(size);
    System.arraycopy(columns, 0, copy.columns, 0, size);
    System.arraycopy(values, 0, copy.values, 0, size);
    copy.size = size;
    return copy;
  }

  public void clear() {
    size = 0;
  }

  /** Adds an entry to the right of the others. */
  public void add(int column, double value) {
    columns[size] = column;
    values[size++] = value;
  }

  public int capacity() {
    return columns.length;
  }

  public int size() {
    return size;
  }

  public int column(int entry) {
    return columns[entry];
  }

  public double value(int entry) {
    return values[entry];
  }

  /** How many entries lie to the left of a column. */
  public int entriesBefore(int column) {
    int found = Arrays.binarySearch(columns, 0, size, column);
    return found < 0 ? -found - 1 : found;
  }

  /** Adds each entry to the sum of its column. */
  public void addTo(double[] sums) {
    for (int i = 0; i < size; i++) {
      sums[columns[i]] += values[i];
    }
  }

  /**
   * Adds {@code weight · x x'} to a lower triangle. Two of its rows are taken at a time, which
   * halves the reading of the entries.
   */
  public void addProductsTo(double[][] lower, double weight) {
    int odd = size % 2;
    if (odd == 1) {
      lower[columns[0]][columns[0]] += weight * values[0] * values[0];
    }
    for (int i = odd; i < size; i += 2) {
      double a = weight * values[i];
      double b = weight * values[i + 1];
      double[] p = lower[columns[i]];
      double[] q = lower[columns[i + 1]];
      for (int j = 0; j <= i; j++) {
        double value = values[j];
        p[columns[j]] += a * value;
        q[columns[j]] += b * value;
      }
      q[columns[i + 1]] += b * values[i + 1];
    }
  }

  /** The sum of each entry times the coefficient of its column. */
  public double dot(double[] coefficients) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i] * coefficients[columns[i]];
    }
    return sum;
  }
}
