package recoup.model.chain;

import java.util.List;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.panel.Account;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Outcome;
import recoup.model.panel.Panel;
import recoup.model.panel.State;

/** Reports how many rows could be read in two ways, and which way they were read. */
record AmbiguityNotes(FitLog log) {
  void report(Panel panel, List<AccountHistory> histories, List<Recovery> recoveries) {
    warn(
        histories.stream().mapToLong(AmbiguityNotes::closuresInArrears).sum(),
        "default",
        "the balance falls to 0 with arrears still showing, which was read as paid off. If it was"
            + " written off the LGD comes out low: flag it as charged_off, or add a collections"
            + " column.");
    warn(
        histories.stream().filter(AmbiguityNotes::isFlaggedFromTheStart).count(),
        "account",
        "the first row is flagged as charged off but shows no arrears. The flag must start in the"
            + " month of charge-off: one that marks every row of such a loan makes all three models"
            + " wrong.");
    warn(
        recoveries.stream().filter(Recovery::writtenOff).count(),
        "account",
        "the charged-off balance falls to 0, which was read as a write-off. If it was paid the LGD"
            + " comes out high: add a collections column.");
    warn(
        panel.whole().accounts().stream().filter(Account::hadPlaceholderSale).count(),
        "account",
        "a sale with no proceeds is dated before the loan's first row or after the panel's end,"
            + " which was read as no sale.");
    warn(
        recoveries.stream().mapToLong(recovery -> recovery.debt().rowsBlind).sum(),
        "row",
        "after a charge-off or a sale, months or collections are missing and the balance cannot"
            + " tell what was paid. Any such cash counts as lost, so the LGD comes out high.");
    warn(
        forgivingRows(histories, false),
        "row",
        "principal is reported as forgiven, but the balance falls by under half of it. If it fell"
            + " in another month, that fall was read as collected, and the LGD comes out low.");
    note(
        forgivingRows(histories, true),
        "row",
        "principal is forgiven, so that much of the fall in balance is no collection.");
    note(
        histories.stream().filter(AmbiguityNotes::isWrittenOffUnflagged).count(),
        "default",
        "the balance falls to 0 in a row with no flag, and a later flag or the lack of collections"
            + " shows a write-off, so that row is the charge-off.");
    note(
        histories.stream().mapToLong(AmbiguityNotes::rowsInferred).sum()
            + recoveries.stream().mapToLong(recovery -> recovery.debt().rowsInferred).sum(),
        "row",
        "months or collections are missing and the balance falls by more than the cash reported,"
            + " so the fall was read as collected.");
    note(
        recoveries.stream().filter(recovery -> recovery.debt().frozen).count(),
        "account",
        "the balance stands still after a charge-off or a sale while cash is collected, so the debt"
            + " was read as that balance less the collections.");
  }

  private void warn(long count, String noun, String what) {
    if (count > 0) {
      log.warn("In " + Words.count(count, noun) + " " + what);
    }
  }

  private void note(long count, String noun, String what) {
    if (count > 0) {
      log.note("In " + Words.count(count, noun) + " " + what);
    }
  }

  /** The rows that forgive principal, where the balance falls with it or where it does not. */
  private static long forgivingRows(List<AccountHistory> histories, boolean falling) {
    long rows = 0;
    for (AccountHistory history : histories) {
      Account account = history.account();
      for (int row = 0; row < history.states().size(); row++) {
        double forgiven = account.forgiven(row);
        rows += forgiven > 0 && (account.fall(row) >= forgiven / 2) == falling ? 1 : 0;
      }
    }
    return rows;
  }

  private static boolean isFlaggedFromTheStart(AccountHistory history) {
    return history.states().get(0) == State.CHARGED_OFF && history.account().daysLate(0) == 0;
  }

  private static boolean isWrittenOffUnflagged(AccountHistory history) {
    Account account = history.account();
    return history
        .endingIn(Outcome.CHARGE_OFF)
        .filter(spell -> account.balance(spell.endRow()) == 0)
        .filter(spell -> spell.endMonth() < account.flagged())
        .isPresent();
  }

  private static long closuresInArrears(AccountHistory history) {
    Account account = history.account();
    return history.defaults().stream()
        .filter(spell -> spell.outcome() == Outcome.CLOSURE)
        .filter(spell -> account.daysLate(spell.endRow()) > 0 && !account.tracksCash())
        .count();
  }

  /** The rows of Model II whose cash is the fall in balance, in spite of a collections column. */
  private static long rowsInferred(AccountHistory history) {
    Account account = history.account();
    long rows = 0;
    for (DefaultSpell spell : history.defaults()) {
      if (account.tracksCash() && spell.outcome().isKnown()) {
        for (int row = spell.firstRow() + 1; row <= spell.endRow(); row++) {
          rows += Targets.collected(account, row, spell) > account.reported(row) ? 1 : 0;
        }
      }
    }
    return rows;
  }
}
