package recoup.model.panel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One column of an account, stored exactly in as little memory as possible: as one number while all
 * rows are equal, else as whole hundredths if those are exact, else as doubles.
 */
final class PackedColumn {
  /** The code of NaN among the hundredths. */
  private static final int MISSING = Integer.MIN_VALUE;

  private double only;
  private int @Nullable [] hundredths;
  private double @Nullable [] values;

  /** Sets the next row's value. */
  void append(int row, double value) {
    if (row == 0) {
      only = value;
    } else if (hundredths != null || values != null || Double.compare(value, only) != 0) {
      set(row, value, row + 1);
    }
  }

  /** Sets a value in a series of {@code size} rows. */
  void set(int row, double value, int size) {
    if (values == null && fits(value) && fits(only)) {
      if (hundredths == null) {
        hundredths = new int[room(size)];
        Arrays.fill(hundredths, encode(only));
      } else if (hundredths.length < size) {
        hundredths = Arrays.copyOf(hundredths, room(size));
      }
      hundredths[row] = encode(value);
      return;
    }
    if (values == null) {
      double[] wide = new double[room(size)];
      Arrays.setAll(wide, at -> at < size && at != row ? get(at) : 0);
      values = wide;
      hundredths = null;
    } else if (values.length < size) {
      values = Arrays.copyOf(values, room(size));
    }
    values[row] = value;
  }

  double get(int row) {
    if (hundredths != null) {
      return decode(hundredths[row]);
    }
    return values == null ? only : values[row];
  }

  /** Puts the rows in this order, and frees the spare capacity. */
  void reorder(int[] order) {
    int[] narrow = hundredths;
    double[] wide = values;
    if (narrow != null) {
      hundredths = Arrays.stream(order).map(row -> narrow[row]).toArray();
    } else if (wide != null) {
      values = Arrays.stream(order).mapToDouble(row -> wide[row]).toArray();
    }
  }

  private static int room(int size) {
    return size + Math.max(8, size / 2);
  }

  private static boolean fits(double value) {
    return Double.compare(decode(encode(value)), value) == 0;
  }

  private static int encode(double value) {
    return Double.isNaN(value) ? MISSING : (int) Math.rint(100 * value);
  }

  private static double decode(int code) {
    return code == MISSING ? Double.NaN : code / 100.0;
  }
}
