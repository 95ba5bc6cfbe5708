package recoup.model.panel;

import java.util.List;
import java.util.stream.Stream;

/**
 * Some accounts as they were known in one month. Studies and fits see a panel only through this.
 *
 * @param asOf nothing dated later is seen
 * @param lastMonth the last for which there can be rows
 */
public record PanelView(List<Account> accounts, int asOf, int lastMonth) {
  /** These accounts, up to a cut-off. */
  PanelView narrowed(List<Account> some, int cutoff) {
    return new PanelView(some, cutoff, Math.min(cutoff, lastMonth));
  }

  public AccountHistory history(Account account, StateRules rules) {
    return new StateTracer(account, rules, asOf, lastMonth).trace();
  }

  public Stream<AccountHistory> histories(StateRules rules) {
    return accounts.stream().map(account -> history(account, rules));
  }

  /** The histories that hold a default. */
  public List<AccountHistory> defaulted(StateRules rules) {
    return histories(rules).filter(history -> !history.defaults().isEmpty()).toList();
  }
}
