package recoup.stats.additive;

import java.util.Arrays;

/** Where some columns stand in a matrix. */
final class Places {
  private final int[] places;

  private Places(int[] places) {
    this.places = places;
  }

  /** The columns in their own order. */
  static Places inOrder(int columns) {
    return commonestFirst(new long[columns], 0);
  }

  /** The order that suits an {@link Elimination}, by how often each is used, from a place on. */
  static Places commonestFirst(long[] uses, int from) {
    long[] keyed = new long[uses.length];
    for (int column = 0; column < keyed.length; column++) {
      keyed[column] = -uses[column] << 32 | column;
    }
    Arrays.sort(keyed);
    int[] places = new int[uses.length];
    for (int rank = 0; rank < keyed.length; rank++) {
      places[(int) keyed[rank]] = from + rank;
    }
    return new Places(places);
  }

  int of(int column) {
    return places[column];
  }

  /** Values by place, put in the order of the columns. */
  double[] byColumn(double[] byPlace) {
    double[] values = new double[places.length];
    for (int column = 0; column < values.length; column++) {
      values[column] = byPlace[places[column]];
    }
    return values;
  }
}
