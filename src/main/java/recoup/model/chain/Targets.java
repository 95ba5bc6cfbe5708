package recoup.model.chain;

import java.util.ArrayList;
import java.util.List;
import recoup.base.Months;
import recoup.model.panel.Account;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Loan;
import recoup.model.panel.Outcome;
import recoup.model.panel.State;

/** The losses that Models I and II are fitted to. Each needs the model after it. */
final class Targets {
  private Targets() {}

  /** {@code 1 - Σ z·e^(-r(t - t0)) / B0 - (B* / B0)·(1 - y*)·e^(-r(t* - t0))}, in each default. */
  static List<Observation> defaulted(AccountHistory history, EndLoss endLoss) {
    Account account = history.account();
    double rate = endLoss.terms().rate();
    List<Observation> found = new ArrayList<>();
    for (DefaultSpell spell : history.defaults()) {
      if (!spell.outcome().isKnown()) {
        continue;
      }
      double kept =
          spell.endBalance() == 0 ? 0 : spell.endBalance() * (1 - endLoss.of(account, spell));
      // All that comes after the row, valued at the default's start.
      double later = kept * Months.discount(rate, spell.endMonth() - spell.month());
      for (int row = spell.endRow(); row >= spell.firstRow(); row--) {
        int month = account.month(row);
        double discount = Months.discount(rate, month - spell.month());
        if (month < spell.endMonth() && account.balance(row) != 0) {
          double target = 1 - later / discount / account.balance(row);
          found.add(new Observation(account, row, month, month - spell.month(), 0, target));
        }
        later += collected(account, row, spell) * discount;
      }
    }
    return found;
  }

  /**
   * {@code 1 - (B* / B0)·(1 - y*)·e^(-r(t* - t0))}, in the 12 months before each default. With
   * {@code at_default} it is {@code y*} itself.
   */
  static List<Observation> performing(
      AccountHistory history,
      DefaultedModel model,
      List<Loan.Input> inputs,
      ChainSettings settings) {
    double rate = settings.terms().rate();
    Account account = history.account();
    List<Observation> found = new ArrayList<>();
    int earliest = 0;
    for (DefaultSpell spell : history.defaults()) {
      int defaultRow = Math.min(spell.firstRow(), spell.endRow());
      double owed = account.lastOwed(defaultRow);
      Loan loan = account.lastKnown(defaultRow, spell.month(), owed);
      double loss = loan.has(inputs) ? model.lgd(0, loan) : Double.NaN;
      for (int row = earliest; row <= spell.firstRow(); row++) {
        int ahead = spell.month() - account.month(row);
        if (history.states().get(row) == State.PERFORMING
            && ahead > 0
            && ahead <= AccountHistory.HORIZON
            && account.balance(row) != 0) {
          double target =
              settings.atDefault()
                  ? loss
                  : 1 - owed / account.balance(row) * (1 - loss) * Months.discount(rate, ahead);
          found.add(new Observation(account, row, account.month(row), 0, 0, target));
        }
      }
      earliest = spell.firstRow() + 1;
    }
    return found;
  }

  /** The cash of a row in this default. */
  static double collected(Account account, int row, DefaultSpell spell) {
    if (spell.outcome() == Outcome.CHARGE_OFF && account.balance(row) == 0) {
      return account.reported(row); // the rest of the fall is the write-off
    }
    double amount = account.collected(row);
    if (spell.outcome() == Outcome.SALE && account.month(row) == spell.endMonth()) {
      // Collections beyond the fall in balance are the proceeds over again.
      double fall = account.lastOwed(row - 1) - account.balance(row);
      return fall > 0 ? Math.min(amount, fall) : 0;
    }
    return amount;
  }
}
