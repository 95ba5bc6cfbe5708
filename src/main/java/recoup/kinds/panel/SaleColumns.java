package recoup.kinds.panel;

import java.time.YearMonth;
import java.util.Optional;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Words;
import recoup.kinds.columns.ZeroColumn;
import recoup.model.panel.CollateralSale;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.cell.Cells;

/** Reads a panel's proceeds and sale dates, which hold placeholders where there is no sale. */
final class SaleColumns {
  /** A sale is within 50 years of any row that reports it. */
  private static final int MAX_MONTHS_AWAY = 600;

  private final ZeroColumn proceeds;
  private final Optional<Column> date;
  private final OptionalCells optional;
  private long placeholders;
  private String example = "";

  SaleColumns(ZeroColumn proceeds, Optional<Column> date, OptionalCells optional) {
    this.proceeds = proceeds;
    this.date = date;
    this.optional = optional;
  }

  /** Tapes show 0 for no sale, so proceeds of 0 need a sale date to count. */
  Optional<CollateralSale> read(Row row, int month, double loanAge) {
    Optional<Integer> dated = date.flatMap(column -> month(row, column, month, loanAge));
    // Undated, both 0 and a blank mean no sale. Dated, a blank is a sale not yet priced.
    boolean doubtful = dated.isPresent() && !Cells.isBlank(row.cell(proceeds.column().index()));
    double amount =
        doubtful
            ? optional.number(row, proceeds, x -> true)
            : optional.number(row, proceeds.column(), x -> true);
    return dated
        .or(() -> Math.abs(amount) > 0 ? Optional.of(month) : Optional.empty())
        .map(sold -> new CollateralSale(sold, month, amount));
  }

  /** Warns of placeholder dates. A valid column may be full of them, so they are never an error. */
  void report(FitLog log) {
    proceeds.settle(log);
    if (placeholders > 0) {
      log.warn(
          "%s is not a date in the loan's life in %s (first %s), where it was taken as"
              + " missing.",
          date.orElseThrow().header(), Words.count(placeholders, "row"), example);
    }
  }

  private Optional<Integer> month(Row row, Column column, int rowMonth, double loanAge) {
    if (optional.isEmpty(row, column) || row.text(column).equals("0")) {
      return Optional.empty();
    }
    // A loan's age may stop or restart in default, so it rules out only dates long before it.
    double earliest = rowMonth - (Double.isNaN(loanAge) ? MAX_MONTHS_AWAY : loanAge + 120);
    Object cell = row.field(column).cell();
    Optional<Integer> month =
        column
            .notation()
            .date(cell)
            .map(day -> Months.of(YearMonth.from(day)))
            .filter(sold -> sold >= earliest && sold <= rowMonth + MAX_MONTHS_AWAY);
    if (month.isEmpty() && placeholders++ == 0) {
      example = Cells.show(cell) + " in row " + row.number();
    }
    return month;
  }
}
