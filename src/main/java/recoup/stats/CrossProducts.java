package recoup.stats;

import java.util.Arrays;

/**
 * The weighted sums of squares and products of a table's columns: all that least squares needs of
 * its rows. Responses are columns like any other, and come last. Not thread-safe: give each thread
 * its own, and {@link #merge} them.
 */
public final class CrossProducts {
  private final double[][] lower;

  public CrossProducts(int columns) {
    lower = new double[columns][];
    Arrays.setAll(lower, row -> new double[row + 1]);
  }

  public int columns() {
    return lower.length;
  }

  /** Adds {@code weight·row·row'}. A negative weight takes it away. */
  public void add(SparseRow row, double weight) {
    row.addProductsTo(lower, weight);
  }

  /** Adds the sums of other rows. */
  public void merge(CrossProducts other) {
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        lower[i][j] += other.lower[i][j];
      }
    }
  }

  public CrossProducts copy() {
    CrossProducts copy = new CrossProducts(columns());
    copy.merge(this);
    return copy;
  }

  /** The sum of the products of two columns, of which the first is not the earlier. */
  public double get(int later, int earlier) {
    return lower[later][earlier];
  }

  /** Makes the sums what they would be had a column been 0 in every row. */
  public void clear(int column) {
    Arrays.fill(lower[column], 0);
    for (int later = column + 1; later < lower.length; later++) {
      lower[later][column] = 0;
    }
  }

  /** A column's sum of products with each column. */
  double[] with(int column) {
    double[] products = Arrays.copyOf(lower[column], lower.length);
    for (int later = column + 1; later < lower.length; later++) {
      products[later] = lower[later][column];
    }
    return products;
  }

  /** A column's sums with itself and those before it, to be added to. */
  double[] row(int column) {
    return lower[column];
  }
}
