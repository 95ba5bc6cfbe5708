package recoup.call;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * One call of a worksheet function. Its method takes any tables, models and options with {@link
 * #whole}; the other arguments are per item, and {@link #each} broadcasts them. Arguments go by the
 * names in the method's annotation.
 */
public final class Call {
  /** The most cells in a result. */
  public static final long MAX_RESULT_CELLS = 20_000_000;

  /** So that one bad range does not push everything else out of the log. */
  private static final int FAILURES_LOGGED = 20;

  private final String function;
  private final Map<String, Argument> arguments = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  private Call(String function) {
    this.function = function;
  }

  /** Starts a call with the method's arguments, in their order. */
  public static Call of(String function, Object[] @Nullable []... cells) {
    List<WorksheetFunction.Parameter> parameters =
        Catalogue.find(function).orElseThrow().parameters();
    if (parameters.size() != cells.length) {
      throw new IllegalArgumentException(
          function + " declares " + parameters.size() + " arguments");
    }
    Call call = new Call(function);
    for (int i = 0; i < cells.length; i++) {
      String name = parameters.get(i).name();
      call.arguments.put(name, new Argument(name, Grid.of(cells[i])));
    }
    return call;
  }

  /** Takes an argument as a whole, so that it is not broadcast. */
  public Argument whole(String name) {
    taken.add(name);
    return argument(name);
  }

  /** Broadcasts these cells in place of an argument's, as when a table gives an item a row. */
  public void broadcastAs(String name, Grid items) {
    arguments.put(name, new Argument(name, items));
  }

  /** Looks at an argument, which is still broadcast. */
  public Argument argument(String name) {
    return Objects.requireNonNull(arguments.get(name), name);
  }

  /**
   * One result for each item. Ranges broadcast as in Excel, an item that is blank in every range
   * gives a blank, and a bad item fails alone.
   */
  public Object[][] each(Function<Item, Object> result) {
    Broadcast items = broadcast();
    Object[][] results = allocate(items.rows(), items.columns());
    for (int row = 0; row < items.rows(); row++) {
      for (int column = 0; column < items.columns(); column++) {
        try {
          results[row][column] =
              items.isSpare(row, column)
                  ? Cells.BLANK
                  : Cells.ofResult(result.apply(items.at(row, column)));
        } catch (Failure failure) {
          results[row][column] = failure;
        }
      }
    }
    return finish(results, items.rows() * items.columns());
  }

  /** The distinct values that the items give, for a check of the whole call. */
  public <T> Set<T> distinct(Function<Item, T> value) {
    Broadcast items = broadcast();
    Set<T> values = new HashSet<>();
    for (int row = 0; row < items.rows(); row++) {
      for (int column = 0; column < items.columns(); column++) {
        try {
          values.add(value.apply(new Item(this, row, column)));
        } catch (Failure unreadable) {
          // The item fails in its own cell.
        }
      }
    }
    return values;
  }

  /** As {@link #each}, where an item's result is a row of cells; so the ranges must be columns. */
  public Object[][] eachAsRow(int width, Function<Item, List<?>> result) {
    Broadcast items = broadcast();
    if (items.columns() > 1) {
      throw Failure.value(
          "%s gives a row for each item; give single values or columns, not rows.", function);
    }
    return eachRow(
        items.rows(),
        width,
        row -> items.isSpare(row, 0) ? List.of() : result.apply(items.at(row, 0)));
  }

  /** One row of {@code width} results for each of {@code rows} items. A bad item fails alone. */
  public Object[][] eachRow(int rows, int width, IntFunction<List<?>> result) {
    Object[][] results = allocate(rows, width);
    for (int row = 0; row < rows; row++) {
      try {
        List<?> cells = result.apply(row);
        Arrays.setAll(
            results[row],
            column -> column < cells.size() ? Cells.ofResult(cells.get(column)) : Cells.BLANK);
      } catch (Failure failure) {
        Arrays.fill(results[row], failure);
      }
    }
    return finish(results, rows);
  }

  /** A finished table, in which a failure stays in its own cell. */
  public Object[][] table(Grid cells) {
    return finish(cells.toArray(), cells.rows() * cells.columns());
  }

  /** Fits a model of this kind; see {@link #request}. */
  public Object[][] fit(ModelKind<?> kind) {
    return kind.fit(request(kind)).toGrid().toArray();
  }

  /** The arguments named for the kind's inputs, and {@code options}. Only the data are required. */
  public FitRequest request(ModelKind<?> kind) {
    String data = kind.inputs().get(0);
    return FitRequest.of(
        kind,
        name ->
            whole(name).isBlank() && !name.equals(data) ? List.of() : List.of(whole(name).table()),
        whole("options").options());
  }

  private Broadcast broadcast() {
    return new Broadcast(
        this,
        arguments.values().stream().filter(argument -> !taken.contains(argument.name())).toList());
  }

  /** A call of one item fails by throwing, which its host logs; others log their own failures. */
  private Object[][] finish(Object[][] results, int items) {
    if (items == 1 && results[0][0] instanceof Failure failure) {
      throw failure;
    }
    int failures = 0;
    for (Object[] row : results) {
      for (Object cell : row) {
        if (cell instanceof Failure failure && failures++ < FAILURES_LOGGED) {
          ErrorLog.record(function, failure);
        }
      }
    }
    FailureWatch.note(function, results);
    return results;
  }

  private static Object[][] allocate(int rows, int columns) {
    if ((long) rows * columns > MAX_RESULT_CELLS) {
      throw Failure.num(
          "The result would be %s by %s cells, over the limit of %s; give smaller ranges.",
          rows, columns, MAX_RESULT_CELLS);
    }
    return new Object[rows][columns];
  }
}
