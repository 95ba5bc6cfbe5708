package recoup.model.lgd.chain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One column of an account. While its values are all the same, as most are, it holds just one. */
final class Series {
  private double only;
  private double @Nullable [] values;

  /** Sets the next row's value. */
  void append(int row, double value) {
    if (row == 0) {
      only = value;
    } else if (values != null || Double.compare(value, only) != 0) {
      set(row, value, row + 1);
    }
  }

  /** Sets a value in a series of {@code size} rows. */
  void set(int row, double value, int size) {
    if (values == null) {
      values = new double[size + 8];
      Arrays.fill(values, only);
    } else if (values.length < size) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[row] = value;
  }

  double get(int row) {
    return values == null ? only : values[row];
  }

  /** Puts the rows in this order, and gives up the spare room. */
  void reorder(int[] order) {
    double[] old = values;
    if (old != null) {
      values = Arrays.stream(order).mapToDouble(row -> old[row]).toArray();
    }
  }
}
