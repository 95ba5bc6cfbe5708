package recoup.kinds;

import com.google.common.collect.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import recoup.table.cell.Formatted;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;

/**
 * A portfolio's rows, each followed by a model's results, the reason for any error, and any
 * caution.
 */
public final class Scores implements CellSource {
  private static final String REASON = "error_reason";
  private static final String CAUTION = "caution";

  /** A row with its result, or the reason why it has none. One that is not data has neither. */
  private record Attempt(Row row, Scorer.@Nullable Result result, @Nullable Failure failure) {}

  /** An attempt, and what some work made of its row in the copy. */
  private record Worked<T>(Attempt attempt, T line) {}

  private final Table table;
  private final Scorer unbound;
  private final Scorer.Bound scorer;
  private final UnaryOperator<Object[]> copy;
  private final FitLog log = new FitLog();
  private Map<Integer, Formatted> formatted = Map.of(); // the latest row's, in a workbook
  private long scored;
  private long cautioned;
  private long failed;

  /**
   * Checks the options, and finds the portfolio's columns.
   *
   * @param typed whether numbers in text are copied as numbers. They are scored as written.
   */
  public Scores(LoadedModel model, CellSource portfolio, Options options, boolean typed) {
    this(model.scorer(), portfolio, options, typed);
    if (model.table().synthetic()) {
      log.warn(Scorer.SYNTHETIC);
    }
  }

  /** The same for any scorer. */
  public Scores(Scorer unbound, CellSource portfolio, Options options, boolean typed) {
    this.unbound = unbound;

    ModelKind.requireKnown(options, unbound.options(), unbound.roles());
    this.table =
        Table.of(portfolio.tellingFormats(row -> formatted = row), unbound.roles(), options);
    this.scorer = unbound.bind(table, options, log);
    this.copy = typed ? table.typistOfCopy() : UnaryOperator.identity();
    table.noteValues(log);
  }

  /** The results alone, with each row level with its own in the portfolio. */
  public static Grid beside(Scorer scorer, Grid portfolio, Options options) {
    Scores scores = new Scores(scorer, portfolio, options, false);
    return level(scores, scores.resultHeaders(), portfolio);
  }

  /** The same, headed as in a scored file, where no result shares a header with the portfolio. */
  public static Grid addedTo(Scorer scorer, Grid portfolio, Options options) {
    Scores scores = new Scores(scorer, portfolio, options, false);
    return level(scores, scores.addedHeaders(), portfolio);
  }

  private static Grid level(Scores scores, List<String> headers, Grid portfolio) {
    List<List<?>> rows = new ArrayList<>(Collections.nCopies(portfolio.rows(), List.of()));
    rows.set((int) scores.table.header().row() - 1, headers);
    scores.table.scan(
        row -> {
          Attempt attempt = scores.counted(scores.attempt(row));
          rows.set((int) row.number() - 1, Arrays.asList(scores.added(attempt, 0)));
          return true;
        });
    return Grid.ofRows(rows);
  }

  @Override
  public void scan(Visitor visitor) {
    long[] written = {0};
    scanInParallel(cells -> cells, cells -> visitor.visit(++written[0], cells));
  }

