package recoup.table;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.RowSource;
import recoup.base.Words;
import recoup.table.cell.Numbers;
import recoup.table.grid.CellSource;
import recoup.table.grid.DecimalMark;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;
import recoup.table.grid.TypedCells;
import recoup.table.unit.Conversion;
import recoup.table.unit.Heading;

/** Cells under a header row, with their columns found by role. */
public final class Table {
  /** As a role's option, says that no column serves it, whatever the headers suggest. */
  public static final String NO_COLUMN = "none";

  private static final int DECISIVE_LEAD = 100_000;

  private final CellSource source;
  private final List<Role> roles;
  private final List<Role> named; // by an option
  private final Options options;
  private final Header header;
  private final RoleValues given;
  private final boolean nameable; // whether its user has options by which to name columns
  private final Map<Role, List<Integer>> candidates = new ConcurrentHashMap<>();
  private final Map<Role, Column> columns = new ConcurrentHashMap<>(); // those asked for

  private Table(CellSource source, List<Role> roles, Options options, boolean nameable) {
    this.nameable = nameable;
    this.source = source;
    this.roles = List.copyOf(roles);
    this.options = options;
    this.named = roles.stream().filter(this::isNamed).toList();
    this.header = Header.find(source, this::isKnown);
    this.given =
        new RoleValues(named.stream().filter(role -> candidates(role).isEmpty()).toList(), options);
  }

  /**
   * Finds the table in the source. A role's option must name a header, or else be a number or a
   * date for every row.
   */
  public static Table of(CellSource source, List<Role> roles, Options options) {
    Table table = new Table(source, roles, options, true);
    table.named.forEach(table::column);
    return table;
  }

  /** Finds a table whose columns no option can name, so that its reasons suggest none. */
  public static Table byHeaders(CellSource source, List<Role> roles, Options notation) {
    return new Table(source, roles, notation, false);
  }

  /** A message about this table, with its file's name if it is one of several. */
  public String about(String message) {
    return source.about(message);
  }

  public Header header() {
    return header;
  }

  /** Whether any column could serve the role. */
  public boolean has(Role role) {
    return !candidates(role).isEmpty() || given.column(role).isPresent();
  }

  /** The role that the column at a position could serve, if any. */
  public Optional<Role> roleAt(int position) {
    return roles.stream().filter(role -> candidates(role).contains(position)).findFirst();
  }

  /** How the column at a position writes its numbers and dates. */
  public Notation notationAt(int position) {
    return Notation.ofColumn(source, position, options);
  }

  /** Notes each role whose option gives the value of every row. */
  public void noteValues(FitLog log) {
    given.note(log);
  }

  /** What types a row of a text file for a workbook: see {@link CopiedCells}. */
  public UnaryOperator<Object[]> typistOfCopy() {
    Set<Integer> numeric =
        columns.values().stream()
            .filter(column -> !column.role().text())
            .map(Column::index)
            .collect(Collectors.toSet());
    return new CopiedCells(this, new TypedCells(source, options).typist(), numeric::contains);
  }

  /** Whether an option names the role's column. */
  public boolean isNamed(Role role) {
    return options.has(role.name()) && !isDeclined(role.name());
  }

  /** The positions of the columns that could serve the role. */
  public List<Integer> candidates(Role role) {
    return candidates.computeIfAbsent(role, this::findCandidates);
  }

  private List<Integer> findCandidates(Role role) {
    List<String> names = header.names();
    List<Integer> found =
        IntStream.range(0, names.size()).filter(c -> serves(names.get(c), role)).boxed().toList();
    // Headers that differ only in case, punctuation or unit can still be told apart by an option.
    String wanted = options.get(role.name()).text();
    return Stream.<Predicate<String>>of(
            wanted::equals, name -> Names.key(name).equals(Names.key(wanted)))
        .map(same -> found.stream().filter(c -> same.test(names.get(c))).toList())
        .filter(closest -> !closest.isEmpty())
        .findFirst()
        .orElse(found);
  }

  /** The one column for the role. None, or two, is a failure that shows how to settle it. */
  public Column column(Role role) {
    try {
      return given.column(role).orElseGet(() -> columns.computeIfAbsent(role, this::find));
    } catch (Failure failure) {
      throw source.about(failure);
    }
  }

  private Column find(Role role) {
    List<Integer> found = candidates(role);
    if (found.isEmpty()) {
      throw isNamed(role) ? notThere(role) : lacks(role.name(), role);
    }
    List<String> names = found.stream().map(header.names()::get).toList();
    if (found.size() > 1) {
      throw Failure.value(
          "The columns %s could each be %s; %srename the others (the headers are %s).",
          String.join(" and ", names),
          role.name(),
          nameable && Set.copyOf(names).size() > 1
              ? "choose one with an option such as " + role.name() + "=" + names.get(0) + ", or "
              : "keep one, and ",
          header.listed());
    }
    Conversion conversion = Heading.of(names.get(0)).conversion(role.measure());
    Column column =
        new Column(
            role,
            names.get(0),
            found.get(0),
            Notation.ofColumn(source, found.get(0), conversion, options));
    header.titles().forEach(title -> StatedUnits.check(column, title));
    StatedUnits.checkUnitColumns(column, header, source);
    return column;
  }

  /** The one column for the role, if it has any. */
  public Optional<Column> optionalColumn(Role role) {
    return has(role) ? Optional.of(column(role)) : Optional.empty();
  }

