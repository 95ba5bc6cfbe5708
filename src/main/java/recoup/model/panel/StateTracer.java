package recoup.model.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import recoup.base.Months;

/** Follows one account from row to row, and gives each its state. */
final class StateTracer {
  private static final int DEFAULT_DAYS = 90;

  private static final int NONE = -1;

  private final Account account;
  private final StateRules rules;
  private final int lastMonth;
  private final Optional<CollateralSale> sale;
  private final int saleMonth;
  private final int flagMonth;

  /** The first of the rows with no balance that lead up to the charge-off flag, if there is one. */
  private final int clearedRow;

  private final State[] states;
  private final List<DefaultSpell> defaults = new ArrayList<>();

  // The default in progress, if any.
  private int firstRow = NONE;
  private int defaultMonth;
  private int cureMonth = Months.NEVER;

  /** The latest month in which the loan is known not to have been in default. */
  private int soundMonth = Integer.MIN_VALUE;

  StateTracer(Account account, StateRules rules, int asOf, int lastMonth) {
    this.account = account;
    this.rules = rules;
    this.lastMonth = lastMonth;
    this.sale = account.saleKnownBy(asOf);
    this.saleMonth = sale.map(CollateralSale::month).orElse(Months.NEVER);
    // A default whose collateral is sold ends at the sale, even if it was flagged on the way.
    this.flagMonth = sale.isPresent() ? Months.NEVER : account.flagged();
    this.states = new State[account.rowsUntil(asOf)];
    this.clearedRow = clearedRow(account, flagMonth <= asOf ? flagMonth : Months.NEVER);
  }

  private static int clearedRow(Account account, int flagMonth) {
    if (flagMonth == Months.NEVER) {
      return Integer.MAX_VALUE;
    }
    int row = account.rowsUntil(flagMonth - 1);
    while (row > 0 && !(account.balance(row - 1) > 0)) {
      row--;
    }
    return row;
  }

  AccountHistory trace() {
    boolean over = false;
    for (int row = 0; row < states.length; row++) {
      State state = over ? states[row - 1] : step(row);
      states[row] = state;
      over = state == State.CHARGED_OFF || state == State.SOLD || state == State.REMOVED;
    }
    int last = states.length - 1;
    if (!over && sale.isPresent()) {
      sell(last); // the sale is dated after the last row
    } else if (inDefault()) {
      end(Outcome.OPEN, account.month(last), last, Double.NaN);
    }
    return new AccountHistory(account, Arrays.asList(states), defaults, sale, lastMonth);
  }

  private State step(int row) {
    int month = account.month(row);
    double late = account.daysLate(row);
    if (month > cureMonth && late - LoanMonth.DAYS_A_MONTH * (month - cureMonth) < DEFAULT_DAYS) {
      cure(row); // probation ended in missing months, before these arrears reached 90 days
    }
    if (month >= saleMonth) {
      sell(row);
      return State.SOLD;
    }
    if (month >= flagMonth || isWrittenOff(row)) {
      start(row, month);
      double owed = account.balance(row);
      double written = Math.max(0, account.lastOwed(row) - account.reported(row));
      end(Outcome.CHARGE_OFF, month, row, owed > 0 ? owed : written);
      return State.CHARGED_OFF;
    }
    if (month >= account.removed()) {
      endIfInDefault(Outcome.REMOVED, row);
      return State.REMOVED;
    }
    if (account.balance(row) == 0 && sale.isEmpty()) {
      endIfInDefault(Outcome.CLOSURE, row);
      soundMonth = month;
      return State.CLOSED;
    }
    if (late >= DEFAULT_DAYS) {
      start(row, month);
    }
    if (inDefault()) {
      return stepInDefault(row, month, late);
    }
    if (Double.isNaN(late)) {
      return State.UNKNOWN;
    }
    soundMonth = month;
    return State.PERFORMING;
  }

