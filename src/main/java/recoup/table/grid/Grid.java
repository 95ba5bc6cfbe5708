package recoup.table.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.table.cell.Cells;

/** A rectangle of cells in memory: an argument, a result, or a small file. See {@link Cells}. */
public final class Grid implements CellSource {
  /** A worksheet's rows. */
  public static final int MAX_ROWS = 1_048_576;

  /** A worksheet's columns. */
  public static final int MAX_COLUMNS = 16_384;

  private static final Grid BLANK = new Grid(new Object[][] {{Cells.BLANK}}, 1);

  private final Object[][] cells;
  private final int columns;

  private Grid(Object[][] cells, int columns) {
    this.cells = cells;
    this.columns = columns;
  }

  /** A view of a host's cells, which may be null, empty or ragged. What is absent is blank. */
  public static Grid of(Object @Nullable [][] raw) {
    if (raw == null) {
      return BLANK;
    }
    int columns = 0;
    for (Object[] row : raw) {
      columns = Math.max(columns, row == null ? 0 : row.length);
    }
    return columns == 0 ? BLANK : new Grid(raw, columns);
  }

  /** One cell. */
  public static Grid single(Object cell) {
    return row(cell);
  }

  /** One row. */
  public static Grid row(Object... cells) {
    return of(new Object[][] {cells});
  }

  /** Rows, padded with blanks to the longest. */
  public static Grid ofRows(List<? extends List<?>> rows) {
    return of(rows.stream().map(List::toArray).toArray(Object[][]::new));
  }

  /** A source's cells as a spreadsheet would open them: bare numbers become numbers. */
  public static Grid load(CellSource source) {
    return copyOf(new TypedCells(source, Options.NONE));
  }

  /** A source's cells as they are. */
  public static Grid copyOf(CellSource source) {

    List<Object[]> rows = new ArrayList<>();
    source.scan(
        (number, cells) -> {
          if (number > MAX_ROWS) {
            throw Failure.num(
                "The file has more than a sheet's %s rows; use the fit command.", MAX_ROWS);
          }
          while (rows.size() < number - 1) {
            rows.add(new Object[0]);
          }
          return rows.add(cells);
        });
    return of(rows.toArray(Object[][]::new));
  }

  public int rows() {
    return cells.length;
  }

  public int columns() {
    return columns;
  }

  /** The cell at a position counted from 0; blank outside the grid. */
  public Object get(int row, int column) {
    Object[] line = row < cells.length ? cells[row] : null;
    return line == null || column >= line.length ? Cells.BLANK : Cells.of(line[column]);
  }

  /** One row's cells. */
  public Object[] line(int row) {
    Object[] line = new Object[columns];
    Arrays.setAll(line, column -> get(row, column));
    return line;
  }

  /** Every cell, row by row. */
  public Stream<Object> stream() {
    return IntStream.range(0, rows()).mapToObj(this::line).flatMap(Arrays::stream);
  }

  public boolean isSingle() {
    return rows() == 1 && columns == 1;
  }

  public boolean isBlank() {
    return stream().allMatch(Cells::isBlank);
  }

  /** The grid without the blank rows that end a reference to whole columns. Two rows stay. */
  public Grid withoutBlankEnd() {
    int rows = rows();
    while (rows > 2 && (cells[rows - 1] == null || Cells.allBlank(line(rows - 1)))) {
      rows--;
    }
    return rows == rows() ? this : new Grid(Arrays.copyOf(cells, rows), columns);
  }

  /** The cells as a worksheet function returns them: rectangular, and never null. */
  public Object[][] toArray() {
    return IntStream.range(0, rows()).mapToObj(this::line).toArray(Object[][]::new);
  }

  @Override
  public void scan(Visitor visitor) {
    int row = 0;
    while (row < rows() && visitor.visit(row + 1L, line(row))) {
      row++;
    }
  }
}
