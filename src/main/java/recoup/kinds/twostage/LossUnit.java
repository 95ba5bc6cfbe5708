package recoup.kinds.twostage;

import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Field;

/** Losses and recoveries are fractions. This refuses those in percent, or of the wrong sign. */
public final class LossUnit {
  /** Costs can take a loss past 1, and interest or a gain below 0, but not this far. */
  private static final double LARGEST = 3;

  private LossUnit() {}

  /** A column in percent would lose its large values and keep its zeros, so it is refused whole. */
  public static void requireFractions(Table table, Column column) {
    if (table.isMostlyOver(column, LARGEST)) {
      throw percent("The column " + column.header() + " is mostly");
    }
  }

  /** Checks a column of LGDs. A few may be gains, but not most of them by both count and amount. */
  public static void requireLosses(Table table, Column column) {
    requireFractions(table, column);
    double[] lead = {0, 0};
    table.forEach(
        row -> {
          double lgd = column.notation().number(row.cell(column.index()));
          if (Math.abs(lgd) <= LARGEST) {
            lead[0] += Math.signum(lgd);
            lead[1] += lgd;
          }
        });
    if (lead[0] < 0 && lead[1] < 0) {
      throw Failure.num(
          "Most losses in the column %s are negative, so check the sign; give a loss as a positive"
              + " fraction, and 0 where the sale covered the debt.",
          column.header());
    }
  }

  /** A row's LGD, in a fit that can do without the row. */
  public static double lgd(Row row, Column column) {
    double lgd = row.number(column, Quantity.ANY);
    if (Math.abs(lgd) > LARGEST) {
      throw row.unusable(column, "is out of range");
    }
    return lgd;
  }

  /** An LGD that is required. A small balance that then rises can take it far below 0. */
  public static double lgd(Field field) {
    double lgd = field.number(Quantity.ANY);
    if (lgd > LARGEST) {
      throw percent(field.name() + " is " + Words.number(lgd) + ",");
    }
    return lgd;
  }

  private static Failure percent(String what) {
    return Failure.num(
        "%s over %s, so it looks like percent; give fractions, such as 0.45 for 45%%.",
        what, LARGEST);
  }
}
