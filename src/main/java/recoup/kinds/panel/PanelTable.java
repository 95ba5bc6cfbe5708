package recoup.kinds.panel;

import static recoup.kinds.panel.LoanRoles.ACCOUNT;
import static recoup.kinds.panel.LoanRoles.BALANCE;
import static recoup.kinds.panel.LoanRoles.CHARGED_OFF;
import static recoup.kinds.panel.LoanRoles.COLLECTIONS;
import static recoup.kinds.panel.LoanRoles.DATE;
import static recoup.kinds.panel.LoanRoles.DAYS_LATE;
import static recoup.kinds.panel.LoanRoles.DTI;
import static recoup.kinds.panel.LoanRoles.LOAN_AGE;
import static recoup.kinds.panel.LoanRoles.MONTHS_LATE;
import static recoup.kinds.panel.LoanRoles.ORIGINAL_BALANCE;
import static recoup.kinds.panel.LoanRoles.PROCEEDS;
import static recoup.kinds.panel.LoanRoles.SALE_DATE;
import static recoup.kinds.panel.LoanRoles.VALUE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.columns.LtvColumn;
import recoup.kinds.columns.MoneyScale;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.ZeroColumn;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.LogSections;
import recoup.model.panel.Account;
import recoup.model.panel.LoanMonth;
import recoup.model.panel.Panel;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Field;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Reads a panel whose columns have headers. */
final class PanelTable {

  private static final int MAX_DATES_KEPT = 50_000;

  private static final String AGENCY_HEADER = "zerobalancecode";
  private static final Pattern CURRENT_LTV = Pattern.compile("mtm.*|current.*");

  private final Table table;
  private final FitLog log;
  private final OptionalCells optional;
  private final DtiUnit dtis;
  private final List<Column> used = new ArrayList<>();
  private final Map<Object, Integer> months = new HashMap<>();

  /** How many more collections are positive than negative. */
  private long collectionSigns;

  /** The same for balances. */
  private long balanceSigns;

  private final Column account;
  private final Column date;
  private final ZeroColumn age;
  private final ToDoubleFunction<Row> fico;
  private final ToDoubleFunction<Row> dti;
  private final ZeroColumn balance;
  private final ZeroColumn late;
  private final Optional<Column> collections;
  private final Optional<Column> flag;
  private final Optional<SaleColumns> sales;
  private final Optional<ToDoubleFunction<Row>> value;

  /** Without {@code inputs}, it reads only what the accounts' states need. */
  PanelTable(
      Table table,
      Options options,
      boolean inputs,
      OptionalCells optional,
      DtiUnit dtis,
      FitLog log) {
    this.table = table;
    this.log = log;
    this.optional = optional;
    this.dtis = dtis;
    boolean hasArrears = PanelReader.hasArrears(table);
    if (!hasArrears
        && table.header().names().stream().map(Names::key).anyMatch(AGENCY_HEADER::equals)) {
      throw Failure.value(
          "The table has an agency's headers, but no row in that agency's layout; give its rows"
              + " with every column in the published order.");
    }
    account = use(ACCOUNT);
    date = use(DATE);
    age = new ZeroColumn(table, use(LOAN_AGE), options);
    fico = inputs ? scores(use(Roles.FICO)) : row -> Double.NaN;
    dti = inputs ? debtRatios(use(DTI)) : row -> Double.NaN;
    balance = new ZeroColumn(table, use(BALANCE), options);
    if (!hasArrears) {
      throw table.lacks("days_late or months_late", DAYS_LATE);
    }
    Role arrears = prefers(DAYS_LATE, MONTHS_LATE) ? DAYS_LATE : MONTHS_LATE;
    late = new ZeroColumn(table, use(arrears), options);
    collections = useIfThere(COLLECTIONS);
    flag = useIfThere(CHARGED_OFF);
    Field secured = options.get(PanelReader.SECURED);
    Optional<Column> proceeds = secured.flag(true) ? useIfThere(PROCEEDS) : Optional.empty();
    sales =
        proceeds.map(
            column ->
                new SaleColumns(
                    new ZeroColumn(table, column, options), useIfThere(SALE_DATE), optional));
    value =
        secured.flag(true) && (inputs || proceeds.isPresent())
            ? collateralValue()
            : Optional.empty();
    if (secured.flag(false) && proceeds.isEmpty()) {
      throw table.lacks("proceeds, which secured loans need", PROCEEDS);
    }
    if (proceeds.isPresent() && value.isEmpty()) {
      throw table.lacks("ltv or value, which a panel with proceeds needs", Roles.LTV);
    }
    LogSections.noteColumns(log, used);
    if (inputs && value.isPresent()) {
      log.note("The panel values its collateral; the option secured=FALSE leaves the LTV out.");
    }
    if (inputs && collections.isEmpty()) {
      log.note("The panel has no collections column, so a fall in balance is a collection.");
    }
  }

  Panel.Shape shape() {
    return new Panel.Shape(flag.isPresent(), value.isPresent(), sales.isPresent());
  }

  /** The column of balances, on whose scale the other amounts were checked. */
  Column balance() {
    return balance.column();
  }

  void readInto(Panel.Builder panel) {
    checkScales();
    table.rows(row -> add(row, panel)).read(log, added -> log.use());
    late.settle(log);
    balance.settle(log);
    age.settleAllowingStrays(log);
    sales.ifPresent(columns -> columns.report(log));
    if (collectionSigns < 0) {
      throw Failure.num(
          "The column %s is mostly negative; give the cash collected as positive amounts.",
          collections.orElseThrow().header());
    }
    if (balanceSigns < 0) {
      throw Failure.num(
          "The column %s is mostly negative; give what is owed as positive amounts.",
          balance().header());
    }
  }

