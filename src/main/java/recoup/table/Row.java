package recoup.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Notation;

/**
 * One row of a table. A cell that is missing or unreadable throws {@link UnusableRow}; an error
 * other than {@code #N/A} fails the whole reading, since a broken formula is not missing data.
 */
public final class Row {
  /** A row that is not data. */
  public enum Remark {
    TOTALS("totals row"),
    FOOTNOTE("footnote"),
    HEADER("repeated header"),
    RULE("ruled line");

    private final String label;

    Remark(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  private final long number;
  private final Object[] cells;
  private final @Nullable Remark remark;
  private final boolean strict;
  private final RoleValues given;
  private final @Nullable PutOffSteps putOff; // null in its turn

  Row(
      long number,
      Object[] cells,
      @Nullable Remark remark,
      boolean strict,
      RoleValues given,
      @Nullable PutOffSteps putOff) {
    this.number = number;
    this.cells = cells;
    this.remark = remark;
    this.strict = strict;
    this.given = given;
    this.putOff = putOff;
  }

  /** The row as scoring reads it: {@code #N/A} is an error, and a bad number fails with advice. */
  public Row strictly() {
    return new Row(number, cells, remark, true, given, putOff);
  }

  /**
   * Takes a step that counts or remembers something of this row. A reader that threads share
   * changes nothing but in this way. If the row is being read ahead of its turn, the step waits for
   * that turn, on the calling thread, and is dropped if this reading is.
   */
  public void inTurn(Consumer<Row> step) {
    if (putOff == null) {
      step.accept(this);
    } else {
      putOff.add(this, step);
    }
  }

  /** What the row is, if it is not data. */
  public Optional<Remark> remark() {
    return Optional.ofNullable(remark);
  }

  /** The row's place as its user would count it, from 1. */
  public long number() {
    return number;
  }

  /** The cell at a position counted from 0; blank past the row's end. */
  public Object cell(int index) {
    if (index < cells.length) {
      return cells[index];
    }
    return index < RoleValues.FIRST_POSITION ? Cells.BLANK : given.at(index);
  }

  /** A hash that is the same for rows with the same cells. */
  long contentHash() {
    long hash = 0;
    for (Object cell : cells) {
      hash =
          Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29)
              + (cell instanceof Double x
                  ? Double.doubleToLongBits(x)
                  : cell instanceof Failure error
                      ? error.kind().text().hashCode()
                      : cell.hashCode());
    }
    return hash;
  }

  /** The cell as a field, whose readings fail outright. For tables in which every row matters. */
  public Field field(Column column) {
    return new Field(
        () -> column.header() + " in row " + number, cell(column.index()), column.notation());
  }

  public boolean isMissing(Column column) {
    Object cell = cell(column.index());
    return Cells.isMissing(cell) && !(strict && cell instanceof Failure);
  }

  /** The trimmed text, empty if missing. */
  public String text(Column column) {
    if (cell(column.index()) instanceof String text) {
      return Cells.isMissing(text) ? "" : Cells.trim(text);
    }
    return isMissing(column) ? "" : field(column).text();
  }

  /** A number that the row needs. */
  public double number(Column column, Quantity quantity) {
    if (cell(column.index()) instanceof Double written) {
      double converted = column.notation().conversion().apply(written);
      if (quantity.accepts(converted)) {
        return converted;
      }
    }
    return strict ? field(column).number(quantity) : parsed(column, quantity);
  }

  private double parsed(Column column, Quantity quantity) {
    double x = column.notation().number(present(column));
    if (Double.isNaN(x)) {
      boolean otherUnit = column.notation().conversion().endsInUnit(cell(column.index()));
      throw unusable(column, otherUnit ? "has a unit that its header lacks" : "is not a number");
    }
    if (!quantity.accepts(x)) {
      throw unusable(column, "is out of range");
    }
    return x;
  }

  /** The month of a date that the row needs. */
  public YearMonth month(Column column) {
    Object cell = present(column);
    Notation notation = column.notation();
    LocalDate date =
        notation.unwatchedDate(cell).orElseThrow(() -> unusable(column, "is not a date"));
    if (notation.watchesDates()) {
      inTurn(row -> notation.watch(cell, date));
    }
    return YearMonth.from(date);
  }

  /** This row as unusable, because the column's cell has a fault such as "is out of range". */
  public UnusableRow unusable(Column column, String fault) {
    return new UnusableRow(
        column.role().name() + " " + fault, number, column.header(), cell(column.index()));
  }

  /** The cells beyond a width, unless they are all blank. */
  public List<Object> cellsPast(int width) {
    return hasCellsPast(width)
        ? List.of(Arrays.copyOfRange(cells, width, cells.length))
        : List.of();
  }

  boolean hasCellsPast(int width) {
    return Cells.firstFilled(cells, width) < cells.length;
  }

  private Object present(Column column) {
    Object cell = cell(column.index());
    if (isMissing(column)) {
      throw unusable(column, "is missing");
    }
    return cell instanceof Failure ? field(column).cell() : cell;
  }
}
