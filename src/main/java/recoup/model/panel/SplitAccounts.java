package recoup.model.panel;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Words;

/** Finds a loan whose name is written two ways, as when a spreadsheet drops its leading zeros. */
final class SplitAccounts {
  private SplitAccounts() {}

  /** Fails at two accounts that are named almost alike, and never have a row in the same month. */
  static void check(List<Account> accounts) {
    Map<String, Account> byKey = new HashMap<>();
    for (Account account : accounts) {
      Account twin = byKey.putIfAbsent(key(account.id()), account);
      if (twin != null && !shareAMonth(account, twin)) {
        throw Failure.value(
            "The accounts %s and %s seem to be one loan written two ways, which would cut its"
                + " history in two; write them alike, or rename one if they are two loans.",
            Words.quote(twin.id()), Words.quote(account.id()));
      }
    }
  }

  private static String key(String id) {
    String whole = id.endsWith(".0") ? id.substring(0, id.length() - 2) : id;
    return CharMatcher.anyOf("'0").trimLeadingFrom(whole).toLowerCase(Locale.ROOT);
  }

  private static boolean shareAMonth(Account one, Account other) {
    return IntStream.range(0, one.size())
        .map(one::month)
        .anyMatch(month -> other.rowsUntil(month) > other.rowsUntil(month - 1));
  }
}
