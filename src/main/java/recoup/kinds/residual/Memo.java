package recoup.kinds.residual;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import recoup.table.Column;
import recoup.table.Row;

/** Remembers how a column's cells were read, since most repeat. Not thread-safe. */
final class Memo<T> {
  private static final int LIMIT = 20_000;

  private final Column column;
  private final Function<Row, T> reader;
  private final Map<Object, T> read = new HashMap<>();

  /** For a reader that looks at this column alone. */
  Memo(Column column, Function<Row, T> reader) {
    this.column = column;
    this.reader = reader;
  }

  T get(Row row) {
    if (read.size() > LIMIT) {
      read.clear();
    }
    return read.computeIfAbsent(row.cell(column.index()), cell -> reader.apply(row));
  }
}
