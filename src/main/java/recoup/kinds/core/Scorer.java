package recoup.kinds.core;

import java.util.List;
import java.util.function.Function;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Applies one model to the rows of a portfolio. */
public interface Scorer {
  /** The warning for a model of made-up data. */
  String SYNTHETIC = "The model was fitted on synthetic data, and is for learning only.";

  /**
   * A scorer that has found its columns.
   *
   * @param headers the names of the results
   * @param results one row's results; it throws {@code Failure} or {@code UnusableRow} for a bad
   *     row. Several threads call it at once, so it leaves the log and any sums to {@link
   *     Result#inTurn}.
   */
  record Bound(List<String> headers, Function<Row, Result> results) {}

  /**
   * One row's results, and a short phrase for each reason why the data support them only weakly.
   *
   * @param inTurn what the row adds to the log or to sums. One thread runs it, in the rows' order.
   */
  record Result(List<?> cells, List<String> cautions, Runnable inTurn) {
    public Result(List<?> cells, List<String> cautions) {
      this(cells, cautions, () -> {});
    }
  }

  /** The columns that a portfolio may have. */
  List<Role> roles();

  /** Its own options, apart from the roles and the reading options. */
  List<Option> options();

  /** Finds its columns, and notes in the log what the user should know. */
  Bound bind(Table table, Options options, FitLog log);

  /** Hears of each row that could not be scored, in its turn. */
  default void leaveOut(Row row, Failure why) {}
}
