package recoup.kinds.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import recoup.base.RowSource;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;

/**
 * What a fit is given.
 *
 * @param data one table or more; several of one layout are read in turn
 * @param macro economic series, for a kind that takes them
 * @param catalogue list prices and features, for a kind that takes them
 */
public record FitRequest(
    List<CellSource> data,
    List<CellSource> macro,
    Optional<CellSource> catalogue,
    Options options) {
  public FitRequest {
    data = List.copyOf(data);
    macro = List.copyOf(macro);
  }

  /** A request with one table of data and nothing else. */
  public static FitRequest of(CellSource data, Options options) {
    return new FitRequest(List.of(data), List.of(), Optional.empty(), options);
  }

  /** The rows of all the data, each table with its own header and columns. */
  public <T> RowSource<T> rows(List<Role> roles, Function<Table, RowSource<T>> reader) {
    List<RowSource<T>> parts =
        data.stream().map(source -> reader.apply(Table.of(source, roles, options))).toList();
    return (log, sink) -> parts.forEach(part -> part.read(log, sink));
  }
}
