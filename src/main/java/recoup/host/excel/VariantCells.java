package recoup.host.excel;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Variant;
import com.sun.jna.platform.win32.WTypes;
import java.util.function.Function;
import recoup.base.Failure;

/**
 * A range's cells in the memory of a SAFEARRAY of VARIANTs, which runs down each column in turn.
 * JNA's own VARIANT builds a union of some forty members, which is too slow and large for each
 * cell.
 */
final class VariantCells {
  /** A VARIANT is a 16-bit type, three reserved words, and then its value. */
  private static final int VALUE = 8;

  private VariantCells() {}

  /**
   * Copies out the cells, by rows. {@code Value2} gives dates and money as doubles, so it has five
   * types.
   *
   * @param stride a VARIANT's bytes: 16 in 32-bit Excel and 24 in 64-bit
   */
  static Object[][] read(Pointer data, long stride, int rows, int columns) {
    Object[][] cells = new Object[rows][columns];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        cells[row][column] = cell(data, ((long) column * rows + row) * stride);
      }
    }
    return cells;
  }

  /**
   * Fills a new array, whose VARIANTs hold nothing to free.
   *
   * @param newString allocates a BSTR, which the array then owns
   */
  static void write(
      Pointer data, long stride, Object[][] cells, Function<String, Pointer> newString) {
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[0].length; column++) {
        long at = ((long) column * cells.length + row) * stride;
        data.setShort(at, (short) put(data, at + VALUE, cells[row][column], newString));
      }
    }
  }

  private static Object cell(Pointer data, long at) {
    int type = Short.toUnsignedInt(data.getShort(at));
    return switch (type) {
      case Variant.VT_EMPTY -> Ole.Special.EMPTY;
      case Variant.VT_R8 -> data.getDouble(at + VALUE);
      case Variant.VT_BSTR -> new WTypes.BSTR(data.getPointer(at + VALUE)).getValue();
      case Variant.VT_BOOL -> data.getShort(at + VALUE) != 0;
      case Variant.VT_ERROR -> new Ole.CellError(data.getInt(at + VALUE) & 0xFFFF);
      default ->
          throw Failure.value(
              "Excel gave a cell of type %s, which Recoup cannot read; paste the table as values.",
              type);
    };
  }

  /** Stores a value, and gives its type. */
  private static int put(Pointer data, long at, Object cell, Function<String, Pointer> newString) {
    if (cell instanceof Double number) {
      data.setDouble(at, number);
      return Variant.VT_R8;
    }
    if (cell instanceof String text) {
      data.setPointer(at, newString.apply(text));
      return Variant.VT_BSTR;
    }
    if (cell instanceof Boolean flag) {
      data.setShort(at, (short) (flag ? -1 : 0));
      return Variant.VT_BOOL;
    }
    if (cell == Ole.Special.EMPTY) {
      return Variant.VT_EMPTY;
    }
    throw new IllegalArgumentException("a cell cannot hold " + cell);
  }
}
