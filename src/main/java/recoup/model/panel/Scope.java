package recoup.model.panel;

import java.util.List;
import java.util.stream.Stream;

/**
 * Some accounts as they were known in one month. Studies and fits see a panel only through this.
 *
 * @param asOf nothing dated later is seen
 * @param lastMonth the last for which there can be rows
 */
public record Scope(List<Account> accounts, int asOf, int lastMonth) {
  /** These accounts, up to a cut-off. */
  Scope narrowed(List<Account> some, int cutoff) {
    return new Scope(some, cutoff, Math.min(cutoff, lastMonth));
  }

  public History history(Account account, Rules rules) {
    return new Tracer(account, rules, asOf, lastMonth).trace();
  }

  public Stream<History> histories(Rules rules) {
    return accounts.stream().map(account -> history(account, rules));
  }

  /** The histories that hold a default. */
  public List<History> defaulted(Rules rules) {
    return histories(rules).filter(history -> !history.defaults().isEmpty()).toList();
  }
}
