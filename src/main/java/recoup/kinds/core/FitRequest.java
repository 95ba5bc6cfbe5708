package recoup.kinds.core;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import recoup.base.BlockStore;
import recoup.base.Failure;
import recoup.base.RowSource;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.NamedSource;
import recoup.table.grid.Options;

/**
 * What a fit is given.
 *
 * @param data one table or more; several of one layout are read in turn
 * @param macro economic series, for a kind that takes them
 * @param catalogue list prices and features, for a kind that takes them
 * @param blocks makes the store for rows that a fit reads many times
 */
public record FitRequest(
    List<CellSource> data,
    List<CellSource> macro,
    Optional<CellSource> catalogue,
    Options options,
    Supplier<BlockStore> blocks) {
  public static final String MACRO = "macro";
  public static final String CATALOGUE = "catalogue";

  /** Of several files, each is named in whatever is said of it. */
  public FitRequest {
    if (data.size() + macro.size() + catalogue.stream().count() > 1) {
      data = data.stream().map(NamedSource::of).toList();
      macro = macro.stream().map(NamedSource::of).toList();
      catalogue = catalogue.map(NamedSource::of);
    }
  }

  /** A request whose fit stays in memory. */
  public FitRequest(
      List<CellSource> data,
      List<CellSource> macro,
      Optional<CellSource> catalogue,
      Options options) {
    this(List.copyOf(data), List.copyOf(macro), catalogue, options, () -> BlockStore.MEMORY);
  }

  /** A request with one table of data and nothing else. */
  public static FitRequest of(CellSource data, Options options) {
    return new FitRequest(List.of(data), List.of(), Optional.empty(), options);
  }

  /** A request with the tables given for each of a kind's inputs. */
  public static FitRequest of(
      ModelKind<?> kind, Function<String, List<CellSource>> tables, Options options) {
    ListMultimap<String, CellSource> given =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    kind.inputs().forEach(input -> given.putAll(input, tables.apply(input)));
    List<CellSource> macro = given.removeAll(MACRO);
    Optional<CellSource> catalogue = given.removeAll(CATALOGUE).stream().findFirst();
    return new FitRequest(List.copyOf(given.values()), macro, catalogue, options);
  }

  /** Whether that input may be several tables. */
  public static boolean takesSeveral(String input) {
    return !input.equals(CATALOGUE);
  }

  /** The same request, with a store that may overflow from memory. */
  public FitRequest spillingTo(Supplier<BlockStore> store) {
    return new FitRequest(data, macro, catalogue, options, store);
  }

  /** Every table that it holds. */
  Stream<CellSource> sources() {
    return Streams.concat(data.stream(), macro.stream(), catalogue.stream());
  }

  /** The rows of all the data, each table with its own header and columns. */
  public <T> RowSource<T> rows(List<Role> roles, Function<Table, RowSource<T>> reader) {
    List<RowSource<T>> parts =
        data.stream()
            .map(
                source -> {
                  try {
                    return reader.apply(Table.of(source, roles, options));
                  } catch (Failure failure) {
                    throw source.about(failure);
                  }
                })
            .toList();
    return (log, sink) -> parts.forEach(part -> part.read(log, sink));
  }
}
