package recoup.stats.additive;

import java.util.Arrays;

/**
 * Numbers cells from 0 as they are added. A fit looks up hundreds of millions, so none is boxed.
 */
final class CellIndex {
  static final int ABSENT = -1;

  private long[] cells = new long[2];
  private int[] table = new int[4]; // a cell's number plus 1, by open addressing
  private int size;

  int size() {
    return size;
  }

  long cell(int number) {
    return cells[number];
  }

  /** The cell's number, or {@link #ABSENT}. */
  int find(long cell) {
    return table[place(cell)] - 1;
  }

  /** The cell's number, which is new if the cell is. */
  int add(long cell) {
    int place = place(cell);
    if (table[place] != 0) {
      return table[place] - 1;
    }
    cells[size++] = cell;
    table[place] = size;
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
      table = new int[4 * size];
      for (int number = 0; number < size; number++) {
        table[place(cells[number])] = number + 1;
      }
    }
    return size - 1;
  }

  private int place(long cell) {
    int mask = table.length - 1;
    int place = (int) ((cell * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (table[place] != 0 && cells[table[place] - 1] != cell) {
      place = (place + 1) & mask;
    }
    return place;
  }
}