  /** The failure for columns that are not there, described as {@code what}. */
  public Failure lacks(String what, Role example) {
    return source.about(missing(what, example));
  }

  private Failure missing(String what, Role example) {
    for (String name : header.names()) {
      Optional<Role> taker = named.stream().filter(other -> isNamedAs(name, other)).findFirst();
      if (taker.isPresent() && example.matches(name) && !options.has(example.name())) {
        return Failure.value(
            "The option %s takes the column %s, which leaves none for %s; add %s=%2$s if that"
                + " column serves for both.",
            taker.get().name(), name, what, example.name());
      }
    }
    long numbers =
        header.names().stream()
            .filter(name -> Numbers.markOf(name) != Numbers.Mark.NONE || Numbers.isBare(name))
            .count();
    if (3 * numbers > header.width() && roles.stream().noneMatch(this::has)) {
      return Failure.value(
          "The table seems to have no header row, since it starts with %s; add one, with a column"
              + " for %s.",
          header.listed(), what);
    }
    return Failure.value(
        "The table has no column for %s; rename one%s (the headers are %s).%s",
        what,
        nameable ? ", or name it with an option such as " + example.name() + "=HEADER" : "",
        header.listed(),
        nameable && example.isDate()
            ? " If every row has the same date, give it as in " + example.name() + "=2023-06."
            : "");
  }

  /** Shows the rows under the header that are not blank, while the visitor says to go on. */
  public void scan(Predicate<Row> visitor) {
    pass().scan(source, visitor);
  }

  /**
   * The same, but it shows what some work makes of each row. For a file, several threads do that
   * work ahead of the visitor, which sees the results in order on the calling thread. Some of the
   * work is discarded or done twice, so it may change things only by {@link Row#inTurn}.
   */
  public <T> void scanInParallel(Function<Row, T> work, Predicate<T> visitor) {
    pass().scanInParallel(source, work, visitor);
  }

  private TablePass pass() {
    BitSet read = new BitSet();
    roles.forEach(role -> candidates(role).forEach(read::set));
    return new TablePass(header, columns.values(), read, this::isKnown, given);
  }

  /** Shows every row of data: not those that are blank, or a {@link Row.Remark}. */
  public void forEach(Consumer<Row> action) {
    scan(
        row -> {
          if (row.remark().isEmpty()) {
            action.accept(row);
          }
          return true;
        });
  }

  /** How a copy of the table should be stored as text, to suit its numbers. */
  public Storage storageOfCopy() {
    return DecimalMark.prevailsAsComma(source, options) ? Storage.SEMICOLONS : Storage.COMMAS;
  }

  /**
   * Whether the median of the column's positive numbers is over a limit, which tells its unit. In a
   * long table it stops reading once either answer leads by {@link #DECISIVE_LEAD} rows.
   */
  public boolean isMostlyOver(Column column, double limit) {
    long[] lead = {0};
    scanInParallel(
        row -> {
          double x =
              row.remark().isEmpty() ? column.notation().number(row.cell(column.index())) : 0;
          return x > 0 && !isShifted(row) ? (x > limit ? 1 : -1) : 0;
        },
        vote -> {
          lead[0] += vote;
          return Math.abs(lead[0]) < DECISIVE_LEAD;
        });
    return lead[0] > 0;
  }

  /** Whether a line of text has more fields than the header, so that they cannot be trusted. */
  public boolean isShifted(Row row) {
    return row.hasCellsPast(header.names().size()) && source.storage().isDelimited();
  }

  /** The rows as a fit reads them. One that the reader finds unusable is counted and skipped. */
  public <T> RowSource<T> rows(Function<Row, T> reader) {
    return rows(false, reader);
  }

  /**
   * The same, where a file's rows are read on several threads. They share the reader, which runs
   * ahead of the sink, so it may change things only by {@link Row#inTurn}. The sink takes the rows
   * in order on the calling thread, so no result depends on the threads.
   */
  public <T> RowSource<T> rowsInParallel(Function<Row, T> reader) {
    return rows(true, reader);
  }

  private <T> RowSource<T> rows(boolean inParallel, Function<Row, T> reader) {
    return (log, sink) -> {
      try {
        new UsableRows<T>(this, log, sink).pass(inParallel, reader);
      } catch (Failure failure) {
        throw source.about(failure);
      }
    };
  }

  /** The columns that have been asked for. */
  Collection<Column> columnsFound() {
    return columns.values();
  }

  private boolean isKnown(String name) {
    return roles.stream().anyMatch(role -> serves(name, role));
  }

  private boolean serves(String name, Role role) {
    if (isNamed(role)) {
      return isNamedAs(name, role);
    }
    return role.matches(name)
        && !isDeclined(role.name())
        && named.stream().noneMatch(other -> isNamedAs(name, other));
  }

  /** Whether an option says that no column serves what has this name. */
  public boolean isDeclined(String name) {
    return options.get(name).text().equalsIgnoreCase(NO_COLUMN);
  }

  private boolean isNamedAs(String name, Role role) {
    return !name.isEmpty()
        && Heading.of(name)
            .keys(role.measure())
            .contains(Names.key(options.get(role.name()).text()));
  }

  private Failure notThere(Role role) {
    String wanted = options.get(role.name()).text();
    return Failure.value(
        "The option %s names the column %s, which the table lacks%s (the headers are %s).",
        role.name(),
        Words.quote(wanted),
        Names.nearest(wanted, header.names())
            .map(near -> "; did you mean " + near + "?")
            .orElse(""),
        header.listed());
  }
}
