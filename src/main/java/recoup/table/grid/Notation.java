package recoup.table.grid;

import com.google.common.base.Suppliers;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.cell.Numbers;
import recoup.table.unit.Conversion;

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

  /** Settles the day from which serial numbers count. */
  public static final Option DATE_SYSTEM =
      new Option(
          "date_system",
          "1900",
          "1900 or 1904: Excel's date system, for dates that are bare numbers");

  /** For a value that stands alone. */
  public static final Notation ALONE = ofRange(Grid.single(Cells.BLANK));

  private static final int DATES_KEPT = 20_000;
  private static final int DAYS_FROM_1900_TO_1904 = 1462;

  private final Map<String, LocalDate> dates = new ConcurrentHashMap<>(); // columns repeat them
  private final Survey column;
  private final Conversion conversion;
  private final DecimalMark decimalMark;
  private final DateOrder dateOrder;
  private final MisplacedYears years;
  private final LostMonths lostMonths;
  private final Lakhs lakhs;
  private final Supplier<Integer> serialShift;

  private Notation(Survey column, Conversion conversion, Options options) {
    this.column = column;
    this.conversion = conversion;
    this.decimalMark = new DecimalMark(column, conversion, options);
    this.dateOrder = new DateOrder(column, options);
    this.years = new MisplacedYears(column, options);
    this.lostMonths = new LostMonths();
    this.lakhs = new Lakhs(column);
    this.serialShift = Suppliers.memoize(() -> serialShift(column.source().storage(), options));
  }

  private Notation(Notation written, Conversion conversion) {
    this.column = written.column;
    this.conversion = conversion;
    this.decimalMark = written.decimalMark;
    this.dateOrder = written.dateOrder;
    this.years = written.years;
    this.lostMonths = written.lostMonths;
    this.lakhs = written.lakhs;
    this.serialShift = written.serialShift;
  }

  /** Fails if one of the options has a value that it cannot take, even where no cell needs it. */
  public static void check(Options options) {
    if (options.has(DECIMAL.key())) {
      DecimalMark.isGivenAsComma(options);
    }
    if (options.has(DATE_ORDER.key())) {
      DateOrder.isGivenAsDayFirst(options);
    }
    serialShift(Storage.CELLS, options);
  }

  /** The notation of one column of a table. */
  public static Notation ofColumn(CellSource source, int column, Options options) {
    return ofColumn(source, column, Conversion.NONE, options);
  }

  public static Notation ofColumn(
      CellSource source, int column, Conversion conversion, Options options) {
    return new Notation(new Survey(source, column), conversion, options);
  }

  /** The notation of all the cells of a range together. */
  public static Notation ofRange(Grid range) {
    return ofColumn(range, Survey.ALL_COLUMNS, Options.NONE);
  }

  /** The cell's number in the column's measure, or NaN if none. Fails if it could be one of two. */
  public double number(Object cell) {
    double x = conversion.apply(unconverted(cell));
    return Double.isNaN(x) && conversion.isOfMoney() && cell instanceof String text
        ? lakhs.read(text, digits -> Numbers.parse(digits, () -> false))
        : x;
  }

  /** The same, where the quantity can tell what no header does: "36 months", or a price. */
  double number(Object cell, Quantity quantity) {
    return cell instanceof String && conversion == Conversion.NONE
        ? with(Conversion.implied(quantity)).number(cell)
        : number(cell);
  }

  double unconverted(Object cell) {
    if (cell instanceof String text) {
      return Numbers.parse(
          conversion.withoutUnit(text),
          () -> decimalMark.isComma(text, conversion.isOfLargeNumbers()));
    }
    return cell instanceof Double x ? x : Double.NaN;
  }

  /** The same notation, for numbers in another unit. */
  Notation with(Conversion other) {
    return other == conversion ? this : new Notation(this, other);
  }

  /** The cell's date, if it holds one. Fails if it could be either of two. */
  public Optional<LocalDate> date(Object cell) {
    Optional<LocalDate> date = unwatchedDate(cell);
    if (date.isPresent()) {
      watch(cell, date.get());
    }
    return date;
  }

  /** The same, but the date does not count toward the {@link #dateWarning} until it is watched. */
  public Optional<LocalDate> unwatchedDate(Object cell) {
    if (!(cell instanceof String text)) {
      years.check(cell);
      return cell instanceof Double x ? Dates.fromNumber(x, serialShift) : Optional.empty();
    }
    Optional<LocalDate> plain = Dates.ofPlainIso(text);
    if (plain.isPresent()) {
      years.check(plain.get());
      return plain;
    }
    LocalDate known = dates.get(text);
    if (known != null) {
      return Optional.of(known);
    }
    years.check(text);
    dateOrder.requireNoneTurned(text);
    Optional<LocalDate> date = Dates.parse(text, () -> dateOrder.isDayFirst(text), serialShift);
    if (date.isPresent() && dates.size() < DATES_KEPT) {
      dates.put(text, date.get());
    }
    return date;
  }

  /** Whether any further date could change the {@link #dateWarning}. */
  public boolean watchesDates() {
    return lostMonths.isPossible();
  }

  /** Counts a cell's date toward the {@link #dateWarning}. */
  public void watch(Object cell, LocalDate date) {
    lostMonths.see(cell, date);
  }

  /** What is suspect about the dates read so far from the column with this header. */
  public Optional<String> dateWarning(String header) {
    return lostMonths.warning(header);
  }

  /** The column's first cells that are not blank, its header among them, as text. */
  public List<String> firstTexts(int most) {
    return column.first(most);
  }

  public Conversion conversion() {
    return conversion;
  }

  /** The days to add to a serial number, to bring it to the 1900 system. */
  private static int serialShift(Storage storage, Options options) {
    if (storage == Storage.CELLS_1904 && !options.has(DATE_SYSTEM.key())) {
      throw Failure.value(
          "The workbook counts days from 1904, and has dates that are bare numbers, which could be"
              + " of either system; format them as dates, or give the option date_system=1904 or"
              + " date_system=1900.");
    }
    return options.get(DATE_SYSTEM).choice("1900", "1904").equals("1904")
        ? DAYS_FROM_1900_TO_1904
        : 0;
  }
}
