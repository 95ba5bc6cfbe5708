package recoup.kinds.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import recoup.base.RowSource;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Options;

/** Reads a table of separate cases once, with a {@link ZeroColumn} wherever 0 is a usual value. */
public final class ZeroColumns {
  private final Table table;
  private final Options options;
  private final List<ZeroColumn> watched = new ArrayList<>();

  public ZeroColumns(Table table, Options options) {
    this.table = table;
    this.options = options;
  }

  /** Reads the column as {@code otherwise} does, but for marks that the options call 0. */
  public ToDoubleFunction<Row> reading(Column column, ToDoubleBiFunction<Row, Column> otherwise) {
    ZeroColumn zeros = new ZeroColumn(table, column, options);
    watched.add(zeros);
    return row -> zeros.isMarkedZero(row) ? 0 : otherwise.applyAsDouble(row, column);
  }

  /** The table's rows, after which the marks are settled. */
  public <T> RowSource<T> rows(Function<Row, T> reader) {
    return settled(table.rows(reader));
  }

  /** The same, for a reader that threads can share: see {@link Table#rowsInParallel}. */
  public <T> RowSource<T> rowsInParallel(Function<Row, T> reader) {
    return settled(table.rowsInParallel(reader));
  }

  private <T> RowSource<T> settled(RowSource<T> rows) {
    return (log, sink) -> {
      rows.read(log, sink);
      watched.forEach(zeros -> zeros.settleAllowingStrays(log));
    };
  }
}
