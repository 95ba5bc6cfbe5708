package recoup.model.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Account;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Loan;
import recoup.model.panel.Outcome;
import recoup.model.panel.State;
import recoup.model.twostage.TwoStageModel;

/**
 * Works out the realised losses that Models I and II are fitted to. A default's target needs the
 * LGD of its final balance, which comes from Model III or from the model of the sales.
 */
record Targets(
    ChainSettings settings,
    RecoveryTerms terms,
    Optional<ChargeOffModel> chargeOff,
    Optional<TwoStageModel> sale,
    Shortfalls shortfalls) {

  /** Model II's targets: the workout LGD of each row in a default that has ended. */
  List<Observation> defaulted(AccountHistory history) {
    Account account = history.account();

    List<Observation> found = new ArrayList<>();
    for (DefaultSpell spell : history.defaults()) {
      if (!spell.outcome().isKnown()) {
        continue;
      }
      Workout later =
          Workout.ending(
              terms.rate(),
              spell.endMonth() - spell.month(),
              spell.endBalance(),
              endLgd(account, spell));
      for (int row = spell.endRow(); row >= spell.firstRow(); row--) {
        int month = account.month(row);
        int since = month - spell.month();
        if (month < spell.endMonth() && account.balance(row) != 0) {
          found.add(
              new Observation(
                  account, row, month, since, 0, later.lgd(since, account.balance(row))));
        }
        later = later.plus(since, collected(account, row, spell));
      }
    }
    return found;
  }

  /**
   * Model I's targets, in the 12 months before each default: a workout with no collections, which
   * ends at the default with Model II's LGD. With {@code at_default} the target is that LGD itself.
   */
  List<Observation> performing(
      AccountHistory history, DefaultedModel model, List<Loan.Input> inputs) {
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
          Workout perUnit = Workout.ending(terms.rate(), ahead, owed / account.balance(row), loss);
          double target = settings.atDefault() ? loss : perUnit.lgd(0, 1);
          found.add(new Observation(account, row, account.month(row), 0, 0, target));
        }
      }
      earliest = spell.firstRow() + 1;
    }
    return found;
  }

  /** The LGD of a default's final balance; NaN if an input is missing or no sale was fitted. */
  private double endLgd(Account account, DefaultSpell spell) {
    Loan loan = account.lastKnown(spell.endRow(), spell.endMonth(), spell.endBalance());
    Optional<Double> afterwards = chargeOff.map(model -> model.lgd(0, loan, terms));
    return switch (spell.outcome()) {
      case CURE, CLOSURE -> 0;
      case CHARGE_OFF -> afterwards.orElse(settings.unfittedChargeOffLgd());
      case SALE ->
          sale.map(model -> model.lgd(loan.ltv())).orElse(Double.NaN)
              * shortfalls.lost(afterwards.orElse(1.0));
      case OPEN, REMOVED -> Double.NaN;
    };
  }

  /** The cash that a row of this default collected, without any write-off or sale proceeds. */
  static double collected(Account account, int row, DefaultSpell spell) {
    if (spell.outcome() == Outcome.CHARGE_OFF && account.balance(row) == 0) {
      return account.reported(row); // the rest of the fall is the write-off
    }
    double amount = account.collected(row);
    if (spell.outcome() == Outcome.SALE && account.month(row) == spell.endMonth()) {
      // Collections beyond the fall in balance would count the proceeds twice.
      double fall = account.lastOwed(row - 1) - account.balance(row);
      return fall > 0 ? Math.min(amount, fall) : 0;
    }
    return amount;
  }
}
