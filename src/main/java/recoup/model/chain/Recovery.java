package recoup.model.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Account;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Outcome;

/** What was collected after a charge-off, or of the shortfall after a sale. */
final class Recovery {
  private final Account account;
  private final DefaultSpell spell;
  private final double balance;
  private final int firstRow;
  private final double[] collected;
  private final double[] owed;
  private final int rows;
  private final int lastMonth;
  private final boolean writtenOff;
  private final Debt debt;

  private Recovery(AccountHistory history, DefaultSpell spell, Debt debt) {
    this.account = history.account();
    this.spell = spell;
    this.debt = debt;
    this.balance = debt.left();
    this.firstRow = account.rowsUntil(spell.endMonth());
    this.collected = new double[history.states().size() - firstRow];
    this.owed = new double[collected.length];
    int seen = 0;
    for (;
        seen < collected.length && debt.left() > 0 && !debt.vanishesIn(firstRow + seen);
        seen++) {
      collected[seen] = debt.collect(firstRow + seen);
      owed[seen] = debt.left();
    }
    this.rows = seen;
    this.writtenOff = seen < collected.length && debt.left() > 0;
    // An account that has paid in full counts as observed to the end of the data.
    // Otherwise the time observed would depend on the result.
    int lastRow = seen == 0 ? spell.endMonth() : account.month(firstRow + seen - 1);
    this.lastMonth = debt.left() == 0 ? history.lastMonth() : lastRow;
  }

  /** The account's recovery, if it was left owing something. */
  static Optional<Recovery> of(AccountHistory history) {
    Optional<DefaultSpell> ending =
        history.endingIn(Outcome.CHARGE_OFF).or(() -> history.endingIn(Outcome.SALE));
    if (ending.isEmpty()) {
      return Optional.empty();
    }
    DefaultSpell spell = ending.get();
    Account account = history.account();
    double shown = spell.endBalance();
    double unposted = 0;
    if (spell.outcome() == Outcome.SALE) {
      int next = spell.endRow() + 1;
      if (next < history.states().size()
          && account.month(next) == spell.endMonth()
          && account.balance(next) > 0) {
        shown = account.balance(next);
      } else {
        unposted = history.sale().orElseThrow().proceeds();
      }
    }
    double owed = shown - unposted;
    return owed > 0
        ? Optional.of(new Recovery(history, spell, new Debt(account, owed, shown, unposted)))
        : Optional.empty();
  }

  Debt debt() {
    return debt;
  }

  /** The month of the charge-off or the sale. */
  int month() {
    return spell.endMonth();
  }

  /** Whether it has any row after the charge-off or the sale. */
  boolean isWatched() {
    return rows > 0;
  }

  boolean followsSale() {
    return spell.outcome() == Outcome.SALE;
  }

  /** Whether its balance fell to 0, with no collections column to show if it was paid. */
  boolean wasWrittenOff() {
    return writtenOff;
  }

  boolean collectedAny() {
    return Arrays.stream(collected).anyMatch(amount -> amount > 0);
  }

  /** The balance at the start. */
  double balance() {
    return balance;
  }

  /** The collections of months 1, 2 and so on, as far as there are rows. */
  double[] byMonth() {
    double[] amounts = new double[rows == 0 ? 0 : since(rows - 1)];
    for (int i = 0; i < rows; i++) {
      amounts[since(i) - 1] = collected[i];
    }
    return amounts;
  }

  /** Model III's targets: one at the start, and one for each later row with a balance. */
  List<Observation> observations(RecoveryTerms terms) {
    List<Observation> found = new ArrayList<>();
    int span = lastMonth - spell.endMonth();
    Workout later = new Workout(terms.rate(), 0); // the collections after row i
    for (int i = rows - 1; i >= -1; i--) {
      int since = i < 0 ? 0 : since(i);

      double base = i < 0 ? balance : owed[i];
      if (base > 0 && since < span) {
        found.add(
            new Observation(
                account,
                i < 0 ? spell.endRow() : firstRow + i,
                spell.endMonth() + since,
                since,
                span - since,
                later.netOf(terms.cost()).lgd(since, base)));
      }
      later = later.plus(since, i < 0 ? 0 : collected[i]);
    }
    return found;
  }

  private int since(int i) {
    return account.month(firstRow + i) - spell.endMonth();
  }
}
