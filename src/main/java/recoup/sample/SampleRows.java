package recoup.sample;

import java.time.YearMonth;
import java.util.Collection;
import java.util.function.LongFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.model.economy.MacroSeries;
import recoup.table.grid.CellSource.Visitor;

/** Gives a visitor a made-up table, one row at a time. */
final class SampleRows {
  /** January 1900, the earliest date that a sheet holds. */
  private static final int FIRST_MONTH = Months.of(YearMonth.of(1900, 1));

  private SampleRows() {}

  /** The header, then so many rows, which are made in order from row 0. */
  static void visit(Visitor visitor, Object[] header, long rows, LongFunction<Object[]> row) {
    boolean more = visitor.visit(1, header);
    for (long index = 0; more && index < rows; index++) {
      more = visitor.visit(index + 2, row.apply(index));
    }
  }

  /** A macro table of so many months up to the last, with each series' level in each month. */
  static void visitMacro(
      Visitor visitor,
      long months,
      int last,
      Collection<MacroSeries> series,
      ToDoubleBiFunction<MacroSeries, Integer> level) {
    int most = last - FIRST_MONTH + 1;
    if (months > most) {
      throw Failure.num(
          "%s months up to %s go back past 1900; ask for at most %s rows.",
          months, Months.text(last), most);
    }
    visit(
        visitor,
        Stream.concat(Stream.of("date"), series.stream().map(MacroSeries::label)).toArray(),
        months,
        index -> {
          int month = (int) (last - months + 1 + index);
          return Stream.concat(
                  Stream.of(Months.text(month) + "-01"),
                  series.stream().map(each -> level.applyAsDouble(each, month)))
              .toArray();
        });
  }
}
