package recoup.kinds.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import recoup.base.Cancellation;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;

/** An agency's file, read by position. Its cells are text, or numbers that a sheet has typed. */
final class AgencyFile {
  private static final int ROWS_SEARCHED = 30;

  private final AgencyLayout layout;
  private final CellSource source;
  private final long firstRow;
  private final Options options;
  private final Map<Integer, Notation> notations = new HashMap<>();
  private final Map<String, OptionalInt> months = new HashMap<>();

  private AgencyFile(AgencyLayout layout, CellSource source, long firstRow, Options options) {
    this.layout = layout;
    this.source = source;
    this.firstRow = firstRow;
    this.options = options;
  }

  /** The source as an agency's file, if it is one. A table with a header for arrears is not. */
  static Optional<AgencyFile> recognise(CellSource source, Options options) {
    List<AgencyFile> found = new ArrayList<>();
    int[] searched = {0};
    source
        .quietly()
        .scan(
            (number, cells) -> {
              if (Cells.allBlank(cells)) {
                return true;
              }
              AgencyLayout.ALL.stream()
                  .filter(layout -> layout.fits(cells))
                  .forEach(layout -> found.add(new AgencyFile(layout, source, number, options)));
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

  /** Passes on each loan's row, and counts the others as dropped, except titles and headers. */
  void forEach(FitLog log, OptionalCells optional, Consumer<Line> action) {
    source.scan(
        (number, cells) -> {
          Cancellation.check();
          Line line = new Line(number, cells, optional);
          if (Cells.allBlank(cells) || (number < firstRow && !layout.hasAccount(cells))) {
            return true;
          }
          if (line.account().isEmpty()) {
            log.drop("account is missing", line::place);
          } else if (layout.contradicts(cells)) {
            log.drop("fields are out of place", line::place);
          } else {
            action.accept(line);
          }
          return true;
        });
  }

  /** One row. Positions count from 1, as the agencies' guides do. */
  final class Line {
    private final long number;
    private final Object[] cells;
    private final OptionalCells optional;

    private Line(long number, Object[] cells, OptionalCells optional) {
      this.number = number;
      this.cells = cells;
      this.optional = optional;
    }

    String place() {
      return "row " + number + " of " + layout.title();
    }

    /** The loan's identifier, the same whether or not it has been saved as a number. */
    String account() {
      return AgencyText.digits(AccountIds.whole(text(layout.account()), this::place));
    }

    /** Empty if it is missing. */
    String text(int position) {
      Object cell = cell(position);
      return Cells.isMissing(cell) ? "" : Cells.trim(Cells.text(cell));
    }

    /** The number in a field that may hold letters instead; NaN if it has none. */
    double numberOrCode(int position) {
      return Cells.isMissing(cell(position))
          ? Double.NaN
          : notations
              .computeIfAbsent(position, at -> Notation.ofColumn(source, at - 1, options))
              .number(cell(position));
    }

    /** NaN if it is missing, or is no number, which is counted. */
    double number(int position) {
      double x = numberOrCode(position);
      if (Double.isNaN(x)) {
        countUnlessMissing(position, "is not a number");
      }
      return x;
    }

    /** The month, as {@link Months} counts; empty if it is missing, or is no date. */
    OptionalInt monthOrNone(int position) {
      return months.computeIfAbsent(
          text(position),
          text -> AgencyText.month(text, layout.equals(AgencyLayout.FANNIE_SINGLE)));
    }

    /** The month, as above, but a cell that is not a date is counted as a fault. */
    OptionalInt month(int position) {
      OptionalInt month = monthOrNone(position);
      if (month.isEmpty()) {
        countUnlessMissing(position, "is not a date");
      }
      return month;
    }

    private void countUnlessMissing(int position, String fault) {
      if (!Cells.isMissing(cell(position))) {
        optional.count(
            "Field " + position + " of " + layout.title() + " " + fault, cell(position), number);
      }
    }

    private Object cell(int position) {
      Object cell = position <= cells.length ? cells[position - 1] : Cells.BLANK;
      if (cell instanceof Failure failure && !Cells.isMissing(cell)) {
        throw failure.metAt("Field " + position + " in " + place());
      }
      return cell;
    }
  }
}
