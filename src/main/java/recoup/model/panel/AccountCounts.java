package recoup.model.panel;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import recoup.base.Words;

/** How many accounts there are, and how their defaults end. */
public record AccountCounts(int accounts, int defaultedAccounts, Map<Outcome, Long> outcomes) {
  public static AccountCounts of(int accounts, List<AccountHistory> defaulted) {
    return new AccountCounts(
        accounts,
        defaulted.size(),
        defaulted.stream()
            .flatMap(history -> history.defaults().stream())
            .collect(Collectors.groupingBy(DefaultSpell::outcome, Collectors.counting())));
  }

  /** The defaults that end that way. */
  public long count(Outcome outcome) {
    return outcomes.getOrDefault(outcome, 0L);
  }

  public long defaults() {
    return outcomes.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Such as "177 loans, 31 that default and 12 sold". */
  public String inWords(boolean sales) {
    return Words.format(
        "%s, %s that default and %s",
        Words.count(accounts, "loan"),
        defaultedAccounts,
        sales ? count(Outcome.SALE) + " sold" : count(Outcome.CHARGE_OFF) + " charged off");
  }
}
