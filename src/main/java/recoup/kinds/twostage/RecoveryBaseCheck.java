package recoup.kinds.twostage;

import java.util.List;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;

/**
 * Checks that recovery rates are shares of the collateral's value. Many data sets use the same name
 * for 1 - LGD, a share of the exposure, which would put the losses on the wrong loans.
 */
final class RecoveryBaseCheck {
  private static final int MIN_ROWS = 20;
  private static final int MIN_COMPARED = 5;
  private static final int ROWS_COMPARED = 1000;

  /** Two columns that are each rounded to two decimals add up to 1 within this. */
  private static final double ROUNDING = 0.0101;

  /** For each column, the rows in which it is 1 minus the rate. */
  private final long[] complements;

  private long compared;
  private long rates;
  private long ones;
  private long overOne;

  private RecoveryBaseCheck(int columns) {
    complements = new long[columns];
  }

  /** Fails if another column is 1 minus the rate, unless an option names the rate's column. */
  static void check(Table table, Column rate, FitLog log) {
    List<String> headers = table.header().names();
    RecoveryBaseCheck check = new RecoveryBaseCheck(headers.size());
    table.forEach(row -> check.add(row, rate));
    for (int other = 0; other < headers.size(); other++) {
      if (other != rate.index() && check.isComplement(other) && !table.isNamed(rate.role())) {
        throw Failure.value(
            "The column %1$s is 1 minus %2$s, so %2$s seems to be a share of the exposure, not of"
                + " the collateral's value; give the option lgd=%1$s, or rr=%2$s if it is proceeds"
                + " over value.",
            headers.get(other), rate.header());
      }
    }
    String advice =
        " was read as proceeds over collateral value. If it is proceeds over exposure, give 1 minus"
            + " it as lgd.";
    if (check.isCappedAtOne()) {
      log.warn(
          rate.header()
              + " is often exactly 1 and never more, as a share of the exposure would be. It"
              + advice);
    } else if (Names.key(rate.header()).contains("recovery")) {
      log.note(rate.header() + advice);
    }
  }

  private void add(Row row, Column column) {
    double rate = column.notation().number(row.cell(column.index()));
    if (Double.isNaN(rate)) {
      return;
    }
    rates++;
    ones += rate == 1 ? 1 : 0;
    overOne += rate > 1 ? 1 : 0;
    // A rate of 1 would match any column of zeros, so only the others count.
    for (int other = 0; rate < 1 && other < complements.length && rates <= ROWS_COMPARED; other++) {
      complements[other] +=
          Math.abs(number(row.cell(other), column) + rate - 1) <= ROUNDING ? 1 : 0;
    }
    compared += rate < 1 && rates <= ROWS_COMPARED ? 1 : 0;
  }

  private static double number(Object cell, Column like) {
    try {
      return like.notation().number(cell);
    } catch (Failure unclear) {
      return Double.NaN; // a column that the fit does not read may hold anything
    }
  }

  private boolean isComplement(int column) {
    return compared >= MIN_COMPARED && complements[column] >= 0.9 * compared;
  }

  private boolean isCappedAtOne() {
    return rates >= MIN_ROWS && overOne == 0 && 10 * ones >= rates;
  }
}
