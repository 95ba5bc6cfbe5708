package recoup.model.chain;

import recoup.model.panel.Account;

/**
 * Tracks what is still owed after a charge-off or a sale. The balance column is unreliable by then:
 * it may be frozen, be 0 while the debt is still collected, or not yet deduct the proceeds.
 */
final class Debt {
  private final Account account;
  private final double start;
  private double left;
  private double lastShown;

  /** The proceeds that the balance column has yet to deduct. */
  private double unposted;

  /** Whether the balance column has been seen to follow the debt down. */
  private boolean followed;

  /** Whether the balance column stood still while cash was collected. */
  boolean frozen;

  /** The rows whose cash is the fall in balance, in spite of a collections column. */
  int rowsInferred;

  /** The rows that follow a gap in which neither column shows what was paid. */
  int rowsBlind;

  /** A debt of {@code owed}, for which the balance column last showed {@code shown}. */
  Debt(Account account, double owed, double shown, double unposted) {
    this.account = account;
    this.start = owed;
    this.left = owed;
    this.lastShown = shown;
    this.unposted = unposted;
  }

  /** Whether the balance is 0, with no collections column to show if it was paid. */
  boolean vanishesIn(int row) {
    return account.balance(row) == 0 && !account.tracksCash();
  }

  /** Moves on to the next row, and gives the cash since the row before. */
  double collect(int row) {
    double shown = account.balance(row);
    double cash = account.reported(row);
    boolean complete = account.reportsAllCash(row);
    boolean moved = shown > 0 && shown != lastShown;
    if (moved || (shown == 0 && followed && cash > 0 && !complete)) {
      double owed = moved ? net(shown) : 0;
      if (!complete && left - owed > cash) {
        cash = left - owed;
        rowsInferred += account.tracksCash() ? 1 : 0;
      }
      followed = moved && (followed || owed < left);
      left = owed;
    } else {
      boolean stuck = shown > 0 && cash > 0;
      frozen |= stuck;
      followed &= !stuck && shown != 0;
      rowsBlind += !complete && account.tracksCash() && (frozen || !(shown > 0)) ? 1 : 0;
      left = Math.max(0, left - cash);
    }
    lastShown = Double.isNaN(shown) ? lastShown : shown;
    left = left < 1e-9 * start ? 0 : left;
    return cash;
  }

  double left() {
    return left;
  }

  /**
   * The debt that a balance implies. The proceeds are deducted unless it already allows for them.
   */
  private double net(double shown) {
    if (Math.abs(shown - left) <= Math.abs(shown - unposted - left)) {
      unposted = 0;
    } else if (shown <= unposted) {
      unposted = shown - left; // a fall of more than the debt is a part of the proceeds
    }
    return shown - unposted;
  }
}