  /** Whether the balance goes to 0 unpaid, judged by a later flag or by the collections. */
  private boolean isWrittenOff(int row) {
    if (account.balance(row) != 0 || sale.isPresent()) {
      return false;
    }
    double late = account.daysLate(row);
    if (row >= clearedRow) {
      return inDefault() || late > 0;
    }
    // Cash may have come in months that are missing, so then the row itself must show arrears.
    boolean inArrears =
        late >= DEFAULT_DAYS
            || (inDefault()
                && (late > 0 || (account.reportsAllCash(row) && cureMonth == Months.NEVER)));
    return inArrears && account.tracksCash() && account.reported(row) < account.fall(row) / 2;
  }

  private State stepInDefault(int row, int month, double late) {
    boolean wasOnProbation = cureMonth != Months.NEVER;
    if (late >= DEFAULT_DAYS) {
      cureMonth = Months.NEVER;
    } else if (late == 0 && !wasOnProbation) {
      cureMonth = month + rules.probation();
    }
    if (cureMonth == month && late < DEFAULT_DAYS) {
      cure(row);
      return State.PERFORMING;
    }
    if (cureMonth != Months.NEVER) {
      return State.PROBATION;
    }
    if (late > 0 && month - defaultMonth >= rules.chargeOffAfter()) {
      int due = wasOnProbation ? month : defaultMonth + rules.chargeOffAfter();
      int endRow = Math.max(firstRow, account.rowsUntil(due) - 1);
      end(
          Outcome.CHARGE_OFF,
          Math.max(due, account.month(endRow)),
          endRow,
          account.lastOwed(endRow));
      return relabel(endRow, row, State.CHARGED_OFF);
    }
    return State.DEFAULT;
  }

  /**
   * Starts a default unless one is in progress. After missing months, arrears over 90 days date its
   * start back.
   */
  private void start(int row, int month) {
    if (!inDefault()) {
      double past = account.daysLate(row) - DEFAULT_DAYS;
      int back = past > 0 ? (int) (past / LoanMonth.DAYS_A_MONTH) : 0;
      firstRow = row;
      defaultMonth = Math.min(month, Math.max(soundMonth + 1, month - back));
    }
  }

  private void cure(int row) {
    int month = cureMonth;
    int endRow = account.rowsUntil(month) - 1;
    end(Outcome.CURE, month, endRow, account.lastOwed(endRow));
    relabel(endRow, row, State.UNKNOWN);
    soundMonth = month;
  }

  private void sell(int row) {
    start(row, saleMonth);
    int endRow = account.rowsUntil(saleMonth) - 1;
    if (endRow > 0 && account.month(endRow) == saleMonth) {
      // The sale's own row may show the balance before the proceeds, or the shortfall after them.
      double fall = account.lastOwed(endRow - 1) - account.balance(endRow);
      double proceeds = sale.orElseThrow().proceeds();
      endRow -=
          proceeds > 0 && fall >= Math.min(proceeds, account.lastOwed(endRow - 1)) / 2 ? 1 : 0;
    }
    while (endRow >= 0 && !(account.balance(endRow) > 0)) {
      endRow--;
    }
    end(Outcome.SALE, saleMonth, Math.max(0, endRow), account.lastOwed(endRow));
  }

  /** Gives this state to the rows between the latest default's end and this row. */
  private State relabel(int endRow, int row, State state) {
    int endMonth = defaults.get(defaults.size() - 1).endMonth();
    for (int between = endRow; between < row; between++) {
      if (account.month(between) >= endMonth) {
        states[between] = state;
      }
    }
    return state;
  }

  private void endIfInDefault(Outcome outcome, int row) {
    if (inDefault()) {
      end(outcome, account.month(row), row, 0);
    }
  }

  private void end(Outcome outcome, int month, int row, double balance) {
    defaults.add(new DefaultSpell(defaultMonth, firstRow, outcome, month, row, balance));
    firstRow = NONE;
    cureMonth = Months.NEVER;
  }

  private boolean inDefault() {
    return firstRow != NONE;
  }
}
