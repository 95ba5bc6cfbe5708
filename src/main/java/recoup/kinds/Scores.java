package recoup.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.Scorer;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.UnusableRow;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;
import recoup.table.grid.TypedCells;

/** A portfolio's rows, each followed by a model's results and the reason for any error. */
public final class Scores implements CellSource {
  private static final String REASON = "error_reason";

  private final Table table;
  private final Scorer.Bound scorer;
  private final UnaryOperator<Object[]> copy;
  private final FitLog log = new FitLog();
  private long scored;
  private long failed;
  private long passed; // rows that are not data

  /**
   * Checks the options, and finds the portfolio's columns.
   *
   * @param typed whether numbers in text are copied as numbers. They are scored as written.
   */
  public Scores(LoadedModel model, CellSource portfolio, Options options, boolean typed) {
    this.copy = typed ? new TypedCells(portfolio, options).typist() : UnaryOperator.identity();
    Scorer unbound = model.scorer();
    ModelKind.requireKnown(options, unbound.options(), unbound.roles());
    this.table = Table.of(portfolio, unbound.roles(), options);
    this.scorer = unbound.bind(table, options, log);
    if (model.table().synthetic()) {
      log.warn("The model was fitted on synthetic data, and is for learning only.");
    }
  }

  @Override
  public void scan(Visitor visitor) {
    scored = 0;
    failed = 0;
    passed = 0;
    List<String> headers = new ArrayList<>(table.header().names());
    Stream.concat(scorer.headers().stream(), Stream.of(REASON))
        .forEach(name -> headers.add(unused(name, headers)));
    if (visitor.visit(1, headers.toArray())) {
      table.scan(
          row -> {
            Object[] cells = extended(row);
            return visitor.visit(1 + scored + failed + passed, cells);
          });
    }
  }

  @Override
  public Storage storage() {
    return table.storageOfCopy();
  }

  /** The rows that the latest pass scored. */
  public long scored() {
    return scored;
  }

  /** The rows that the latest pass could not score. */
  public long failed() {
    return failed;
  }

  /** Warnings, then notes. */
  public List<String> remarks() {
    return Stream.concat(
            log.warnings().stream().map(text -> "warning: " + text),
            log.notes().stream().map(text -> "note: " + text))
        .toList();
  }

  private Object[] extended(Row row) {
    int width = table.header().names().size();
    List<Object> cells = new ArrayList<>(width + scorer.headers().size() + 1);
    Object[] own = new Object[width];
    Arrays.setAll(own, row::cell);
    Collections.addAll(cells, copy.apply(own));
    Optional<Row.Remark> remark = row.remark();
    if (remark.isPresent()) {
      cells.addAll(Collections.nCopies(scorer.headers().size(), Cells.BLANK));
      cells.add("This is a " + remark.get().label() + ", so it is not scored.");
      log.warn(
          "Totals and other rows that are not data were copied unscored; %s marks them.", REASON);
      passed++;
    } else {
      addResults(row, cells);
    }
    cells.addAll(row.cellsPast(width));
    return cells.toArray();
  }

  private void addResults(Row row, List<Object> cells) {
    try {
      cells.addAll(results(row));
      cells.add(Cells.BLANK);
      scored++;
    } catch (Failure failure) {
      cells.addAll(Collections.nCopies(scorer.headers().size(), failure));
      cells.add(failure.reason());
      failed++;
    }
  }

  private List<Object> results(Row row) {
    if (table.isShifted(row)) {
      throw Failure.value(
          "Row %s has more fields than the header, which follow here; put quotes around text that"
              + " holds the separator.",
          row.number());
    }

    try {
      List<Object> results = new ArrayList<>(scorer.results().apply(row.strictly()).cells());
      results.replaceAll(Cells::ofResult);
      return results;
    } catch (UnusableRow unusable) {
      throw Failure.value("In %s: %s.", unusable.example(), unusable.category());
    }
  }

  private static String unused(String name, List<String> taken) {
    return taken.stream().map(Names::key).anyMatch(Names.key(name)::equals)
        ? unused("recoup_" + name, taken)
        : name;
  }
}
