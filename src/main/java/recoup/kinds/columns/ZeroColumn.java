package recoup.kinds.columns;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Options;

/**
 * Watches a fit's column in which 0 is a usual value. To take its zeros as missing would lose just
 * the rows of one kind, such as the total losses, so marks that could be its zeros are refused.
 */
public final class ZeroColumn {
  private static final int ROWS_TO_A_LONE_STRAY = 20;

  private final Table table;
  private final Column column;
  private final Options options;
  private final List<ZeroMark> zeroMarks;
  private final Map<ZeroMark, RowCount> met = new EnumMap<>(ZeroMark.class);
  private long rows;

  public ZeroColumn(Table table, Column column, Options options) {
    this.table = table;
    this.column = column;
    this.options = options;
    this.zeroMarks = ZeroMark.calledZero(options);
  }

  public Column column() {
    return column;
  }

  /** Whether the row has a mark that the options call 0. Ask once a row, on any thread. */
  public boolean isMarkedZero(Row row) {
    Optional<ZeroMark> mark = ZeroMark.in(row.cell(column.index()));
    row.inTurn(asked -> count(asked, mark));
    return mark.isPresent() && zeroMarks.contains(mark.get());
  }

  private void count(Row row, Optional<ZeroMark> mark) {
    rows++;
    if (mark.isPresent()) {
      met.computeIfAbsent(mark.get(), first -> new RowCount()).add(row);
    }
  }

  /** Says how the marks were read, or fails. For a column whose every 0 tells of a loan's state. */
  public void settle(FitLog log) {
    met.forEach((mark, tally) -> settle(mark, tally, false, log));
  }

  /** The same, for a column in which a stray blank costs no more than its own row. */
  public void settleAllowingStrays(FitLog log) {
    met.forEach((mark, tally) -> settle(mark, tally, areStrays(tally), log));
  }

  private boolean areStrays(RowCount tally) {
    return (tally.count() == 1 && rows >= ROWS_TO_A_LONE_STRAY) || tally.areStrays(rows);
  }

  private void settle(ZeroMark mark, RowCount tally, boolean strays, FitLog log) {
    String what = column.header() + " has a " + mark.key() + " in " + tally.inWords();
    if (zeroMarks.contains(mark)) {
      if (zerosUpTo(tally.count()) < tally.count()) {
        log.note(what + ", which was read as 0.");
      } else {
        log.warn(what + ", which was read as 0. Check that it is, since most zeros there are 0.");
      }
    } else if (!options.has(mark.key())) {
      if (mark == ZeroMark.BLANK && tally.count() == rows) {
        throw Failure.value(
            "The column %s has no value in any row; fill it, or remove it.", column.header());
      }
      long zeros = zerosUpTo(tally.count());
      // Accounting format still shows a rounding remainder as 0.00, so a few zeros prove nothing.
      if (mark == ZeroMark.DASH ? zeros < tally.count() : zeros == 0 && !strays) {
        throw Failure.value(
            "%s and a 0 in %s, so a %s could be 0%s or a missing value; give the option %s=zero or"
                + " %s=missing.",
            what,
            zeros == 0 ? "none" : "only " + zeros,
            mark.key(),
            mark == ZeroMark.DASH ? ", as Excel's Accounting format shows it," : "",
            mark.key(),
            mark.key());
      }
      if (mark == ZeroMark.DASH || zeros < tally.count()) {
        log.warn(
            "%s, which was taken as missing. If it is 0, give the option %s=zero.",
            what, mark.key());
      }
    }
  }

  private long zerosUpTo(long enough) {
    long[] zeros = {0};
    table.scan(
        row -> {
          Object cell = row.cell(column.index());
          if (!ZeroMark.isMarkOrMissing(cell)
              && column.notation().number(cell) == 0
              && row.remark().isEmpty()) {
            zeros[0]++;
          }
          return zeros[0] < enough;
        });
    return zeros[0];
  }
}
