package recoup.headless.sheet;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's saved values and formulas. POI's own cells search every array formula on each reading,
 * and Excel stores each add-in call as one, so calculation works on this copy.
 */
public final class SheetModel {
  /** Why a row is hidden. */
  public enum Hidden {
    BY_HAND,
    BY_FILTER,
    EITHER_WAY
  }

  private final String name;
  private final int index;
  private final Map<Long, Object> saved = new HashMap<>();
  private final Map<Long, Formula> formulaByCell = new HashMap<>();
  private final Set<Formula> formulas = new LinkedHashSet<>();
  private final Map<Integer, Hidden> hiddenRows = new HashMap<>();
  private int lastRow;

  public SheetModel(String name, int index) {
    this.name = name;
    this.index = index;
  }

  public int index() {
    return index;
  }

  public int lastRow() {
    return lastRow;
  }

  public Set<Formula> formulas() {
    return formulas;
  }

  /** A constant, or a formula's saved value; null for an empty cell. */
  public @Nullable Object saved(int row, int column) {
    return saved.get(key(row, column));
  }

  public @Nullable Formula formula(int row, int column) {
    return formulaByCell.get(key(row, column));
  }

  /** Null for a row that shows. */
  public @Nullable Hidden hidden(int row) {
    return hiddenRows.get(row);
  }

  public void hide(int row, Hidden why) {
    hiddenRows.put(row, why);
  }

  public void put(int row, int column, Object value) {
    saved.put(key(row, column), value);
    lastRow = Math.max(lastRow, row);
  }

  public void add(Formula formula) {
    formulas.add(formula);
    formula.range.forEach(cell -> formulaByCell.put(key(cell.getRow(), cell.getColumn()), formula));
    lastRow = Math.max(lastRow, formula.range.getLastRow());
  }

  /** A cell's address, with the sheet's name. */
  public String address(int row, int column) {
    return new CellReference(name, row, column, false, false).formatAsString();
  }

  /** Rows are spread by an odd factor, so that neighbouring cells do not share hash codes. */
  private static long key(int row, int column) {
    return row * 16_411L + column;
  }
}
