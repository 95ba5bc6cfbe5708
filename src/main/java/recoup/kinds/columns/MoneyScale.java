package recoup.kinds.columns;

import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.table.Column;
import recoup.table.Table;

/**
 * Checks by their ratio that two columns of money are on one scale. A header such as {@code Balance
 * ($000)} converts only its own column, though its writer may have meant it for all.
 *
 * @param least the lowest that the ratio is likely to be in most rows
 * @param most the highest
 */
public record MoneyScale(double least, double most) {
  /** For a debt, a collateral's value and a sale's proceeds. */
  public static final MoneyScale ALIKE = new MoneyScale(0.02, 10);

  /** For a month's cash over the balance. */
  public static final MoneyScale PAYMENT = new MoneyScale(0.001, 10);

  /** Fewer loans than this may all be odd ones. */
  private static final int FEW_ROWS = 10;

  /** A lead that spares reading the rest of a large file. */
  private static final int DECISIVE_LEAD = 1000;

  /** What the column's header multiplies its numbers by. */
  public static double factor(Column column) {
    return column.notation().number(1.0);
  }

  /** Fails if the amounts are out of all proportion to the base, or warns if few rows show it. */
  public void check(Table table, Column amount, Column base, FitLog log) {
    Ratios ratios = new Ratios();
    table.scan(
        row -> {
          double over = positive(amount, row.cell(amount.index()));
          if (over > 0 && !table.isShifted(row) && row.remark().isEmpty()) {
            ratios.add(over / positive(base, row.cell(base.index())));
          }
          return ratios.likely - ratios.low - ratios.high < DECISIVE_LEAD;
        });
    boolean headedAlike = factor(amount) == factor(base);
    long odd = ratios.low + ratios.high;
    String advice = "end each money column's header in its own scale, such as ($000) or ($)";
    if (odd > ratios.likely) {
      String what =
          Words.format(
              "%s is %s times %s in most rows, so they seem to be on different scales; %s.",
              amount.header(),
              ratios.low > ratios.high
                  ? "under " + Words.number(least)
                  : "over " + Words.number(most),
              base.header(),
              advice);
      if (!headedAlike || odd >= FEW_ROWS) {
        throw Failure.num("%s", what);
      }
      log.warn(what);
    } else if (!headedAlike && ratios.likely == 0 && ratios.unpaired > 0) {
      log.warn(
          "%s and %s are headed with different scales, and no row has both to check them by;"
              + " %s.",
          amount.header(), base.header(), advice);
    }
  }

  private static double positive(Column column, Object cell) {
    double x = ZeroMark.isMarkOrMissing(cell) ? Double.NaN : column.notation().number(cell);
    return x > 0 ? x : Double.NaN;
  }

  private final class Ratios {
    private long low;
    private long likely;
    private long high;
    private long unpaired;

    void add(double ratio) {
      low += ratio < least ? 1 : 0;
      likely += ratio >= least && ratio <= most ? 1 : 0;
      high += ratio > most ? 1 : 0;
      unpaired += Double.isNaN(ratio) ? 1 : 0;
    }
  }
}
