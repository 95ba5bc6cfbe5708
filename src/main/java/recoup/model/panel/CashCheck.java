package recoup.model.panel;

import recoup.base.Failure;
import recoup.base.FitLog;

/** Checks that a panel's collections are about as large as the falls in its balances. */
final class CashCheck {
  /** The fewest falls in balance on which to judge a column. */
  private static final int MIN_FALLS = 10;

  /** Interest and write-offs rarely make the two differ by this factor; cents make it 100. */
  private static final int FAR = 30;

  private long paidFalls;
  private long tiny;
  private long huge;
  private long running;
  private long payments;
  private long standstills;
  private long lateFalls;
  private long unpaidLateFalls;

  private CashCheck() {}

  /** Fails if the collections are on another scale, or are running totals. */
  static void check(Panel panel, FitLog log) {
    CashCheck check = new CashCheck();
    for (Account account : panel.whole().accounts()) {
      for (int row = 1; row < account.size(); row++) {
        check.add(account, row);
      }
    }
    check.report(log);
  }

  private void add(Account account, int row) {
    double owed = account.balance(row - 1);
    double fall = owed - account.balance(row);
    if (!(owed > 0) || !account.reportsAllCash(row) || account.month(row) == account.flagged()) {
      return;
    }
    double cash = account.reported(row);
    if (cash > 0 && account.daysLate(row) == 0 && account.month(row) < account.flagged()) {
      payments++;
      standstills += fall == 0 ? 1 : 0;
    }
    if (!(fall > 0 && fall < owed)) {
      return;
    }
    if (cash > 0) {
      paidFalls++;
      tiny += FAR * cash < fall ? 1 : 0;
      // A loan that pays mostly interest also collects far more than its balance falls by.
      huge += cash > FAR * fall && cash > owed / 4 ? 1 : 0;
      double rise = cash - account.reported(row - 1);
      running += rise >= 0.99 * fall && cash > 3 * rise ? 1 : 0;
    }
    if (account.daysLate(row - 1) > 0 && account.month(row) < account.flagged()) {
      lateFalls++;
      unpaidLateFalls += cash == 0 ? 1 : 0;
    }
  }

  private void report(FitLog log) {
    if (paidFalls >= MIN_FALLS && 2 * running > paidFalls) {
      throw Failure.num(
          "The collections mostly grow by the fall in balance or more, so they look like running"
              + " totals; give each month's own cash, or the option collections=none.");
    }
    if (paidFalls >= MIN_FALLS && 2 * Math.max(tiny, huge) > paidFalls) {
      throw Failure.num(
          "The collections are mostly %s than the fall in balance by %s times or more, so they seem"
              + " to be on another scale; end each money column's header in its own scale, such as"
              + " ($000) or (cents).",
          tiny > huge ? "smaller" : "larger", FAR);
    }
    if (payments >= MIN_FALLS && 2 * standstills > payments) {
      log.warn(
          "The balance mostly stands still while loans with no arrears pay. Unless they pay"
              + " interest only, check that it is each month's balance and not the amount lent.");
    }
    if (lateFalls >= MIN_FALLS && 2 * unpaidLateFalls > lateFalls) {
      log.warn(
          "In %s of the %s rows where a late loan's balance falls, nothing is collected, so the"
              + " fall counts as lost. If it was paid the LGD comes out high: put all cash in"
              + " collections, or give the option collections=none.",
          unpaidLateFalls, lateFalls);
    }
  }
}