  @Override
  public <T> void scanInParallel(Function<Object[], T> work, Predicate<T> visitor) {
    scored = 0;
    cautioned = 0;
    failed = 0;
    Object[] headers =
        Stream.concat(table.header().names().stream(), addedHeaders().stream()).toArray();
    if (visitor.test(work.apply(headers))) {
      table.scanInParallel(
          row -> {
            Attempt attempt = attempt(row);
            return new Worked<>(attempt, work.apply(extended(attempt)));
          },
          worked -> {
            Attempt counted = counted(worked.attempt);
            boolean failedInTurn = counted.failure != null && worked.attempt.failure == null;
            return visitor.test(failedInTurn ? work.apply(extended(counted)) : worked.line);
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

  /** Those of them that carry a caution. */
  public long cautioned() {
    return cautioned;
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

  private List<String> resultHeaders() {
    return Stream.concat(scorer.headers().stream(), Stream.of(REASON, CAUTION)).toList();
  }

  /** In a copy of the portfolio, no result takes the name of one of its columns. */
  private List<String> addedHeaders() {
    List<String> all = new ArrayList<>(table.header().names());
    resultHeaders().forEach(name -> all.add(unused(name, all)));
    return all.subList(table.header().names().size(), all.size());
  }

  /** The part of scoring that any thread may do. */
  private Attempt attempt(Row row) {
    if (row.remark().isPresent()) {
      return new Attempt(row, null, null);
    }
    try {
      Scorer.Result result = strictly(table, row, scorer.results());
      for (int c = 0; c < result.cells().size(); c++) {
        Cells.ofResult(result.cells().get(c)); // fails if it is not finite
      }
      return new Attempt(row, result, null);
    } catch (Failure failure) {
      return new Attempt(row, null, failure);
    }
  }

  /** Counts the row in its turn. It is the same attempt, unless the scorer then refuses the row. */
  private Attempt counted(Attempt attempt) {
    Scorer.Result result = attempt.result;
    if (attempt.failure != null) {
      failed++;
      unbound.leaveOut(attempt.row, attempt.failure);
    } else if (result == null) {
      log.warn("Rows that are not data, such as totals or footnotes, were passed over.");
    } else {
      try {
        result.inTurn().run();
      } catch (Failure failure) {
        return counted(new Attempt(attempt.row, null, failure));
      }
      scored++;
      cautioned += result.cautions().isEmpty() ? 0 : 1;
    }
    return attempt;
  }

  /** The row's own cells, then those that are added, then any of its own past the header. */
  private Object[] extended(Attempt attempt) {
    Row row = attempt.row;
    Object[] own = new Object[table.header().names().size()];
    for (int c = 0; c < own.length; c++) {
      own[c] = row.cell(c);
    }
    if (!formatted.isEmpty()) {
      Arrays.setAll(own, c -> formatted.containsKey(c) ? formatted.get(c) : own[c]);
    }
    Object[] cells = added(attempt, own.length);
    System.arraycopy(copy.apply(own), 0, cells, 0, own.length);
    List<Object> past = row.cellsPast(own.length);
    return past.isEmpty() ? cells : ObjectArrays.concat(cells, past.toArray(), Object.class);
  }

  /** The results, the reason and the caution, after room for so many other cells. */
  private Object[] added(Attempt attempt, int room) {
    int reason = room + scorer.headers().size();
    Object[] cells = new Object[reason + 2];
    Scorer.Result result = attempt.result;
    Failure failure = attempt.failure;
    if (result != null) {
      for (int c = room; c < reason; c++) {
        cells[c] = Cells.of(result.cells().get(c - room));
      }
      cells[reason] = Cells.BLANK;
    } else if (failure != null) {
      Arrays.fill(cells, room, reason, failure);
      cells[reason] = failure.reason();
    } else {
      Arrays.fill(cells, room, reason, Cells.BLANK);
      cells[reason] =
          "This is a " + attempt.row.remark().orElseThrow().label() + ", so it is not scored.";
    }
    List<String> cautions = result == null ? List.of() : result.cautions();
    cells[reason + 1] = cautions.isEmpty() ? Cells.BLANK : String.join("; ", cautions);
    return cells;
  }

  /** Reads one row as scoring does, so that any fault in it is a {@link Failure}. */
  public static <T> T strictly(Table table, Row row, Function<Row, T> reader) {
    if (table.isShifted(row)) {
      throw Failure.value(
          "Row %s has more fields than the header, which follow here; put quotes around text that"
              + " holds the separator.",
          row.number());
    }
    try {
      return reader.apply(row.strictly());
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
