package recoup.kinds.vehicle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import recoup.table.Column;
import recoup.table.Row;

/**
 * Remembers how a column's cells were read, since most repeat. It has its own hash table, because
 * whole numbers such as years all collide in a {@code HashMap}. Not thread-safe.
 */
public final class Memo<T> {
  private static final int LIMIT = 20_000;

  private record Reading<T>(Object cell, int hash, T value) {}

  private final int column;
  private final Function<Row, T> reader;
  private List<@Nullable Reading<T>> slots = empty(4);
  private int size;

  /** For a reader that looks at this column alone. */
  public Memo(Column column, Function<Row, T> reader) {
    this.column = column.index();
    this.reader = reader;
  }

  /** Remembers a reading that looks at these columns alone. */
  public static <T> Function<Row, T> of(List<Column> columns, Function<Row, T> reader) {
    if (columns.size() == 1) {
      return new Memo<>(columns.get(0), reader)::get;
    }
    List<Column> rest = columns.subList(1, columns.size());
    Memo<Function<Row, T>> byFirst = new Memo<>(columns.get(0), row -> of(rest, reader));
    return row -> byFirst.get(row).apply(row);
  }

  public T get(Row row) {
    Object cell = row.cell(column);
    int hash = (cell instanceof String text ? text.hashCode() : cell.hashCode()) * 0x9E3779B9;
    Reading<T> known = slots.get(slot(cell, hash));
    return known != null ? known.value() : remember(new Reading<>(cell, hash, reader.apply(row)));
  }

  /** The slot that holds the cell, or else the free one that would. */
  private int slot(Object cell, int hash) {
    int last = slots.size() - 1;
    for (int slot = hash >>> Integer.numberOfLeadingZeros(last); ; slot = (slot + 1) & last) {
      Reading<T> known = slots.get(slot);
      if (known == null || (known.hash() == hash && Objects.equals(known.cell(), cell))) {
        return slot;
      }
    }
  }

  private T remember(Reading<T> reading) {
    if (size == LIMIT) {
      slots = empty(slots.size());
      size = 0;
    } else if (4 * size >= slots.size()) {
      List<@Nullable Reading<T>> old = slots;
      slots = empty(2 * old.size());
      for (Reading<T> known : old) {
        if (known != null) {
          slots.set(slot(known.cell(), known.hash()), known);
        }
      }
    }
    slots.set(slot(reading.cell(), reading.hash()), reading);
    size++;
    return reading.value();
  }

  private static <T> List<@Nullable Reading<T>> empty(int slots) {
    return new ArrayList<>(Collections.nCopies(slots, null));
  }
}
