package recoup.model.lgd.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.model.lgd.Loan;

/**
 * One loan's rows, held column by column. A reader fills it in any order; {@link Panel} then sorts
 * it by month, and it changes no more.
 */
public final class Account {
  private final String id;
  private int size;
  private int[] months = new int[8];
  private final Series ageLessMonth = new Series();
  private final Series dti = new Series();
  private final Series fico = new Series();
  private final Series balance = new Series();
  private final Series daysLate = new Series();
  private final Series collections = new Series();
  private final Series value = new Series();
  private double originalBalance = Double.NaN;
  private int flagged = Months.NEVER;
  private int removed = Months.NEVER;
  private @Nullable Sale sale;

  Account(String id) {
    this.id = id;
  }

  public void add(LoanMonth row) {
    if (size == months.length) {
      months = Arrays.copyOf(months, size + size / 2);
    }
    months[size] = row.month();
    ageLessMonth.append(size, row.age() - row.month());
    dti.append(size, row.dti());
    fico.append(size, row.fico());
    balance.append(size, row.balance());
    daysLate.append(size, row.daysLate());
    collections.append(size, row.collections());
    value.append(size, row.value());
    size++;
  }

  /** Sets the balance of the first months, as far as they have none. */
  public void startAt(double original) {
    originalBalance = original;
  }

  /** Records a charge-off flag. The earliest counts. */
  public void flag(int month) {
    flagged = Math.min(flagged, month);
  }

  /** Records that the loan left the book with no outcome, as in a repurchase. */
  public void remove(int month) {
    removed = Math.min(removed, month);
  }

  /** Records the sale. Several rows may tell of it, if they agree. */
  public void sell(Sale told) {
    Sale known = sale == null ? told : sale;
    boolean bothPriced = isPriced(known) && isPriced(told);
    if (known.month() != told.month() || (bothPriced && known.proceeds() != told.proceeds())) {
      throw Failure.value(
          "The account %s has two different sales, in the rows for %s and %s; put its proceeds in"
              + " one row, or give every row the same sale_date and proceeds.",
          Words.quote(id), Months.text(known.recorded()), Months.text(told.recorded()));
    }
    double proceeds =
        isPriced(told) || Double.isNaN(known.proceeds()) ? told.proceeds() : known.proceeds();
    sale = new Sale(told.month(), Math.min(known.recorded(), told.recorded()), proceeds);
  }

  /** Sorts the rows, and fails if a month is there twice. */
  void finish() {
    long[] keys = new long[size];
    Arrays.setAll(keys, row -> (long) months[row] << Integer.SIZE | row);
    Arrays.sort(keys);
    int[] order = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    months = Arrays.stream(keys).mapToInt(key -> (int) (key >> Integer.SIZE)).toArray();
    for (int row = 1; row < size; row++) {
      if (months[row] == months[row - 1]) {
        throw Failure.value(
            "The account %s has more than one row for %s; keep one row for each account and month.",
            Words.quote(id), Months.text(months[row]));
      }
    }
    Stream.of(ageLessMonth, dti, fico, balance, daysLate, collections, value)
        .forEach(series -> series.reorder(order));
    for (int row = 0; originalBalance > 0 && row < size && Double.isNaN(balance(row)); row++) {
      balance.set(row, originalBalance, size);
    }
  }

  String id() {
    return id;
  }

  int size() {
    return size;
  }

  /** How many rows are dated in that month or before. */
  int rowsUntil(int month) {
    int found = Arrays.binarySearch(months, month);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int month(int row) {
    return months[row];
  }

  double balance(int row) {
    return balance.get(row);
  }

  double daysLate(int row) {
    return daysLate.get(row);
  }

  int flagged() {
    return flagged;
  }

  int removed() {
    return removed;
  }

  /** The sale, if a row up to that month tells of it. It may itself come later. */
  Optional<Sale> saleKnownBy(int month) {
    return Optional.ofNullable(sale).filter(known -> known.recorded() <= month);
  }

  boolean reportsCollections(int row) {
    return !Double.isNaN(collections.get(row));
  }

  /** The row's own collections, else the fall in its balance, unless that is the write-off. */
  double collected(int row) {
    if (reportsCollections(row)) {
      return collections.get(row);
    }
    double fall = latest(balance, row - 1) - balance(row);
    return fall > 0 && months[row] != flagged ? fall : 0;
  }

  /** The last balance above 0, up to this row; NaN if there is none. */
  double lastOwed(int row) {
    int at = row;
    while (at >= 0 && !(balance(at) > 0)) {
      at--;
    }
    return at < 0 ? Double.NaN : balance(at);
  }

  /** The row's own inputs, with the age that the loan has in {@code month}. */
  Loan loan(int row, int month) {
    return new Loan(
        ageLessMonth.get(row) + month, dti.get(row), fico.get(row), balance(row) / value.get(row));
  }

  /** The latest inputs known by this row, for an event in {@code month} with that much owed. */
  Loan lastKnown(int row, int month, double owed) {
    return new Loan(
        latest(ageLessMonth, row) + month,
        latest(dti, row),
        latest(fico, row),
        owed / latest(value, row));
  }

  private static double latest(Series series, int row) {
    int at = row;
    while (at >= 0 && Double.isNaN(series.get(at))) {
      at--;
    }
    return at < 0 ? Double.NaN : series.get(at);
  }

  private static boolean isPriced(Sale sale) {
    return Math.abs(sale.proceeds()) > 0;
  }
}
