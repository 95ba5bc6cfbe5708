package recoup.kinds.panel;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import recoup.kinds.columns.PercentText;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;

/** A fit's column of DTIs, in which text such as 35% takes the unit of most of the cells. */
public final class DtiColumn {
  private final Column column;
  private final Supplier<Boolean> inPoints;

  public DtiColumn(Table table, Column column) {
    this.column = column;
    this.inPoints = Suppliers.memoize(() -> table.isMostlyOver(column, DtiUnit.LARGEST_FRACTION));
  }

  /** The number that was read from the row's cell, in the column's unit. */
  public double inOwnUnit(Row row, double read) {
    Object cell = row.cell(column.index());
    return PercentText.isIn(cell) && inPoints.get() ? PercentText.inPoints(cell, read) : read;
  }
}
