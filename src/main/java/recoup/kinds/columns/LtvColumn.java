package recoup.kinds.columns;

import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Field;

/** A table's LTVs as ratios. Most cells give the unit, and some may be written in the other. */
public final class LtvColumn {
  private final Column column;
  private final LtvUnit unit;

  public LtvColumn(Table table, Column column, FitLog log) {
    this.column = column;
    this.unit = LtvUnit.ofColumn(table, column, log);
    if (unit == LtvUnit.POINTS) {
      reportSmallPoints(table, log);
    }
  }

  /** The number that was read from the row's cell, as a ratio; NaN for the code 999. */
  public double toRatio(Row row, double read) {
    return unitOf(row).isMissingCode(read) ? Double.NaN : unitOf(row).toRatio(read);
  }

  /** The row's LTV, which is required. */
  public double read(Row row) {
    Field ltv = row.field(column);
    if (unitOf(row).isMissingCode(ltv.number(Quantity.ANY))) {
      throw Failure.num(
          "%s is 999, which loan files use for a missing LTV; give the LTV.", ltv.name());
    }
    return unitOf(row).read(ltv);
  }

  private LtvUnit unitOf(Row row) {
    return PercentText.isIn(row.cell(column.index())) ? LtvUnit.RATIO : unit;
  }

  /** Real books have a few loans that are nearly paid off, so strays are only noted. */
  private void reportSmallPoints(Table table, FitLog log) {
    RowCount all = new RowCount();
    RowCount small = new RowCount();
    table.forEach(
        row -> {
          all.add(row);
          double x = column.notation().number(row.cell(column.index()));
          if (x > 0 && x <= LtvUnit.HIGHEST_RATIO_MEDIAN && unitOf(row) == LtvUnit.POINTS) {
            small.add(row);
          }
        });
    String text =
        column.header()
            + " is 2 or less in "
            + small.inWords()
            + ", which was read as 2% or less. If those are ratios, give every LTV in one unit.";
    if (!small.areStrays(all.count())) {
      log.warn(text);
    } else if (small.count() > 0) {
      log.note(text);
    }
  }
}
