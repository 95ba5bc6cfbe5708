package recoup.stats.additive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import recoup.stats.SparseRow;

/**
 * One group's rows and its own columns. Within it, those come first, and then the shared columns
 * that its rows touch. With A the own columns' penalised products and G their products with the
 * shared ones, eliminating them takes G'A⁻¹G from the shared products.
 */
final class GroupBlock {
  private final GroupedRows rows;
  private final int first;
  private final int end;
  private final ColumnSet shared;
  private final ColumnSet own;
  private final int[] touched;
  private final SparseRow @Nullable [] encoded;

  /** Finds the columns. Rows that are {@code kept} are encoded once, and not in each pass. */
  GroupBlock(
      GroupedRows rows, int group, ColumnSet shared, List<AdditiveTerm> terms, boolean kept) {
    int from = rows.start(group);
    int to = rows.start(group + 1);
    BitSet used = new BitSet(shared.size());
    SparseRow entries = new SparseRow(shared.size());
    Covariates row = rows.blank();
    this.own =
        new ColumnSet(
            terms,
            see -> {
              for (int i = from; i < to; i++) {
                rows.read(i, row);
                see.accept(row);
                entries.clear();
                shared.encode(row, 0, entries);
                for (int entry = 0; entry < entries.size(); entry++) {
                  used.set(entries.column(entry));
                }
              }
            });
    this.rows = rows;
    this.first = from;
    this.end = to;
    this.shared = shared;
    this.touched = used.stream().toArray();
    this.encoded = kept ? encodeAll() : null;
  }

  ColumnSet own() {
    return own;
  }

  private SparseRow[] encodeAll() {
    SparseRow[] all = new SparseRow[end - first];
    encodeEach(
        (entries, i) -> {
          SparseRow copy = new SparseRow(entries.size());
          for (int entry = 0; entry < entries.size(); entry++) {
            copy.add(entries.column(entry), entries.value(entry));
          }
          all[i - first] = copy;
        });
    return all;
  }

  private void encodeEach(ObjIntConsumer<SparseRow> action) {
    int[] place = new int[shared.size()];
    for (int i = 0; i < touched.length; i++) {
      place[touched[i]] = own.size() + i;
    }
    Covariates row = rows.blank();
    SparseRow common = new SparseRow(touched.length);
    SparseRow entries = new SparseRow(own.size() + touched.length);
    for (int i = first; i < end; i++) {
      rows.read(i, row);
      entries.clear();
      common.clear();
      own.encode(row, 0, entries);
      shared.encode(row, 0, common);
      for (int entry = 0; entry < common.size(); entry++) {
        entries.add(place[common.column(entry)], common.value(entry));
      }
      action.accept(entries, i);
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

  /** The block at one set of weights and variances, with its own columns eliminated. */
  final class Eliminated {
    private final int q = own.size();
    private final int r = touched.length;
    private final double[][] ownInverse; // A⁻¹
    private final double[][] sharedByOwn; // G'
    private final double[] ownRight;
    private double[][] products;
    private final double[] right;

    Eliminated(double[] response, double[] weights, Variances variances) {
      double[][] square = Dense.triangle(q + r);
      double[] sums = new double[q + r];
      forEach((x, i) -> Dense.addProducts(square, sums, x, weights[i], response[i]));

      own.penalise(square, variances);
      this.ownInverse = Dense.inverse(square, q);
      this.ownRight = Arrays.copyOf(sums, q);
      this.sharedByOwn = new double[r][];
      this.products = new double[r][];
      for (int i = 0; i < r; i++) {
        sharedByOwn[i] = Arrays.copyOf(square[q + i], q);
        products[i] = Arrays.copyOfRange(square[q + i], q, q + i + 1);
      }
      double[][] carried = Dense.transposed(Dense.product(sharedByOwn, ownInverse, q), q);
      this.right = Dense.times(sharedByOwn, Dense.times(ownInverse, ownRight));
      for (int i = 0; i < r; i++) {
        Dense.addRows(products[i], 0, i + 1, -1, sharedByOwn[i], carried, 0, q);
        right[i] = sums[q + i] - right[i];
      }
    }

    /** Adds what is left to the shared equations' lower triangle. It can be done once. */
    void moveTo(double[][] square, double[] sums) {
      for (int i = 0; i < r; i++) {
        double[] row = square[touched[i]];
        sums[touched[i]] += right[i];
        for (int j = 0; j <= i; j++) {
          row[touched[j]] += products[i][j];
        }
      }
      products = new double[0][];
    }

    /** The block's coefficients, its own first, given the shared ones. */
    double[] coefficients(double[] sharedBeta) {
      double[] common = Arrays.stream(touched).mapToDouble(column -> sharedBeta[column]).toArray();
      double[] left = ownRight.clone();
      Dense.addRows(left, 0, q, -1, common, sharedByOwn, 0, r);
      double[] beta = Arrays.copyOf(Dense.times(ownInverse, left), q + r);
      System.arraycopy(common, 0, beta, q, r);
      return beta;
    }

    /** Sets each row's fitted value and its variance, and tells what the block says of each τ. */
    Variances.Evidence assess(
        double[] beta,
        double[][] sharedCover,
        Variances variances,
        double[] fits,
        double[] doubts) {
      double[][] cover = covariance(sharedCover);
      forEach(
          (x, row) -> {
            double doubt = 0;
            for (int i = 0; i < x.size(); i++) {
              double[] line = cover[x.column(i)];
              double sum = line[x.column(i)] * x.value(i) / 2;
              for (int j = 0; j < i; j++) {
                sum += line[x.column(j)] * x.value(j);
              }
              doubt += 2 * sum * x.value(i);
            }
            fits[row] = x.dot(beta);
            doubts[row] = Math.max(0, doubt);
          });
      Variances.Evidence evidence = new Variances.Evidence();
      own.weigh(beta, cover, variances, evidence);
      return evidence;
    }

    /**
     * The lower triangle. With C the shared covariance and T = A⁻¹G, it holds A⁻¹ + TCT', −TC and
     * C.
     */
    private double[][] covariance(double[][] sharedCover) {
      double[][] common = new double[r][r];
      for (int i = 0; i < r; i++) {
        double[] whole = sharedCover[touched[i]];
        for (int j = 0; j < r; j++) {
          common[i][j] = whole[touched[j]];
        }
      }
      double[][] ownByShared = Dense.transposed(sharedByOwn, q);
      double[][] cross = Dense.product(ownInverse, Dense.product(ownByShared, common, r), r);
      double[][] carried = Dense.product(sharedByOwn, ownInverse, q);
      double[][] cover = Dense.triangle(q + r);
      for (int i = 0; i < q; i++) {
        System.arraycopy(ownInverse[i], 0, cover[i], 0, i + 1);
        Dense.addRows(cover[i], 0, i + 1, 1, cross[i], carried, 0, r);
      }
      for (int j = 0; j < r; j++) {
        for (int i = 0; i < q; i++) {
          cover[q + j][i] = -cross[i][j];
        }
        System.arraycopy(common[j], 0, cover[q + j], q, j + 1);
      }
      return cover;
    }
  }
}