  /**
   * Checks amounts whose header states another scale than the balance. The panel checks the rest.
   */
  private void checkScales() {
    for (Column column : used) {
      if (column.role().measure() == Measure.MONEY
          && MoneyScale.factor(column) != MoneyScale.factor(balance())) {
        if (column.role().equals(COLLECTIONS)) {
          MoneyScale.PAYMENT.check(table, column, balance(), log);
        } else {
          MoneyScale.ALIKE.check(table, column, balance(), log);
        }
      }
    }
  }

  private Account add(Row row, Panel.Builder panel) {
    String id = AccountIds.of(row, account);
    if (id.isEmpty()) {
      throw row.unusable(account, "is missing");
    }
    int month = month(row);
    double collected = collections.isPresent() ? collected(row, collections.get()) : Double.NaN;
    double owed = optional.number(row, balance, x -> true);
    balanceSigns += (long) Math.signum(owed);
    LoanMonth read =
        new LoanMonth(
            month,
            optional.number(row, age, Quantity.MONTHS::accepts),
            dti.applyAsDouble(row),
            fico.applyAsDouble(row),
            Math.max(0, owed), // a loan in credit is paid off
            daysLate(row, owed),
            collected,
            value.isPresent() ? value.get().applyAsDouble(row) : Double.NaN);
    Account loan = panel.account(id);
    loan.add(read);
    if (flag.isPresent()
        && !optional.isEmpty(row, flag.get())
        && row.field(flag.get()).flag(false)) {
      loan.flag(month);
    }
    sales.flatMap(columns -> columns.read(row, month, read.age())).ifPresent(loan::sell);
    return loan;
  }

  private ToDoubleFunction<Row> scores(Column column) {
    return row -> optional.number(row, column, Quantity.FICO::accepts);
  }

  private ToDoubleFunction<Row> debtRatios(Column column) {
    DtiColumn cells = new DtiColumn(table, column);
    return row ->
        dtis.count(
            cells.inOwnUnit(
                row, optional.number(row, column, x -> DtiUnit.accepts(cells.inOwnUnit(row, x)))));
  }

  private double daysLate(Row row, double owed) {
    if (owed <= 0 && ZeroMark.isMarkOrMissing(row.cell(late.column().index()))) {
      return Double.NaN; // a zero balance cannot be in arrears, so this blank is not a fault
    }
    int days = late.column().role().equals(MONTHS_LATE) ? LoanMonth.DAYS_A_MONTH : 1;
    return days * optional.number(row, late, x -> x >= 0 && days * x <= LoanMonth.MAX_DAYS_LATE);
  }

  /** A blank or a dash is no cash, while a cell that cannot be read leaves the cash unknown. */
  private double collected(Row row, Column column) {
    double amount = optional.isEmpty(row, column) ? 0 : optional.number(row, column, x -> true);
    collectionSigns += (long) Math.signum(amount);
    return amount;
  }

  /** A panel has few dates and many rows, so each is parsed once. */
  private int month(Row row) {
    if (months.size() > MAX_DATES_KEPT) {
      return Months.of(row.month(date));
    }
    return months.computeIfAbsent(row.cell(date.index()), cell -> Months.of(row.month(date)));
  }

  /** The collateral's value: its own column, or else a balance divided by its LTV. */
  private Optional<ToDoubleFunction<Row>> collateralValue() {
    if (prefers(VALUE, Roles.LTV)) {
      Column own = use(VALUE);
      return Optional.of(
          row -> {
            double owed = owed(row);
            return optional.number(
                row, own, x -> x > 0 && (!(owed > 0) || Quantity.RATIO.accepts(owed / x)));
          });
    }
    if (!table.has(Roles.LTV)) {
      return Optional.empty();
    }
    Column ltv = use(Roles.LTV);
    LtvColumn unit = new LtvColumn(table, ltv, log);

    boolean original =
        LoanRoles.isOriginalLtv(ltv)
            || (table.has(ORIGINAL_BALANCE)
                && !CURRENT_LTV.matcher(Names.key(ltv.header())).matches());
    Column amount = original ? use(ORIGINAL_BALANCE) : balance();
    log.note("The collateral's value is " + amount.header() + " over " + ltv.header() + ".");
    return Optional.of(
        row -> {
          double ratio =
              unit.toRatio(
                  row,
                  optional.number(row, ltv, x -> Quantity.RATIO.accepts(unit.toRatio(row, x))));
          double owed = original ? optional.number(row, amount, x -> x >= 0) : owed(row);
          return ratio > 0 && owed > 0 ? owed / ratio : Double.NaN;
        });
  }

  private double owed(Row row) {
    return balance().notation().number(row.cell(balance().index()));
  }

  /** Whether to use the first role: it has a column, and no option names the second instead. */
  private boolean prefers(Role first, Role second) {
    return table.has(first)
        && (table.isNamed(first) || !table.isNamed(second) || !table.has(second));
  }

  private Column use(Role role) {
    Column column = table.column(role);
    used.add(column);
    return column;
  }

  private Optional<Column> useIfThere(Role role) {
    return table.has(role) ? Optional.of(use(role)) : Optional.empty();
  }
}
