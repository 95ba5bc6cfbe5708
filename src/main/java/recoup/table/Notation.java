package recoup.table;

import com.google.common.base.Suppliers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import recoup.base.Failure;

/**
 * How a column writes its numbers and dates. Most text reads one way only. At the first text that
 * reads two ways (1.234, 01/02/2024), the column is searched once for cells that settle it.
 */
public final class Notation {
  /** Settles decimal marks. */
  public static final Option DECIMAL =
      new Option(
          "decimal", "", "point or comma: the decimal mark, where the numbers leave it open");

  /** Settles the order of day and month. */
  public static final Option DATE_ORDER =
      new Option(
          "date_order",
          "",
          "mdy or dmy: the order in dates such as 01/02/2024, where the column leaves it open");

  /** For a value that stands alone. */
  public static final Notation ALONE = ofRange(Grid.single(Cells.BLANK));

  private static final int DATES_KEPT = 20_000;
  private static final int ROWS_OF_OTHER_COLUMNS = 20_000;
  private static final int ALL_COLUMNS = -1;
  private static final int ENOUGH_EVIDENCE = 10_000;

  private final Map<Object, LocalDate> dates = new ConcurrentHashMap<>(); // columns repeat them
  private final CellSource source;
  private final Options options;
  private final Supplier<Set<Boolean>> decimalCommas;
  private final Supplier<Set<Boolean>> daysFirst;

  private Notation(CellSource source, int column, Options options) {
    this.source = source;
    this.options = options;
    this.decimalCommas =
        Suppliers.memoize(
            () -> {
              Set<Boolean> shown = evidence(column, Numbers::showsDecimalComma);
              return shown.isEmpty() ? evidence(ALL_COLUMNS, Numbers::showsDecimalComma) : shown;
            });
    this.daysFirst = Suppliers.memoize(() -> evidence(column, Dates::showsDayFirst));
  }

  /** The notation of one column of a table. */
  public static Notation ofColumn(CellSource source, int column, Options options) {
    return new Notation(source, column, options);
  }

  /** The notation of all the cells of a range together. */
  public static Notation ofRange(Grid range) {
    return new Notation(range, ALL_COLUMNS, Options.NONE);
  }

  /** The cell's number, or NaN if it holds none. Fails if it could be either of two. */
  public double number(Object cell) {
    if (cell instanceof String text) {
      return Numbers.parse(text, () -> isDecimalComma(text));
    }
    return cell instanceof Double x ? x : Double.NaN;
  }

  /** The cell's date, if it holds one. Fails if it could be either of two. */
  public Optional<LocalDate> date(Object cell) {
    LocalDate known = dates.get(cell);
    if (known != null) {
      return Optional.of(known);
    }
    Optional<LocalDate> date =
        cell instanceof String text
            ? Dates.parse(text, () -> isDayFirst(text))
            : cell instanceof Double x ? Dates.fromNumber(x) : Optional.empty();
    if (date.isPresent() && dates.size() < DATES_KEPT) {
      dates.put(cell, date.get());
    }
    return date;
  }

  private boolean isDecimalComma(String text) {
    if (options.has(DECIMAL.key())) {
      return options.get(DECIMAL).choice("point", "comma").equals("comma");
    }
    Set<Boolean> shown = decimalCommas.get();
    if (shown.size() > 1 || (shown.isEmpty() && source.suggestsDecimalComma())) {
      throw Failure.value(
          "The mark in %s could be a decimal mark or a thousands mark, and the cells around it do"
              + " not settle which; store real numbers, or give a fit the option decimal=point or"
              + " decimal=comma.",
          Cells.show(text));
    }
    return shown.contains(true);
  }

  private boolean isDayFirst(String text) {
    if (options.has(DATE_ORDER.key())) {
      return options.get(DATE_ORDER).choice("mdy", "dmy").equals("dmy");
    }
    Set<Boolean> shown = daysFirst.get();
    if (shown.size() != 1) {
      throw Failure.value(
          "The date %s could have its day or its month first, and the dates around it do not settle"
              + " which; write it as year-month-day, or give a fit the option date_order=mdy or"
              + " date_order=dmy.",
          Cells.show(text));
    }
    return shown.contains(true);
  }

  /** The answers that cells give: none, one, or both if the cells disagree. */
  private Set<Boolean> evidence(int column, Function<String, Optional<Boolean>> shows) {
    List<Boolean> answers = new ArrayList<>();
    source
        .quietly()
        .scan(
            (number, cells) -> {
              for (int c = 0; c < cells.length; c++) {
                if ((column == ALL_COLUMNS || c == column) && cells[c] instanceof String text) {
                  shows.apply(text).ifPresent(answers::add);
                }
              }
              return answers.size() < ENOUGH_EVIDENCE
                  && (column != ALL_COLUMNS || number < ROWS_OF_OTHER_COLUMNS);
            });
    return Set.copyOf(answers);
  }
}
