package recoup.table.grid;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;

/** Refuses a column of dates in which days and two-digit years seem to have changed places. */
final class MisplacedYears {
  private static final int FEWEST_MONTHS = 6;
  private static final int FEWEST_DAYS = 25;

  private final Supplier<Boolean> yearsAsDays;
  private final Supplier<Boolean> daysAsYears;

  /** With the option date_order, the user has vouched for the dates. */
  MisplacedYears(Survey column, Options options) {
    boolean checked =
        column.column() != Survey.ALL_COLUMNS && !options.has(Notation.DATE_ORDER.key());
    this.yearsAsDays = Survey.once(() -> checked && holdsYearsAsDays(column));
    this.daysAsYears = Survey.once(() -> checked && holdsDaysAsYears(column));
  }

  /** Fails if this cell is one of such a column. */
  void check(Object cell) {
    if (yearsAsDays.get()) {
      throw Failure.value(
          "The dates all fall in one year, on a run of days that could be years: a spreadsheet"
              + " opens Mar-11 as 11 March of this year. Read the original file, or if the dates"
              + " are right, give the option date_order=mdy.");
    }
    if (cell instanceof String text && Dates.shortYear(text) > 0 && daysAsYears.get()) {
      throw Failure.value(
          "The dates such as %s end in nearly every number from 1 to 31, as if their years came"
              + " first; write four-digit years, or if the years do come last, give the option"
              + " date_order.",
          Cells.show(text));
    }
  }

  /** One year, many months, and consecutive days that end by that year's last two digits. */
  private static boolean holdsYearsAsDays(Survey column) {
    BitSet years = new BitSet();
    BitSet months = new BitSet();
    BitSet days = new BitSet();
    Set<Object> seen = new HashSet<>();
    boolean possible =
        column.all(
            cell -> {
              Optional<LocalDate> stored = seen.add(cell) ? Dates.stored(cell) : Optional.empty();
              if (stored.isEmpty()) {
                return true;
              }
              LocalDate date = stored.get();
              years.set(date.getYear());
              months.set(date.getMonthValue());
              days.set(date.getDayOfMonth());
              return years.cardinality() == 1 && date.getDayOfMonth() <= date.getYear() % 100;
            });
    int first = days.nextSetBit(0);
    return possible
        && months.cardinality() >= FEWEST_MONTHS
        && first > 1
        && days.cardinality() > 1
        && days.cardinality() == days.length() - first;
  }

  private static boolean holdsDaysAsYears(Survey column) {
    Set<Integer> years = column.count(String.class, Dates::shortYear).elementSet();
    return years.size() > FEWEST_DAYS && years.stream().allMatch(year -> year <= 31);
  }
}
