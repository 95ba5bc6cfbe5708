package recoup.table;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.table.Numbers.Mark;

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
  private static final int ALL_COLUMNS = -1;
  private static final int TEXTS_SURVEYED = 50_000;
  private static final int MAX_DOUBTFUL_PER_CLEAR = 30;
  private static final Pattern DOTTED = Pattern.compile("\\s*\\d+\\.");

  private final Map<String, LocalDate> dates = new ConcurrentHashMap<>(); // columns repeat them
  private final CellSource source;
  private final Options options;
  private final Supplier<Optional<Boolean>> decimalComma;
  private final Supplier<Multiset<Optional<Boolean>>> daysFirst;

  private Notation(CellSource source, int column, Options options) {
    this.source = source;
    this.options = options;
    this.decimalComma = Suppliers.memoize(() -> judgeDecimalComma(column));
    this.daysFirst = Suppliers.memoize(() -> survey(column, Dates::showsDayFirst));
  }

  /** Fails if either option has a value that it cannot take, even where no cell needs it. */
  public static void check(Options options) {
    if (options.has(DECIMAL.key())) {
      options.get(DECIMAL).choice("point", "comma");
    }
    if (options.has(DATE_ORDER.key())) {
      options.get(DATE_ORDER).choice("mdy", "dmy");
    }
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
    if (!(cell instanceof String text)) {
      return cell instanceof Double x ? Dates.fromNumber(x) : Optional.empty();
    }
    LocalDate known = dates.get(text);
    if (known != null) {
      return Optional.of(known);
    }
    Optional<LocalDate> date = Dates.parse(text, () -> isDayFirst(text));
    if (date.isPresent() && dates.size() < DATES_KEPT) {
      dates.put(text, date.get());
    }
    return date;
  }

  private boolean isDecimalComma(String text) {
    if (options.has(DECIMAL.key())) {
      return options.get(DECIMAL).choice("point", "comma").equals("comma");
    }
    return decimalComma
        .get()
        .orElseThrow(
            () ->
                Failure.value(
                    "The mark in %s could be a decimal mark or a thousands mark, and the cells"
                        + " around it do not settle which; store real numbers, or give a fit the"
                        + " option decimal=point or decimal=comma.",
                    Cells.show(text)));
  }

  /** Whether the decimal mark is a comma; empty if the cells and the source leave a doubt. */
  private Optional<Boolean> judgeDecimalComma(int column) {
    boolean expected = source.suggestsDecimalComma();
    Multiset<Mark> own = survey(column, Numbers::markOf);
    boolean silent = !own.contains(Mark.POINT) && !own.contains(Mark.COMMA);
    Multiset<Mark> marks = silent ? survey(ALL_COLUMNS, Numbers::markOf) : own;
    int against = marks.count(expected ? Mark.POINT : Mark.COMMA);
    if (against == 0) {
      return expected && !marks.contains(Mark.COMMA) ? Optional.empty() : Optional.of(expected);
    }
    // A stray cell, or another column, is not enough to overturn what the source suggests.
    boolean convincing =
        !silent
            && !marks.contains(expected ? Mark.COMMA : Mark.POINT)
            && against * MAX_DOUBTFUL_PER_CLEAR >= marks.count(Mark.EITHER);
    return convincing ? Optional.of(!expected) : Optional.empty();
  }

  private boolean isDayFirst(String text) {
    if (options.has(DATE_ORDER.key())) {
      return options.get(DATE_ORDER).choice("mdy", "dmy").equals("dmy");
    }
    boolean days = daysFirst.get().contains(Optional.of(true));
    boolean months = daysFirst.get().contains(Optional.of(false));
    if (!months && DOTTED.matcher(text).lookingAt()) {
      return true; // dates with dots are day first wherever they are the custom
    }
    if (days == months) {
      throw Failure.value(
          "The date %s could have its day or its month first, and the dates around it do not settle"
              + " which; write it as year-month-day, or give a fit the option date_order=mdy or"
              + " date_order=dmy.",
          Cells.show(text));
    }
    return days;
  }

  /** Counts what the column's first distinct texts show. */
  private <T> Multiset<T> survey(int column, Function<String, T> shows) {
    Multiset<T> shown = HashMultiset.create();
    Set<String> seen = new HashSet<>();
    source
        .quietly()
        .scan(
            (number, cells) -> {
              for (int c = 0; c < cells.length; c++) {
                if ((column == ALL_COLUMNS || c == column)
                    && cells[c] instanceof String text
                    && seen.add(text)) {
                  shown.add(shows.apply(text));
                }
              }
              return shown.size() < TEXTS_SURVEYED;
            });
    return shown;
  }
}
