package recoup.kinds.allowance;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.kinds.portfolio.Groups;
import recoup.kinds.portfolio.ReasonCounts;
import recoup.kinds.portfolio.RepeatedIds;
import recoup.kinds.portfolio.StackedTables;
import recoup.kinds.tape.TapeRoles;
import recoup.model.allowance.CreditScenario;
import recoup.model.allowance.ExpectedLoss;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** The totals of a pass over a tape, and their table for {@code ECL_SUMMARY}. Not thread-safe. */
final class AllowanceSummary {
  /** The sums of one group. */
  private final class GroupSums {
    final ExpectedLoss priced = new ExpectedLoss(reader.rules);
    long leftOut;
    double balanceLeftOut;
    long cautioned;
  }

  final ReasonCounts reasons = new ReasonCounts();
  final ReasonCounts cautions = new ReasonCounts();
  private final RepeatedIds accounts = new RepeatedIds();
  private final TapeReader reader;
  private final List<CreditScenario> named;
  private final FitLog log;
  private final boolean detail;
  private final GroupSums all;
  private final List<Groups<GroupSums>> groupings;
  private long withoutBalance;

  /** {@code named} are the scenarios that were given, each of which gets a column. */
  AllowanceSummary(
      Table table,
      List<Role> roles,
      Options options,
      TapeReader reader,
      List<CreditScenario> named,
      FitLog log) {
    this.reader = reader;
    this.named = named;
    this.log = log;
    this.detail = options.get(AllowanceOptions.DETAIL).flag(false);
    this.all = new GroupSums();
    this.groupings =
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(options.get(AllowanceOptions.BY).text())
            .map(
                by ->
                    by.equalsIgnoreCase(TapeRoles.STAGE.name())
                        ? new Groups<>(by, reader::anyStage, GroupSums::new)
                        : Groups.byColumn(table, roles, by, GroupSums::new))
            .toList();
  }

  void add(Row row, TapeReader.Priced loan) {
    for (GroupSums sums : groupsOf(row)) {
      sums.priced.add(loan.loss());
      sums.cautioned += loan.cautions().isEmpty() ? 0 : 1;
    }
    loan.cautions().forEach(text -> cautions.add(row.number(), text));
    accounts.add(reader.account(row));
  }

  void leaveOut(Row row, Failure why) {
    double balance = reader.anyBalance(row);
    withoutBalance += Double.isNaN(balance) ? 1 : 0;
    for (GroupSums sums : groupsOf(row)) {
      sums.leftOut++;
      sums.balanceLeftOut += Double.isNaN(balance) ? 0 : balance;
    }
    reasons.add(row.number(), why.reason());
  }

  private List<GroupSums> groupsOf(Row row) {
    List<GroupSums> groups = new ArrayList<>(List.of(all));
    groupings.forEach(grouping -> groups.add(grouping.of(row)));
    return groups;
  }

  Grid grid() {
    if (all.priced.loans() == 0 || (all.priced.balance() == 0 && all.leftOut > 0)) {
      throw reasons.nothingValued("loan");
    }
    accounts.warnOfRepeats("loan", log);
    if (withoutBalance > 0) {
      log.warn(
          "balance_left_out omits %s whose balance cannot be read.",
          Words.count(withoutBalance, "loan"));
    }
    List<Object> header = new ArrayList<>(AllowanceScorer.LEADING_HEADERS);
    named.forEach(scenario -> header.add(scenario.name()));
    header.addAll(AllowanceScorer.TRAILING_HEADERS);
    StackedTables tables = new StackedTables();
    tables.row(header.toArray());
    // With detail, the warnings have a table of their own.
    tables.row(group("all", all, "", detail ? "" : String.join(" ", log.warnings())));
    for (Groups<GroupSums> grouping : groupings) {
      grouping
          .levels()
          .forEach(level -> tables.row(group(level.name(), level.tally(), grouping.by(), "")));
    }
    if (detail) {
      scenarios(tables);
      months(tables);
      tables.findings("loans", reasons, cautions, log);
    }
    return tables.grid();
  }

  private Object[] group(String name, GroupSums sums, String by, String note) {
    ExpectedLoss loss = sums.priced;
    List<Object> cells = new ArrayList<>();
    Collections.addAll(cells, name, loss.loans(), sums.leftOut, loss.balance(), loss.allowance());
    cells.add(coverage(loss.allowance(), loss));
    for (int s = 0; s < named.size(); s++) {
      cells.add(loss.allowance(s));
    }
    Collections.addAll(
        cells,
        sums.balanceLeftOut,
        loss.twelveMonths(),
        loss.lifetime(),
        loss.averageLife(),
        sums.cautioned,
        by,
        note);
    return cells.toArray();
  }

  private static Object coverage(double allowance, ExpectedLoss of) {
    return of.balance() > 0 ? allowance / of.balance() : Cells.BLANK;
  }

  private void scenarios(StackedTables tables) {
    tables.start(
        "scenarios",
        "scenario",
        "weight",
        "allowance",
        "coverage",
        "ecl_12_months",
        "ecl_lifetime");
    ExpectedLoss loss = all.priced;
    for (int s = 0; s < reader.rules.scenarios().size(); s++) {
      CreditScenario scenario = reader.rules.scenarios().get(s);
      tables.row(
          scenario.name(),
          scenario.weight(),
          loss.allowance(s),
          coverage(loss.allowance(s), loss),
          loss.twelveMonths(s),
          loss.lifetime(s));
    }
  }

  private void months(StackedTables tables) {
    List<String> header = new ArrayList<>(List.of("month", "loss"));
    named.forEach(scenario -> header.add(scenario.name()));
    tables.start("months", header.toArray(String[]::new));
    for (int month = 0; month <= all.priced.lastMonth(); month++) {
      List<Object> cells = new ArrayList<>(List.of(month, all.priced.inMonth(month)));
      for (int s = 0; s < named.size(); s++) {
        cells.add(all.priced.inMonth(month, s));
      }
      tables.row(cells.toArray());
    }
  }
}
