package recoup.report.study;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.RowDraw;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;

/** The cases of some data, or a sample of them, with the cells that they were read from. */
final class DrawnRows {
  private static final Role DATE =
      Role.of(
          "date",
          "the date of the outcome",
          "default date",
          "sale date",
          "liquidation date",
          "disposition date",
          "chargeoff date",
          "origination date");

  /**
   * One case.
   *
   * @param id its table's place and its row's number, which no other case has if it is one row
   */
  @SuppressWarnings("ArrayRecordComponent") // the source's own row, which is never compared
  record Drawn(long id, long lot, Object[] cells, Case of) {
    int table() {
      return (int) (id >> Integer.SIZE);
    }
  }

  private final FitRequest data;
  private final List<Table> tables;
  private final List<Drawn> rows;
  private final long total;
  private final String dating;

  private DrawnRows(
      FitRequest data, List<Table> tables, List<Drawn> rows, long total, String dating) {
    this.data = data;
    this.tables = tables;
    this.rows = rows;
    this.total = total;
    this.dating = dating;
  }

  /** Reads the data once, and keeps the cases with the lowest lots. */
  static DrawnRows of(LoadedModel model, FitRequest data, int most, FitLog log) {
    PriorityQueue<Drawn> kept =
        new PriorityQueue<>(Comparator.comparingLong(Drawn::lot).reversed());
    long[] total = {0};
    Cursor cursor = new Cursor();
    model
        .examiner()
        .read(
            cursor.following(data),
            log,
            each -> {
              long lot = RowDraw.of(each, cursor.id);
              total[0]++;
              if (kept.size() < most || lot < kept.element().lot()) {
                kept.add(new Drawn(cursor.id, lot, cursor.cells, each));
                if (kept.size() > most) {
                  kept.remove();
                }
              }
            });
    if (kept.stream().allMatch(row -> row.cells().length == 0)) {
      // A panel's cases are not rows of a table, and have their own dates.
      return new DrawnRows(data, List.of(), List.copyOf(kept), total[0], "");
    }
    List<Role> own = model.kind().roles();
    Role date =
        own.stream()
            .filter(role -> role.name().equals(DATE.name()) || role.matches(DATE.name()))
            .findFirst()
            .orElse(DATE);
    List<Role> roles = Stream.concat(own.stream(), Stream.of(date)).distinct().toList();
    List<Table> tables =
        data.data().stream().map(source -> Table.of(source, roles, data.options())).toList();
    List<ToIntFunction<Object[]>> months =
        tables.stream().map(table -> months(table, date)).toList();
    List<Drawn> rows =
        kept.stream()
            .sorted(Comparator.comparingLong(Drawn::id))
            .map(row -> placed(row, months.get(row.table())))
            .toList();
    String dating =
        own.contains(date)
            ? ""
            : tables.stream()
                .flatMap(
                    table ->
                        table.candidates(date).stream().limit(1).map(table.header().names()::get))
                .findFirst()
                .map(header -> ", by the column " + header)
                .orElse("");
    return new DrawnRows(data, tables, rows, total[0], dating);
  }

  /** The case with its row's number, and with its row's date if it lacks one. */
  private static Drawn placed(Drawn row, ToIntFunction<Object[]> months) {

    Case numbered = row.of().inRow(Integer.toUnsignedLong((int) row.id()));
    return new Drawn(
        row.id(),
        row.lot(),
        row.cells(),
        numbered.isDated() ? numbered : numbered.inMonth(months.applyAsInt(row.cells())));
  }

  private static ToIntFunction<Object[]> months(Table table, Role date) {
    List<Integer> found = table.candidates(date);
    if (found.isEmpty()) {
      return cells -> Months.NEVER;
    }
    int at = found.get(0);
    Notation notation = table.notationAt(at);
    return cells -> {
      try {
        return at >= cells.length || Cells.isMissing(cells[at])
            ? Months.NEVER
            : notation
                .date(cells[at])
                .map(day -> Months.of(YearMonth.from(day)))
                .orElse(Months.NEVER);
      } catch (Failure unreadable) {
        return Months.NEVER; // the fit did not need this column
      }
    };
  }

  /** In the order of the data. */
  List<Drawn> rows() {
    return rows;
  }

  List<Case> cases() {
    return rows.stream().map(Drawn::of).toList();
  }

  /** Words that name the column of dates, if the fit did not read it and so has not named it. */
  String dating() {
    return dating;
  }

  /** A sentence if they are only a sample, with a space before it. */
  String sampling() {
    return RowDraw.sampling(rows.size(), total);
  }

  /** The same request under other options, with only these rows under each table's header. */
  FitRequest only(List<Drawn> some, Options options) {
    List<CellSource> parts = new ArrayList<>();
    for (int place = 0; place < tables.size(); place++) {
      int table = place;
      SortedMap<Long, Object[]> lines = new TreeMap<>();
      long header = tables.get(table).header().row();
      CellSource source = data.data().get(table);
      source
          .quietly()
          .scan(
              (number, cells) -> {
                if (number <= header) {
                  lines.put(number, cells);
                }
                return number < header;
              });
      some.stream()
          .filter(row -> row.table() == table)
          .forEach(row -> lines.put(row.of().row(), row.cells()));
      parts.add(new Extract(lines, source.storage()));
    }
    return new FitRequest(parts, data.macro(), data.catalogue(), options);
  }

  /** Some of the rows, as another model forecasts them. */
  List<Case> forecastBy(LoadedModel other, Options options, List<Drawn> some) {
    Map<Long, Case> byId = new HashMap<>();
    Cursor cursor = new Cursor();
    // All the rows are read, since a few may not show a column's unit or the order of its dates.
    other
        .examiner()
        .read(
            cursor.following(only(rows, options)), new FitLog(), each -> byId.put(cursor.id, each));
    return some.stream()
        .map(
            row ->
                row.of()
                    .forecastBy(
                        Optional.ofNullable(byId.get(row.id()))
                            .map(Case::forecast)
                            .orElse(DrawnRows::refuse)))
        .toList();
  }

  private static Prediction refuse() {
    throw Failure.value("The method cannot use the row.");
  }

  /** Some rows of a table, under their own numbers. */
  private record Extract(SortedMap<Long, Object[]> lines, Storage storage) implements CellSource {
    @Override
    public void scan(Visitor visitor) {
      for (Map.Entry<Long, Object[]> line : lines.entrySet()) {
        if (!visitor.visit(line.getKey(), line.getValue())) {
          return;
        }
      }
    }
  }
}
