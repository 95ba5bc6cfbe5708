package recoup.kinds.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.RowSource;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.ZeroColumns;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LogSections;
import recoup.kinds.panel.AccountIds;
import recoup.kinds.panel.DtiColumn;
import recoup.kinds.panel.DtiUnit;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.twostage.LossUnit;
import recoup.model.chargeoff.RecoveryCase;
import recoup.model.panel.Loan;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Options;

/** Reads a table of charged-off balances, and what each has lost so far. */
final class ChargeOffReader {
  /** If no value is over this, the column may be in years. */
  private static final int FEW_MONTHS = 10;

  /** Twenty years, in months. */
  private static final int LONGEST_WATCH = 240;

  private final Table table;
  private final ZeroColumns zeros;
  private final FitLog log;
  private final List<Column> used = new ArrayList<>();

  private ChargeOffReader(Table table, Options options, FitLog log) {
    this.zeros = new ZeroColumns(table, options);
    this.table = table;
    this.log = log;
  }

  /** Counts and passes on each balance that was watched, as it is read. */
  static void forEach(
      FitRequest request,
      List<Role> roles,
      List<Loan.Input> inputs,
      FitLog log,
      Consumer<RecoveryCase> sink) {
    request
        .rows(roles, table -> new ChargeOffReader(table, request.options(), log).rows(inputs))
        .read(
            log,
            row -> {
              if (row.monthsObserved() > 0) {
                log.use();
                sink.accept(row);
              } else {
                log.exclude("observed for 0 months");
              }
            });
  }

  /** The cases, in an order that does not depend on that of the rows. */
  static List<RecoveryCase> read(
      FitRequest request, List<Role> roles, List<Loan.Input> inputs, FitLog log) {
    List<RecoveryCase> cases = new ArrayList<>();
    forEach(request, roles, inputs, log, cases::add);
    log.requireMostRowsUsable();
    DtiUnit dtis = new DtiUnit();
    cases.forEach(c -> dtis.count(c.loan().dti()));
    dtis.report(log);
    warnIfYears(
        ChainRoles.MONTHS_OBSERVED, cases.stream().mapToDouble(RecoveryCase::monthsObserved), log);
    warnIfYears(LoanRoles.LOAN_AGE, cases.stream().mapToDouble(c -> c.loan().age()), log);
    cases.sort(
        Comparator.comparing(RecoveryCase::account)
            .thenComparingDouble(RecoveryCase::monthsSinceChargeOff)
            .thenComparingDouble(RecoveryCase::monthsObserved)
            .thenComparingDouble(RecoveryCase::lgd)
            .thenComparingDouble(c -> c.loan().dti())
            .thenComparingDouble(c -> c.loan().fico())
            .thenComparingDouble(c -> c.loan().age()));
    return cases;
  }

  private static void warnIfYears(Role role, DoubleStream months, FitLog log) {
    double most = months.max().orElseThrow(); // NaN for an input that is not read
    if (most <= FEW_MONTHS) {
      log.warn(
          "%s is at most %s, and was read as months. If it is in years, multiply it by 12.",
          role.name(), most);
    }
  }

  private RowSource<RecoveryCase> rows(List<Loan.Input> inputs) {
    ToDoubleFunction<Row> dti = inputs.contains(Loan.Input.DTI) ? dti() : row -> Double.NaN;
    ToDoubleFunction<Row> fico =
        input(inputs.contains(Loan.Input.FICO), Roles.FICO, Quantity.FICO::accepts);
    ToDoubleFunction<Row> age =
        input(inputs.contains(Loan.Input.LOAN_AGE), LoanRoles.LOAN_AGE, Quantity.MONTHS::accepts);
    boolean timed = table.has(ChainRoles.MONTHS_SINCE_CHARGEOFF);
    ToDoubleFunction<Row> since =
        timed
            ? zeros.reading(
                use(ChainRoles.MONTHS_SINCE_CHARGEOFF),
                (row, column) -> row.number(column, Quantity.MONTHS))
            : row -> 0;
    ToDoubleFunction<Row> observed =
        input(true, ChainRoles.MONTHS_OBSERVED, Quantity.MONTHS::accepts);
    if (table.isMostlyOver(table.column(ChainRoles.MONTHS_OBSERVED), LONGEST_WATCH)) {
      throw Failure.num(
          "The column %s is mostly over %s, so it looks like days; give it in months.",
          table.column(ChainRoles.MONTHS_OBSERVED).header(), LONGEST_WATCH);
    }
    Column losses = use(ChainRoles.LGD);
    LossUnit.requireLosses(table, losses);
    ToDoubleFunction<Row> lgd = zeros.reading(losses, LossUnit::lgd);
    Optional<Column> account = table.optionalColumn(LoanRoles.ACCOUNT);
    account.ifPresent(used::add);
    LogSections.noteColumns(log, used);
    if (!timed) {
      log.note("There is no months_since_chargeoff column, so each row starts at its charge-off.");
    }
    String unclustered = ", so the standard errors take each row as an account.";
    if (account.isEmpty()) {
      log.note("There is no account column" + unclustered);
    } else if (!hasAny(account.get())) {
      log.warn("The column " + account.get().header() + " has no value in any row" + unclustered);
    }
    return zeros.rows(
        row ->
            new RecoveryCase(
                account.map(column -> AccountIds.of(row, column)).orElse(""),
                since.applyAsDouble(row),
                observed.applyAsDouble(row),
                new Loan(
                    age.applyAsDouble(row),
                    dti.applyAsDouble(row),
                    fico.applyAsDouble(row),
                    Double.NaN),
                lgd.applyAsDouble(row)));
  }

  private boolean hasAny(Column column) {
    boolean[] found = {false};
    table.scan(
        row -> {
          found[0] = !row.isMissing(column) && row.remark().isEmpty();
          return !found[0];
        });
    return found[0];
  }

  private ToDoubleFunction<Row> dti() {
    Column column = use(LoanRoles.DTI);
    DtiColumn cells = new DtiColumn(table, column);
    return row ->
        sound(
            row, column, cells.inOwnUnit(row, row.number(column, Quantity.ANY)), DtiUnit::accepts);
  }

  private ToDoubleFunction<Row> input(boolean wanted, Role role, DoublePredicate sound) {
    if (!wanted) {
      return row -> Double.NaN;
    }
    Column column = use(role);
    return row -> sound(row, column, row.number(column, Quantity.ANY), sound);
  }

  private static double sound(Row row, Column column, double x, DoublePredicate sound) {
    if (!sound.test(x)) {
      throw row.unusable(column, "is out of range");
    }
    return x;
  }

  private Column use(Role role) {
    Column column = table.column(role);
    used.add(column);
    return column;
  }
}
