package recoup.model.panel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import recoup.base.FitLog;
import recoup.base.Months;

/** Monthly loan records, sorted by account and month whatever order they came in. */
public final class Panel {
  /**
   * Which optional columns a panel has.
   *
   * @param flags whether it flags charge-offs
   * @param ltv whether it values the collateral, which makes LTV an input
   * @param sales whether it has the proceeds of sales
   */
  public record Shape(boolean flags, boolean ltv, boolean sales) {}

  /** Collects the rows. */
  public static final class Builder {
    private final Map<String, Account> accounts = new HashMap<>();

    /** The account of that name, which the caller must then give a row. */
    public Account account(String id) {
      return accounts.computeIfAbsent(id, Account::new);
    }

    public boolean has(String id) {
      return accounts.containsKey(id);
    }

    /** Makes a panel of one row or more, and fails if its rows or columns contradict each other. */
    public Panel build(Shape shape, FitLog log) {
      List<Account> sorted =
          accounts.values().stream().sorted(Comparator.comparing(Account::id)).toList();
      sorted.forEach(Account::finish);
      SplitAccounts.check(sorted);
      Panel panel = new Panel(sorted, shape);
      sorted.forEach(account -> account.settleSale(panel.lastMonth));
      StateColumnsCheck.check(panel);
      TimeUnitCheck.check(panel, log);
      CashCheck.check(panel, log);
      return panel;
    }
  }

  private final List<Account> accounts;
  private final Shape shape;
  private final int firstMonth;
  private final int lastMonth;

  private Panel(List<Account> accounts, Shape shape) {
    this.accounts = accounts;
    this.shape = shape;
    this.firstMonth = accounts.stream().mapToInt(a -> a.month(0)).min().orElseThrow();
    this.lastMonth = accounts.stream().mapToInt(a -> a.month(a.size() - 1)).max().orElseThrow();
  }

  public Shape shape() {
    return shape;
  }

  public int firstMonth() {
    return firstMonth;
  }

  public int lastMonth() {
    return lastMonth;
  }

  /** The risk drivers that this panel has. */
  public List<Loan.Input> inputs() {
    return shape.ltv ? List.of(Loan.Input.values()) : Loan.Input.UNSECURED;
  }

  /** Every account, with all that is known of it. */
  public PanelView whole() {
    return new PanelView(accounts, Months.NEVER, lastMonth);
  }
}
