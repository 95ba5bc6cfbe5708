package recoup.model.chain;

import java.util.List;
import recoup.model.chargeoff.RecoveryCase;
import recoup.model.panel.Account;
import recoup.model.panel.Loan;

/**
 * A row with its target for one of the three models.
 *
 * @param month when it is observed: its row's month, or that of a charge-off or sale with no row
 * @param monthsInState since the default or the charge-off; 0 for a performing loan
 * @param monthsObserved how many more months of recoveries were observed; 0 in the other models
 * @param target NaN if the rows lack something that it needs
 */
record Observation(
    Account account, int row, int month, int monthsInState, int monthsObserved, double target) {
  /** The inputs of Models I and II. */
  Loan loan() {
    return account.loan(row, month);
  }

  /** The same row as Model III takes it, with the loan's age at charge-off. */
  RecoveryCase recoveryCase() {
    return new RecoveryCase(
        account.id(),
        monthsInState,
        monthsObserved,
        account.loan(row, month - monthsInState),
        target);
  }

  boolean isComplete(List<Loan.Input> inputs) {
    return !Double.isNaN(target) && loan().has(inputs);
  }
}
