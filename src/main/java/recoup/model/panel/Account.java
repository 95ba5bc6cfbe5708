package recoup.model.panel;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Words;

/**
 * One loan's rows, held column by column. A reader fills it in any order; {@link Panel} then sorts
 * it by month, and it changes no more.
 */
public final class Account {
  private final String id;
  private int size;
  private int[] months = new int[8];
  private final PackedColumn ageLessMonth = new PackedColumn();
  private final PackedColumn dti = new PackedColumn();
  private final PackedColumn fico = new PackedColumn();
  private final PackedColumn balance = new PackedColumn();
  private final PackedColumn daysLate = new PackedColumn();
  private final PackedColumn collections = new PackedColumn();
  private final PackedColumn value = new PackedColumn();
  private double originalBalance = Double.NaN;
  private int flagged = Months.NEVER;
  private int removed = Months.NEVER;
  private boolean tracksCash;
  private double laterFico = Double.NaN;
  private boolean agesMayRestart;

  /** The cumulative principal forgiven, for each month that reports it. */
  private @Nullable NavigableMap<Integer, Double> forgiven;

  private @Nullable SaleReports sales;
  private boolean hadPlaceholderSale;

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
    tracksCash |= !Double.isNaN(row.collections());
    size++;
  }

  /** Gives the original balance to the first rows, if they have no balance of their own. */
  public void startAt(double original) {
    originalBalance = original;
  }

  /** Gives a credit score for the rows that have none, to use if no other row has one either. */
  public void scoreOtherwise(double score) {
    laterFico = score;
  }

  /** Has the loan's age carry on where the file starts it again, as at a modification. */
  public void keepAgeing() {
    agesMayRestart = true;
  }

  /** Records a charge-off flag. The earliest counts. */
  public void flag(int month) {
    flagged = Math.min(flagged, month);
  }

  /** Records that the loan left the book with no outcome, as in a repurchase. */
  public void remove(int month) {
    removed = Math.min(removed, month);
  }

  /** Records the principal forgiven up to a month, if that is above 0. */
  public void forgive(int month, double soFar) {
    if (soFar > 0) {
      if (forgiven == null) {
        forgiven = new TreeMap<>();
      }
      forgiven.put(month, soFar);
    }
  }

  /** Records the sale. Several rows may report it, if they agree. */
  public void sell(CollateralSale told) {
    if (sales == null) {
      sales = new SaleReports();
    }
    sales.add(told);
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
    double score = Double.isNaN(laterFico) ? Double.NaN : latest(fico, size - 1);
    for (int row = 0; row < size; row++) {
      if (!Double.isNaN(laterFico) && Double.isNaN(fico.get(row))) {
        fico.set(row, Double.isNaN(score) ? laterFico : score, size);
      }
      if (agesMayRestart && row > 0 && age(row) < latest(ageLessMonth, row - 1) + months[row - 1]) {
        ageLessMonth.set(row, latest(ageLessMonth, row - 1), size);
      }
    }
  }

  /** Drops placeholder sales, and fails if the rest disagree. The panel ends in that month. */
  void settleSale(int lastMonth) {
    if (sales != null) {
      hadPlaceholderSale = sales.dropPlaceholders(months[0], lastMonth);
      sales.requireOneSale(id);
    }
  }

  public boolean hadPlaceholderSale() {
    return hadPlaceholderSale;
  }

  public String id() {
    return id;
  }

  public int size() {
    return size;
  }

  /** How many rows are dated in that month or before. */
  public int rowsUntil(int month) {
    int found = Arrays.binarySearch(months, month);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int month(int row) {
    return months[row];
  }

  public double balance(int row) {
    return balance.get(row);
  }

  double age(int row) {
    return ageLessMonth.get(row) + months[row];
  }

  public double daysLate(int row) {
    return daysLate.get(row);
  }

  public int flagged() {
    return flagged;
  }

  int removed() {
    return removed;
  }

  /** The sale, if it has both happened and been reported by that month. */
  Optional<CollateralSale> saleKnownBy(int month) {
    return sales == null ? Optional.empty() : sales.knownBy(month);
  }

  /** Whether it has a collections column. */
  public boolean tracksCash() {
    return tracksCash;
  }

  /** Whether the row's collections are all the cash since the row before. */
  public boolean reportsAllCash(int row) {
    return !Double.isNaN(collections.get(row)) && (row == 0 || months[row] == months[row - 1] + 1);
  }

  /** The row's own collections; 0 if it has none. */
  public double reported(int row) {
    double amount = collections.get(row);
    return Double.isNaN(amount) ? 0 : amount;
  }

  /**
   * The cash since the previous row. If months or collections are missing, it is the fall in
   * balance where that is larger, except in the month of charge-off. Forgiven principal is not
   * cash.
   */
  public double collected(int row) {
    if (reportsAllCash(row) || months[row] == flagged) {
      return reported(row);
    }
    double fall = fall(row) - forgiven(row);
    return fall > 0 ? Math.max(fall, reported(row)) : reported(row);
  }

  /** The principal that this row is the first to show as forgiven. */
  public double forgiven(int row) {
    if (forgiven == null) {
      return 0;
    }
    double before = forgiven.headMap(months[row]).values().stream().reduce(0.0, Math::max);
    return Math.max(0, forgiven.getOrDefault(months[row], 0.0) - before);
  }

  /** The latest balance before the row, less its own; NaN if either is missing. */
  public double fall(int row) {
    return latest(balance, row - 1) - balance(row);
  }

  /** The last balance above 0, up to this row; NaN if there is none. */
  public double lastOwed(int row) {
    int at = row;
    while (at >= 0 && !(balance(at) > 0)) {
      at--;
    }
    return at < 0 ? Double.NaN : balance(at);
  }

  /** The row's own inputs, with the age that the loan has in {@code month}. */
  public Loan loan(int row, int month) {
    return new Loan(
        ageLessMonth.get(row) + month, dti.get(row), fico.get(row), balance(row) / value.get(row));
  }

  /** The latest inputs known by this row, for an event in {@code month} with that much owed. */
  public Loan lastKnown(int row, int month, double owed) {
    return new Loan(
        latest(ageLessMonth, row) + month,
        latest(dti, row),
        latest(fico, row),
        owed / latest(value, row));
  }

  private static double latest(PackedColumn series, int row) {
    int at = row;
    while (at >= 0 && Double.isNaN(series.get(at))) {
      at--;
    }
    return at < 0 ? Double.NaN : series.get(at);
  }
}
