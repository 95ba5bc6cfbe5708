package recoup.kinds.chain;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.model.lgd.chain.Months;
import recoup.table.CellSource;
import recoup.table.Cells;
import recoup.table.Grid;
import recoup.table.Notation;
import recoup.table.Options;

/** An agency's file, read by position. Its cells are text, or numbers that a sheet has typed. */
final class AgencyFile {
  private static final int ROWS_SEARCHED = 5;
  private static final Notation AMERICAN =
      Notation.ofColumn(
          Grid.single(Cells.BLANK), 0, Options.parse("decimal=point; date_order=mdy"));
  private static final Pattern MONTH_YEAR = Pattern.compile("\\d{5,6}");

  private final AgencyLayout layout;
  private final CellSource source;
  private final long firstRow;
  private final Map<String, Integer> months = new HashMap<>();

  private AgencyFile(AgencyLayout layout, CellSource source, long firstRow) {
    this.layout = layout;
    this.source = source;
    this.firstRow = firstRow;
  }

  /**
   * The source as an agency's file, if it is one. A header that names a panel's columns says no.
   */
  static Optional<AgencyFile> recognise(CellSource source) {
    List<AgencyFile> found = new ArrayList<>();
    int[] searched = {0};
    source
        .quietly()
        .scan(
            (number, cells) -> {
              if (Cells.allBlank(cells)) {
                return true;
              }
              Arrays.stream(AgencyLayout.values())
                  .filter(layout -> layout.fits(cells))
                  .forEach(layout -> found.add(new AgencyFile(layout, source, number)));
              return found.isEmpty() && !namesArrears(cells) && ++searched[0] < ROWS_SEARCHED;
            });
    return found.stream().findFirst();
  }

  private static boolean namesArrears(Object[] cells) {
    return Arrays.stream(cells)
        .map(Cells::text)
        .anyMatch(name -> LoanRoles.DAYS_LATE.matches(name) || LoanRoles.MONTHS_LATE.matches(name));
  }

  AgencyLayout layout() {
    return layout;
  }

  /** Shows each row under any header. */
  void forEach(Consumer<Line> action) {
    source.scan(
        (number, cells) -> {
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
          }
          if (number >= firstRow && !Cells.allBlank(cells)) {
            action.accept(new Line(number, cells));
          }
          return true;
        });
  }

  /** One row. Positions count from 1, as the agencies' guides do. */
  final class Line {
    private final long number;
    private final Object[] cells;

    private Line(long number, Object[] cells) {
      this.number = number;
      this.cells = cells;
    }

    String place() {
      return "row " + number + " of " + layout.title();
    }

    String account() {
      return text(layout.account());
    }

    String text(int position) {
      return Cells.trim(Cells.text(cell(position)));
    }

    /** NaN if it is blank or a letter code. */
    double number(int position) {
      return AMERICAN.number(cell(position));
    }

    /** The month, as {@link Months} counts; empty if the cell holds none. */
    OptionalInt month(int position) {
      String text = text(position);
      Integer month =
          months.computeIfAbsent(text, unread -> parse(text).map(Months::of).orElse(null));
      return month == null ? OptionalInt.empty() : OptionalInt.of(month);
    }

    private Object cell(int position) {
      Object cell = position <= cells.length ? cells[position - 1] : Cells.BLANK;
      if (cell instanceof Failure failure && !Cells.isMissing(cell)) {
        throw failure.metAt("Field " + position + " in " + place());
      }
      return cell;
    }
  }

  private Optional<YearMonth> parse(String text) {
    if (layout == AgencyLayout.FANNIE_SINGLE && MONTH_YEAR.matcher(text).matches()) {
      int digits = Integer.parseInt(text); // MMYYYY, whose leading 0 a sheet drops
      return AMERICAN.date(digits % 10_000 + "-" + digits / 10_000).map(YearMonth::from);
    }
    // Every date is a month's first. A sheet that puts the day first has typed 08/01 as 8 January.
    return AMERICAN
        .date(text)
        .map(
            date ->
                date.getMonthValue() == 1 && date.getDayOfMonth() <= 12
                    ? YearMonth.of(date.getYear(), date.getDayOfMonth())
                    : YearMonth.from(date));
  }
}
