package recoup.model.chain;

import java.util.Optional;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Account;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Loan;
import recoup.model.twostage.TwoStageModel;

/**
 * The LGD of the balance with which a default ends.
 *
 * @param unfitted the LGD of a charge-off if there is no Model III
 */
record EndLoss(
    Optional<ChargeOffModel> chargeOff,
    double unfitted,
    Optional<TwoStageModel> sale,
    Shortfalls shortfalls,
    RecoveryTerms terms) {

  /** NaN if the loan lacks an input, or if no sale could be fitted. */
  double of(Account account, DefaultSpell spell) {
    Loan loan = account.lastKnown(spell.endRow(), spell.endMonth(), spell.endBalance());
    Optional<Double> afterwards =
        chargeOff.map(model -> model.lgd(0, loan.age(), loan.dti(), loan.fico(), terms));
    return switch (spell.outcome()) {
      case CURE, CLOSURE -> 0;
      case CHARGE_OFF -> afterwards.orElse(unfitted);
      case SALE ->
          sale.map(model -> model.lgd(loan.ltv())).orElse(Double.NaN)
              * shortfalls.lost(afterwards.orElse(1.0));
      case OPEN, REMOVED -> Double.NaN;
    };
  }
}
