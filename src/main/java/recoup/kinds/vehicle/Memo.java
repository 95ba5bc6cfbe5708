package recoup.kinds.vehicle;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import recoup.table.Column;
import recoup.table.Row;

/**
 * Remembers how some columns' cells were read, since most repeat. It has its own hash table,
 * because whole numbers such as years all collide in a {@code HashMap}. Threads may share it: a
 * reading never changes, and one that a thread does not yet see is only made again.
 */
public final class Memo<T> {
  private static final int LIMIT = 20_000;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Reading<T>(Object cell, Object[] others, int hash, T value) {}

  private final int column;
  private final int[] others;
  private final Function<Row, T> reader;
  private volatile @Nullable Reading<T>[] slots = empty(4);
  private int size;

  /** For a reader that looks at this column alone. */
  public Memo(Column column, Function<Row, T> reader) {
    this(column, new int[0], reader);
  }

  private Memo(Column column, int[] others, Function<Row, T> reader) {
    this.column = column.index();
    this.others = others;
    this.reader = reader;
  }

  /** Remembers a reading that looks at these columns alone. */
  public static <T> Function<Row, T> of(List<Column> columns, Function<Row, T> reader) {
    if (columns.isEmpty()) {
      return reader;
    }
    int[] others = columns.stream().skip(1).mapToInt(Column::index).toArray();
    return new Memo<>(columns.get(0), others, reader)::get;
  }

  public T get(Row row) {
    Object cell = row.cell(column);
    int hash = mixed(0, cell);
    for (int other : others) {
      hash = mixed(hash, row.cell(other));
    }
    @Nullable Reading<T>[] table = slots;
    for (int slot = first(hash, table); ; slot = (slot + 1) & (table.length - 1)) {
      Reading<T> known = table[slot];
      if (known == null) {
        return read(row, hash);
      }
      if (known.hash == hash && isSame(known.cell, cell) && agrees(known, row)) {
        return known.value;
      }
    }
  }

  private T read(Row row, int hash) {
    Object[] cells = Arrays.stream(others).mapToObj(row::cell).toArray();
    return remember(new Reading<>(row.cell(column), cells, hash, reader.apply(row)));
  }

  private boolean agrees(Reading<T> known, Row row) {
    for (int i = 0; i < others.length; i++) {
      if (!isSame(known.others[i], row.cell(others[i]))) {
        return false;
      }
    }
    return true;
  }

  /** As {@code Objects.equals}, whose many other callers keep Java from inlining its call. */
  @SuppressWarnings("ReferenceEquality") // a file's reader gives a repeated text as one object
  private static boolean isSame(Object known, Object cell) {
    return known == cell || known.equals(cell);
  }

  private static int mixed(int hash, Object cell) {
    return (Integer.rotateLeft(hash, Short.SIZE) + cell.hashCode()) * 0x9E3779B9;
  }

  private static int first(int hash, @Nullable Object[] table) {
    return hash >>> Integer.numberOfLeadingZeros(table.length - 1);
  }

  private synchronized T remember(Reading<T> reading) {
    if (size == LIMIT) {
      slots = empty(slots.length);
      size = 0;
    } else if (4 * size >= slots.length) {
      @Nullable Reading<T>[] larger = empty(2 * slots.length);
      for (Reading<T> known : slots) {
        if (known != null) {
          put(known, larger);
        }
      }
      slots = larger;
    }
    put(reading, slots);
    size++;
    return reading.value;
  }

  private void put(Reading<T> reading, @Nullable Reading<T>[] table) {
    int slot = first(reading.hash, table);
    while (table[slot] != null) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = reading;
  }

  @SuppressWarnings("unchecked") // it is empty
  private static <T> @Nullable Reading<T>[] empty(int slots) {
    return (Reading<T>[]) new Reading<?>[slots];
  }
}
