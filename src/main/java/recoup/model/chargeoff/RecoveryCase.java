package recoup.model.chargeoff;

import recoup.model.panel.Loan;

/**
 * A charged-off balance, and how much of it has been lost so far.
 *
 * @param account the same for the cases of one account; empty for a case that stands alone
 * @param monthsObserved for how long it was watched, from {@code monthsSinceChargeOff} on
 * @param loan with its age at charge-off
 * @param lgd {@code 1 - (1 - c)·discounted recoveries / balance}, over the months observed
 */
public record RecoveryCase(
    String account, double monthsSinceChargeOff, double monthsObserved, Loan loan, double lgd) {}
