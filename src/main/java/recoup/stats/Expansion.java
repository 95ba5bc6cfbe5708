package recoup.stats;

/**
 * Makes long rows from short ones: each long column is a multiple of one short column. Rows that
 * share an expansion can be summed while they are short, and the sums expanded once.
 */
public final class Expansion {
  private final int[] sources;
  private final double[] multiples;

  /** An expansion to so many columns, all of them 0 until they are set. */
  public Expansion(int columns) {
    this.sources = new int[columns];
    this.multiples = new double[columns];
  }

  /** Makes a long column a multiple of a short one. */
  public void set(int column, int source, double multiple) {
    sources[column] = source;
    multiples[column] = multiple;
  }

  /** Adds the expansion of a short row, or of a sum of them, to a long one. */
  public void add(double[] shortRow, double[] longRow) {
    for (int column = 0; column < sources.length; column++) {
      longRow[column] += multiples[column] * shortRow[sources[column]];
    }
  }

  /** Adds the expansion of short rows' cross-products to those of long rows. */
  public void add(CrossProducts shortSums, CrossProducts longSums) {
    for (int i = 0; i < sources.length; i++) {
      if (multiples[i] != 0 && shortSums.get(sources[i], sources[i]) != 0) {
        double[] products = shortSums.with(sources[i]);
        double[] sums = longSums.row(i);
        for (int j = 0; j <= i; j++) {
          sums[j] += multiples[i] * multiples[j] * products[sources[j]];
        }
      }
    }
  }

  /** The coefficients that give a short row the value that these give its expansion. */
  public double[] shorten(double[] coefficients, int shortColumns) {
    double[] shortened = new double[shortColumns];
    for (int column = 0; column < coefficients.length; column++) {
      shortened[sources[column]] += multiples[column] * coefficients[column];
    }
    return shortened;
  }
}
