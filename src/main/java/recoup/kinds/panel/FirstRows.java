package recoup.kinds.panel;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.model.panel.Account;
import recoup.model.panel.PanelView;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;

/** Finds each account's earliest row again, for columns that a panel does not keep. */
public final class FirstRows {
  /** The columns that place a row or tell what happened, and so can be no account's drivers. */
  public static final ImmutableList<Role> NEVER_DRIVERS =
      ImmutableList.of(
          LoanRoles.ACCOUNT,
          LoanRoles.DATE,
          LoanRoles.LOAN_AGE,
          LoanRoles.COLLECTIONS,
          LoanRoles.CHARGED_OFF,
          LoanRoles.PROCEEDS,
          LoanRoles.SALE_DATE);

  private FirstRows() {}

  /** Shows the first rows that one of the panel's tables holds. It passes over an unusable one. */
  public static void forEach(Table table, PanelView panel, BiConsumer<Account, Row> action) {
    Map<String, Account> waiting = new HashMap<>();
    panel.accounts().forEach(account -> waiting.put(account.id(), account));
    Column ids = table.column(LoanRoles.ACCOUNT);
    Column dates = table.column(LoanRoles.DATE);
    table
        .rows(
            row -> {
              Account account = waiting.get(AccountIds.of(row, ids));
              if (account != null && Months.of(row.month(dates)) == account.month(0)) {
                waiting.remove(account.id());
                action.accept(account, row);
              }
              return row;
            })
        .read(new FitLog(), row -> {});
  }
}
