package recoup.kinds.pd;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.kinds.core.FitRequest;
import recoup.kinds.drivers.DriverChoice;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.panel.FirstRows;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.panel.PanelReader;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverValues;
import recoup.model.panel.Account;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.Loan;
import recoup.model.panel.PanelView;
import recoup.model.panel.State;
import recoup.model.panel.StateRules;
import recoup.model.pd.Ending;
import recoup.model.pd.Watches;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Field;
import recoup.table.grid.Options;

/**
 * Makes one watch of each account of a panel: from its first row to its first default or payoff.
 */
final class PanelWatches {
  /** Only the first default counts, so the length of probation makes no difference. */
  private static final StateRules RULES = StateRules.withoutClock(0);

  private static final ImmutableList<Loan.Input> AGENCY_DRIVERS =
      ImmutableList.of(Loan.Input.FICO, Loan.Input.LTV, Loan.Input.DTI);

  private static final double MOST_VANISHED = 0.05;

  private final PanelView panel;
  private final FitLog log;
  private long vanished;

  private PanelWatches(PanelView panel, FitLog log) {
    this.panel = panel;
    this.log = log;
  }

  static Watches read(FitRequest request, FitLog log) {
    PanelWatches reader = new PanelWatches(PanelReader.readStates(request, log).whole(), log);
    Watches loans =
        PanelReader.isAgency(request) ? reader.fromAgency(request) : reader.fromTables(request);
    reader.report(loans);
    return loans;
  }

  private Watches fromAgency(FitRequest request) {
    Field option = request.options().get(DriverRoles.DRIVERS);
    String[] known = AGENCY_DRIVERS.stream().map(Loan.Input::label).toArray(String[]::new);
    List<Loan.Input> inputs =
        option.isBlank() || option.text().equalsIgnoreCase("ALL")
            ? AGENCY_DRIVERS
            : Splitter.on(',')
                .splitToStream(option.text())
                .map(name -> Field.of("A driver of the agency's files", name).choice(known))
                .map(name -> Loan.Input.valueOf(name.toUpperCase(Locale.ROOT)))
                .distinct()
                .toList();
    Watches loans =
        new Watches(inputs.stream().map(input -> Driver.of(input.label(), true, "")).toList());
    for (Account account : panel.accounts()) {
      Loan first = account.loan(0, account.month(0));
      DriverValues values = new DriverValues(inputs.size(), List.of());
      for (int slot = 0; slot < inputs.size(); slot++) {
        values.with(slot, first.get(inputs.get(slot)));
      }
      add(account, values, Double.POSITIVE_INFINITY, loans);
    }
    WatchReader.noteMaturity(false, log);
    return loans;
  }

  private Watches fromTables(FitRequest request) {
    Options options = request.options();
    DriverChoice choice =
        DriverChoice.of(
            request.data().get(0),
            options,
            DriverRoles.DRIVERS,
            FirstRows.NEVER_DRIVERS,
            DriverRoles.USUAL,
            log);
    DriverColumns columns =
        choice.columns(
            Stream.concat(FirstRows.NEVER_DRIVERS.stream(), Stream.of(LoanRoles.REMAINING_TERM))
                .toList());
    Watches loans = new Watches(choice.drivers());
    for (CellSource source : request.data()) {
      Table table = Table.of(source, columns.roles(), options);
      Function<Row, DriverValues> drivers = columns.bind(table, log);
      Optional<Column> term = table.optionalColumn(LoanRoles.REMAINING_TERM);
      FirstRows.forEach(
          table,
          panel,
          (account, row) ->
              add(account, drivers.apply(row), WatchReader.monthsLeft(row, term), loans));
      WatchReader.noteMaturity(term.isPresent(), log);
    }
    return loans;
  }

  private void add(Account account, DriverValues drivers, double monthsLeft, Watches loans) {
    AccountHistory history = panel.history(account, RULES);
    List<State> states = history.states();
    int last = 0;
    while (last < states.size() - 1 && isOpen(states.get(last))) {
      last++;
    }
    int end = account.month(last);
    Ending ending = states.get(last) == State.CLOSED ? Ending.PREPAID : Ending.OPEN;
    if (!history.defaults().isEmpty()
        && (history.defaults().get(0).month() <= end || isOpen(states.get(last)))) {
      ending = Ending.DEFAULT;
      end = history.defaults().get(0).month();
    } else if (isOpen(states.get(last)) && end < panel.lastMonth()) {
      vanished++;
    }
    int months = end - account.month(0);
    double age = account.loan(0, account.month(0)).age();
    if (months > 0 && !Double.isNaN(age)) {
      loans.add(
          drivers, age, months, WatchReader.unlessMatured(ending, months, monthsLeft), monthsLeft);
    }
  }

  private static boolean isOpen(State state) {
    return state == State.PERFORMING || state == State.UNKNOWN;
  }

  private void report(Watches loans) {
    log.note(
        "Each account is watched from its first row, which gives its drivers, until it pays off or"
            + " defaults: it is 90 days late, charged off or sold.");
    int accounts = panel.accounts().size();
    if (loans.size() < accounts) {
      String text =
          Words.format(
              "Of %s, %s could not be watched, since the first row is the only one, is already in"
                  + " default or paid off, or has an unusable age or driver.",
              Words.count(accounts, "account"), accounts - loans.size());
      if (2 * loans.size() < accounts) {
        throw Failure.value("%s", text);
      }
      log.note(text);
    }
    if (vanished > MOST_VANISHED * accounts) {
      log.warn(
          "The rows of %s stop before the panel does, with no payoff or default, so they count as"
              + " open until then. If they paid off or defaulted, add their last rows.",
          Words.count(vanished, "account"));
    }
  }
}
