package recoup.kinds.riskindex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.Roles;
import recoup.model.drivers.Drivers;
import recoup.model.riskindex.Metric;
import recoup.model.riskindex.RiskIndex;
import recoup.table.Role;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;

/** A range of metrics, one loan to a row, matched to a spec by header or else by order. */
public final class MetricRows {
  private final Grid cells;
  private final List<Metric> metrics;
  private final int firstRow;
  private final List<Integer> columns;
  private final List<Notation> notations;

  /** Finds each metric's column. */
  public MetricRows(RiskIndex index, Grid cells) {
    this.cells = cells;
    this.metrics = index.metrics();
    List<String> top = Arrays.stream(cells.line(0)).map(Cells::text).map(Cells::trim).toList();
    boolean headed = metrics.stream().anyMatch(metric -> !matches(metric, top).isEmpty());
    this.firstRow = headed ? 1 : 0;
    this.columns =
        headed
            ? metrics.stream().map(metric -> column(metric, top)).toList()
            : inOrder(cells, metrics, top);
    this.notations =
        columns.stream().map(column -> Notation.ofColumn(cells, column, Options.NONE)).toList();
    if (cells.rows() == firstRow) {
      throw Failure.value("metrics has no rows under its header; select the data as well.");
    }
  }

  public int size() {
    return cells.rows() - firstRow;
  }

  /** Whether the row is spare room in a range of several. */
  public boolean isSpare(int row) {
    return size() > 1 && Cells.allBlank(cells.line(firstRow + row));
  }

  /** The row's values, in the spec's order. */
  public double[] values(int row) {
    int at = firstRow + row;
    return IntStream.range(0, metrics.size())
        .mapToObj(
            m ->
                new Field(
                    () -> metrics.get(m).name() + " in row " + (at + 1) + " of metrics",
                    cells.get(at, columns.get(m)),
                    notations.get(m)))
        .mapToDouble(field -> field.number(Quantity.ANY))
        .toArray();
  }

  /** Fails if a column is on another scale than the one that its metric was fitted on. */
  public void requireUnits(Drivers fitted) {
    for (int m = 0; m < metrics.size(); m++) {
      int column = columns.get(m);
      Notation notation = notations.get(m);
      DoubleStream numbers =
          IntStream.range(firstRow, cells.rows())
              .mapToObj(row -> cells.get(row, column))
              .filter(cell -> !(cell instanceof Failure))
              .mapToDouble(notation::number);
      Optional<String> fault = fitted.named().get(m).otherUnit(numbers);
      if (fault.isPresent()) {
        throw Failure.num("%s", fault.get());
      }
    }
  }

  private static List<Integer> inOrder(Grid cells, List<Metric> metrics, List<String> top) {
    List<String> names = metrics.stream().map(Metric::name).toList();
    boolean allWords =
        Arrays.stream(cells.line(0))
            .allMatch(
                cell ->
                    cell instanceof String
                        && !Cells.isMissing(cell)
                        && Double.isNaN(Notation.ALONE.number(cell)));
    if (allWords) {
      throw Failure.value(
          "metrics has the headers %s; head its columns with the spec's metrics, %s.",
          Words.list(top), Words.list(names));
    }
    if (cells.columns() != metrics.size()) {
      throw Failure.value(
          "metrics has %s and no header; give one column for each of %s in that order, or a header"
              + " row.",
          Words.count(cells.columns(), "column"), Words.list(names));
    }
    return IntStream.range(0, metrics.size()).boxed().toList();
  }

  private static int column(Metric metric, List<String> headers) {
    List<Integer> found = matches(metric, headers);
    if (found.size() != 1) {
      throw Failure.value(
          "metrics has %s for %s; head exactly one with that name (the headers are %s).",
          Words.count(found.size(), "column"), metric.name(), Words.list(headers));
    }
    return found.get(0);
  }

  /** The headers with the metric's own name; failing those, its common synonyms. */
  private static List<Integer> matches(Metric metric, List<String> headers) {
    Stream<Role> common =
        Stream.of(Roles.LTV, Roles.FICO)
            .filter(role -> role.name().equals(Names.key(metric.name())));
    return Stream.concat(Stream.of(Role.of(metric.name(), "")), common)
        .map(
            role ->
                IntStream.range(0, headers.size())
                    .filter(c -> role.matches(headers.get(c)))
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
