package recoup.model.panel;

import recoup.base.Failure;
import recoup.base.Months;

/** Checks that most rows have arrears and a balance, which decide a loan's state. */
final class StateColumnsCheck {
  private StateColumnsCheck() {}

  /** Fails if most rows of open loans lack their arrears, or their balance. */
  static void check(Panel panel) {
    long open = 0;
    long noArrears = 0;
    long noBalance = 0;
    for (Account account : panel.whole().accounts()) {
      // Both may be blank once a loan is sold, charged off, removed or paid off.
      int sold = account.saleKnownBy(Months.NEVER).map(CollateralSale::month).orElse(Months.NEVER);
      int gone = Math.min(sold, Math.min(account.flagged(), account.removed()));
      boolean closed = false;
      for (int row = 0; row < account.rowsUntil(gone - 1); row++) {
        double balance = account.balance(row);
        closed = Double.isNaN(balance) ? closed : balance == 0;
        if (!closed) {
          open++;
          noArrears += Double.isNaN(account.daysLate(row)) ? 1 : 0;
          noBalance += Double.isNaN(balance) ? 1 : 0;
        }
      }
    }
    require("arrears", noArrears, open);
    require("balance", noBalance, open);
  }

  private static void require(String what, long missing, long open) {
    if (2 * missing > open) {
      throw Failure.value(
          "%s of the %s rows of open loans show no %s, too many to tell when loans default, cure"
              + " and close; fill them in, with 0 where there is none.",
          missing, open, what);
    }
  }
}
