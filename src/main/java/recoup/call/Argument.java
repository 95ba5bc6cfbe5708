package recoup.call;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.kinds.Models;
import recoup.kinds.core.ModelKind;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** One argument of a call, with all its cells. */
public final class Argument {
  private final String name;
  private final Grid cells;
  private final Notation notation;

  Argument(String name, Grid cells) {
    this.name = name;
    this.cells = cells;
    this.notation = cells.isSingle() ? Notation.ALONE : Notation.ofRange(cells);
  }

  public String name() {
    return name;
  }

  public Grid cells() {
    return cells;
  }

  /** Whether it was omitted, or is blank throughout. */
  public boolean isBlank() {
    return cells.isBlank();
  }

  /** The argument as one value. */
  public Field single() {
    if (!cells.isSingle()) {
      throw Failure.value(
          "%s is a range of %s by %s cells; give one value.", name, cells.rows(), cells.columns());
    }
    return at(0, 0);
  }

  /** The cells of one row or one column, in order. */
  public List<Field> list() {
    if (cells.rows() > 1 && cells.columns() > 1) {
      throw Failure.value(
          "%s is a range of %s by %s cells; give one row or one column.",
          name, cells.rows(), cells.columns());
    }
    return IntStream.range(0, cells.rows() * cells.columns()).mapToObj(i -> at(i, i)).toList();
  }

  /** Each cell's number, or NaN where it has none. */
  public DoubleStream numbers() {
    return cells.stream()
        .mapToDouble(
            cell -> {
              try {
                return notation.number(cell);
              } catch (Failure unclear) {
                return Double.NaN; // it fails in its own item
              }
            });
  }

  /** The argument as a table with a header row. */
  public Grid table() {
    if (cells.isSingle()) {
      Field only = single();
      only.cell(); // an error comes back out as it is
      throw only.wrongKind("a range with a header row and the data under it");
    }
    return cells.withoutBlankEnd();
  }

  public Options options() {
    return Options.of(cells.withoutBlankEnd());
  }

  /** The argument as a model of this kind. */
  public <M> M model(ModelKind<M> kind) {
    return Models.resolve(name, cells, kind);
  }

  /** Whether the argument is a few numbers in a line, such as a curve, rather than a model. */
  public boolean isCoefficients() {
    boolean line = !cells.isSingle() && (cells.rows() == 1 || cells.columns() == 1);
    return line && !ModelTable.startsIn(cells);
  }

  /** The cell for an item. One row or one column repeats, as in Excel. */
  Field at(int itemRow, int itemColumn) {
    int row = cells.rows() == 1 ? 0 : itemRow;
    int column = cells.columns() == 1 ? 0 : itemColumn;
    if (row >= cells.rows() || column >= cells.columns()) {
      throw Failure.notFound(
          "%s has only %s by %s cells, fewer than another argument; give ranges of one size.",
          name, cells.rows(), cells.columns());
    }
    return new Field(() -> place(row, column), cells.get(row, column), notation);
  }

  /** Whether the cell for an item is blank or past the range's end. */
  boolean isBlankAt(int row, int column) {
    return Cells.isBlank(cells.get(cells.rows() == 1 ? 0 : row, cells.columns() == 1 ? 0 : column));
  }

  private String place(int row, int column) {
    List<String> parts = new ArrayList<>();
    if (cells.rows() > 1) {
      parts.add("row " + (row + 1));
    }
    if (cells.columns() > 1) {
      parts.add("column " + (column + 1));
    }
    return parts.isEmpty() ? name : name + " (" + String.join(", ", parts) + ")";
  }
}
