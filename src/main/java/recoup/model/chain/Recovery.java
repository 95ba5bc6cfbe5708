package recoup.model.chain;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Account;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Outcome;

/**
 * What was collected after a charge-off, or of the shortfall after a sale.
 *
 * @param steps the charge-off or the sale itself, then each later row up to the end of the debt
 * @param monthsObserved for how long the debt was followed
 * @param writtenOff whether its balance fell to 0, with no collections column to show if it was
 *     paid
 */
record Recovery(
    Account account,
    DefaultSpell spell,
    Debt debt,
    List<Step> steps,
    int monthsObserved,
    boolean writtenOff) {

  /** A row, its months since the charge-off or the sale, its cash, and what was owed after that. */
  record Step(int row, int since, double collected, double owed) {}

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
        ? Optional.of(follow(history, spell, new Debt(account, owed, shown, unposted)))
        : Optional.empty();
  }

  private static Recovery follow(AccountHistory history, DefaultSpell spell, Debt debt) {
    Account account = history.account();
    List<Step> steps = new ArrayList<>(List.of(new Step(spell.endRow(), 0, 0, debt.left())));
    int row = account.rowsUntil(spell.endMonth());
    for (; row < history.states().size() && debt.left() > 0 && !debt.vanishesIn(row); row++) {
      steps.add(
          new Step(row, account.month(row) - spell.endMonth(), debt.collect(row), debt.left()));
    }
    // An account that has paid in full counts as observed to the end of the data. Otherwise the
    // time observed would depend on the result.
    int observed =
        debt.left() == 0
            ? history.lastMonth() - spell.endMonth()
            : steps.get(steps.size() - 1).since;
    return new Recovery(
        account, spell, debt, steps, observed, row < history.states().size() && debt.left() > 0);
  }

  /** Whether it has any row after the charge-off or the sale. */
  boolean isWatched() {
    return steps.size() > 1;
  }

  boolean followsSale() {
    return spell.outcome() == Outcome.SALE;
  }

  boolean collectedAny() {
    return steps.stream().anyMatch(step -> step.collected > 0);
  }

  /** The balance at the start. */
  double balance() {
    return steps.get(0).owed;
  }

  /** The collections of months 1, 2 and so on, as far as there are rows. */
  double[] byMonth() {
    double[] amounts = new double[steps.get(steps.size() - 1).since];
    steps.stream().skip(1).forEach(step -> amounts[step.since - 1] = step.collected);
    return amounts;
  }

  /** Model III's targets: one at the start, and one for each later row with a balance. */
  List<Observation> observations(RecoveryTerms terms) {
    List<Observation> found = new ArrayList<>();
    Workout later = new Workout(terms.rate(), 0);
    for (Step step : Lists.reverse(steps)) {
      int left = monthsObserved - step.since;
      if (step.owed > 0 && left > 0) {
        double lgd = later.netOf(terms.cost()).lgd(step.since, step.owed);
        found.add(
            new Observation(
                account, step.row, spell.endMonth() + step.since, step.since, left, lgd));
      }
      later = later.plus(step.since, step.collected);
    }
    return found;
  }
}
