package recoup.stats.additive;

import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import recoup.stats.SparseRow;

/**
 * One group's equations. The shared columns that its rows touch come first, and then its own. With
 * A the own columns' penalised products and G their products with the shared ones, eliminating them
 * takes G'A⁻¹G from the shared products.
 */
final class GroupBlock {
  private final GroupedRows rows;
  private final int first;
  private final int end;
  private final ColumnSet shared;
  private final Places sharedPlaces;
  private final ColumnSet own;
  private final Places ownPlaces;
  private final int[] touched; // their places among the shared columns, rising
  private final int size;
  private final Elimination elimination;
  private final SparseRow @Nullable [] encoded;

  /** Rows that are {@code kept} are encoded once, and not in each pass. */
  GroupBlock(
      GroupedRows rows,
      GroupColumns columns,
      ColumnSet shared,
      Places sharedPlaces,
      boolean kept,
      int threads) {
    this.rows = rows;
    this.first = columns.first();
    this.end = columns.end();
    this.shared = shared;
    this.sharedPlaces = sharedPlaces;
    this.touched = columns.touched().stream().map(sharedPlaces::of).sorted().toArray();
    this.own = columns.own();
    this.ownPlaces = Places.commonestFirst(own.rowsByColumn(), touched.length);
    this.size = columns.size();
    this.elimination = new Elimination(size, touched.length, threads);
    this.encoded = kept ? encodeAll() : null;
  }

  private SparseRow[] encodeAll() {
    SparseRow[] all = new SparseRow[end - first];
    encodeEach((entries, i) -> all[i - first] = entries.copy());
    return all;
  }

  private void encodeEach(ObjIntConsumer<SparseRow> action) {
    int[] placeInBlock = new int[shared.size()];
    for (int i = 0; i < touched.length; i++) {
      placeInBlock[touched[i]] = i;
    }
    int[] places = new int[shared.size() + own.size()];
    for (int column = 0; column < shared.size(); column++) {
      places[column] = placeInBlock[sharedPlaces.of(column)];
    }
    for (int column = 0; column < own.size(); column++) {
      places[shared.size() + column] = ownPlaces.of(column);
    }
    Covariates row = rows.blank();
    SparseRow byColumn = new SparseRow(size);
    SparseRow byPlace = new SparseRow(size);
    double[] values = new double[size];
    long[] filled = new long[size / Long.SIZE + 1]; // a bit for each place, to sort them quickly
    for (int i = first; i < end; i++) {
      rows.read(i, row);
      byColumn.clear();
      shared.encode(row, 0, byColumn);
      own.encode(row, shared.size(), byColumn);
      reorder(byColumn, places, values, filled, byPlace);
      action.accept(byPlace, i);
    }
  }

  private static void reorder(
      SparseRow from, int[] places, double[] values, long[] filled, SparseRow into) {
    for (int entry = 0; entry < from.size(); entry++) {
      int place = places[from.column(entry)];
      values[place] = from.value(entry);
      filled[place / Long.SIZE] |= 1L << place;
    }
    into.clear();
    for (int word = 0; word < filled.length; word++) {
      for (long bits = filled[word]; bits != 0; bits &= bits - 1) {
        int place = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        into.add(place, values[place]);
      }
      filled[word] = 0;
    }
  }

  private void forEach(ObjIntConsumer<SparseRow> action) {
    if (encoded == null) {
      encodeEach(action);
    } else {
      for (int i = first; i < end; i++) {
        action.accept(encoded[i - first], i);
      }
    }
  }

  /**
   * The block at one set of weights and variances, with its own columns eliminated. It holds until
   * the next is made.
   */
  final class Eliminated {
    private final double[] right = new double[size];
    private double[][] products;

    /** It works in the {@code square}, and keeps none of it. */
    Eliminated(double[] response, double[] weights, Variances variances, double[][] square) {
      Dense.clear(square, size);
      forEach((x, i) -> Dense.addProducts(square, right, x, weights[i], response[i]));
      own.penalise(square, ownPlaces, variances);
      elimination.eliminate(square, right);
      this.products = Dense.corner(square, touched.length);
    }

    /** Adds what is left to the shared equations' lower triangle. It can be done once. */
    void moveTo(double[][] square, double[] sums) {
      for (int i = 0; i < touched.length; i++) {
        double[] row = square[touched[i]];
        double[] left = products[i];
        sums[touched[i]] += right[i];
        for (int j = 0; j <= i; j++) {
          row[touched[j]] += left[j];
        }
      }
      products = new double[0][];
    }

    /** Adds the shapes of the block's own terms, given the shared coefficients. */
    void shapes(double[] sharedBeta, Map<String, Map<Long, Shape>> byTerm) {
      own.shapes(ownPlaces.byColumn(coefficients(sharedBeta)), byTerm);
    }

    /**
     * Sets each row's fitted value and its variance, and tells what the block says of each τ. It
     * works in {@code covariance}.
     */
    Variances.Evidence assess(
        double[] sharedBeta,
        double[][] sharedCovariance,
        Variances variances,
        double[] fits,
        double[] doubts,
        double[][] covariance) {
      pick(sharedCovariance, covariance);
      elimination.complete(covariance);
      double[] beta = coefficients(sharedBeta);
      forEach(
          (x, row) -> {
            fits[row] = x.dot(beta);
            doubts[row] = Math.max(0, Dense.quadratic(covariance, x));
          });
      Variances.Evidence evidence = new Variances.Evidence();
      own.weigh(beta, covariance, ownPlaces, variances, evidence);
      return evidence;
    }

    private double[] coefficients(double[] sharedBeta) {
      double[] common = new double[touched.length];
      pick(sharedBeta, common);
      return elimination.solution(common);
    }

    private void pick(double[][] ofAllShared, double[][] ofTouched) {
      for (int i = 0; i < touched.length; i++) {
        pick(ofAllShared[touched[i]], ofTouched[i]);
      }
    }

    private void pick(double[] ofAllShared, double[] ofTouched) {
      for (int j = 0; j < touched.length; j++) {
        ofTouched[j] = ofAllShared[touched[j]];
      }
    }
  }
}
