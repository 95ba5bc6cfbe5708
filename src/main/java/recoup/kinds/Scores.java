package recoup.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
          rows.set((int) row.number() - 1, Arrays.asList(scores.added(scores.attempt(row))));
          return true;
        });
    return Grid.ofRows(rows);
  }

  @Override
  public void scan(Visitor visitor) {
    scored = 0;
    cautioned = 0;
    failed = 0;
    long[] written = {1};
    if (visitor.visit(
        1, Stream.concat(table.header().names().stream(), addedHeaders().stream()).toArray())) {
      table.scanInParallel(
          this::attempt, attempt -> visitor.visit(++written[0], extended(attempt)));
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
    try {
      return new Attempt(
          row, row.remark().isEmpty() ? strictly(table, row, scorer.results()) : null, null);
    } catch (Failure failure) {
      return new Attempt(row, null, failure);
    }
  }

  private Object[] extended(Attempt attempt) {
    Row row = attempt.row();
    Object[] own = new Object[table.header().names().size()];
    for (int c = 0; c < own.length; c++) {
      own[c] = row.cell(c);
    }
    if (!formatted.isEmpty()) {
      Arrays.setAll(own, c -> formatted.containsKey(c) ? formatted.get(c) : own[c]);
    }
    Object[] cells = joined(copy.apply(own), added(attempt));
    List<Object> past = row.cellsPast(own.length);
    return past.isEmpty() ? cells : joined(cells, past.toArray());
  }

  private static Object[] joined(Object[] first, Object[] second) {
    Object[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Counts the row, in its turn, and gives the cells that follow its own. */
  private Object[] added(Attempt attempt) {
    Row row = attempt.row();
    if (attempt.failure() != null) {
      return leftOut(row, attempt.failure());
    }
    Scorer.Result result = attempt.result();
    if (result == null) {
      log.warn("Rows that are not data, such as totals or footnotes, were passed over.");
      String label = row.remark().orElseThrow().label();
      return unscored(Cells.BLANK, "This is a " + label + ", so it is not scored.");
    }
    int count = result.cells().size();
    Object[] cells = new Object[count + 2];
    try {
      for (int c = 0; c < count; c++) {
        cells[c] = Cells.ofResult(result.cells().get(c));
      }
      result.inTurn().run();
    } catch (Failure failure) {
      return leftOut(row, failure);
    }
    List<String> cautions = result.cautions();
    cells[count] = Cells.BLANK;
    cells[count + 1] = cautions.isEmpty() ? Cells.BLANK : String.join("; ", cautions);
    scored++;
    cautioned += cautions.isEmpty() ? 0 : 1;
    return cells;
  }

  private Object[] leftOut(Row row, Failure why) {
    failed++;
    unbound.leaveOut(row, why);
    return unscored(why, why.reason());
  }

  private Object[] unscored(Object inEachResult, String reason) {
    Object[] results = new Object[scorer.headers().size()];
    Arrays.fill(results, inEachResult);
    return joined(results, new Object[] {reason, Cells.BLANK});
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
