package recoup.model.panel;

import java.util.List;
import java.util.Optional;

/**
 * An account's states and defaults, as known in one month.
 *
 * @param states one for each row up to that month
 * @param sale its sale, if that was known by then
 * @param lastMonth the last month in which any account can have a row
 */
public record AccountHistory(
    Account account,
    List<State> states,
    List<DefaultSpell> defaults,
    Optional<CollateralSale> sale,
    int lastMonth) {
  /** How far ahead a default is looked for, in months. */
  public static final int HORIZON = 12;

  /** Whether a default starts in the 12 months after this one. */
  public boolean defaultsSoonAfter(int month) {
    for (DefaultSpell spell : defaults) {
      if (spell.month() > month) {
        return spell.month() - month <= HORIZON;
      }
    }
    return false;
  }

  /** The last default, if it ends that way. */
  public Optional<DefaultSpell> endingIn(Outcome outcome) {
    return defaults.isEmpty()
        ? Optional.empty()
        : Optional.of(defaults.get(defaults.size() - 1)).filter(last -> last.outcome() == outcome);
  }
}
