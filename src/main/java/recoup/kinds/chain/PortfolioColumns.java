package recoup.kinds.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.kinds.columns.LtvColumn;
import recoup.kinds.columns.MoneyScale;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.LogSections;
import recoup.kinds.panel.LoanRoles;
import recoup.model.panel.Loan;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;

/** Finds a portfolio's columns, and gives each row's cells as {@link LoanCells}. */
final class PortfolioColumns {
  /** The columns in which 0 is a usual value. */
  private static final Set<Role> OFTEN_ZERO =
      Set.of(
          ChainRoles.MONTHS_IN_STATE,
          ChainRoles.MONTHS_SINCE_CHARGEOFF,
          LoanRoles.LOAN_AGE,
          LoanRoles.BALANCE);

  private final Table table;
  private final List<ZeroMark> zeroMarks;
  private final List<Column> used = new ArrayList<>();

  PortfolioColumns(Table table, Options options) {
    this.table = table;
    this.zeroMarks = ZeroMark.calledZero(options);
  }

  /** Reads the role's cell, as blank if it is marked missing or an optional column is absent. */
  Function<Row, Field> field(Role role, boolean required) {
    if (!required && !table.has(role)) {
      return row -> Field.of(role.name() + ", which has no column,", Cells.BLANK);
    }
    Column column = column(role);
    boolean oftenZero = OFTEN_ZERO.contains(role);
    return row -> field(row, column, oftenZero);
  }

  private Field field(Row row, Column column, boolean oftenZero) {
    Field field = row.field(column);
    Optional<ZeroMark> mark = ZeroMark.in(row.cell(column.index()));
    if (oftenZero && mark.filter(zeroMarks::contains).isPresent()) {
      return new Field(field::name, 0.0, Notation.ALONE);
    }
    if (oftenZero && mark.equals(Optional.of(ZeroMark.DASH))) {
      return Field.of(
          field.name() + " has a dash, which is 0 only with the option dash=zero, so it",
          Cells.BLANK);
    }
    return mark.isPresent() || row.isMissing(column) ? Field.of(field.name(), Cells.BLANK) : field;
  }

  /** The LTV as a ratio: the balance over the value, else the portfolio's own column. */
  private Function<Row, Field> ltv(FitLog log) {
    if (table.has(LoanRoles.BALANCE)
        && table.has(LoanRoles.VALUE)
        && !(table.isNamed(Roles.LTV) && table.has(Roles.LTV))) {
      Column balance = column(LoanRoles.BALANCE);
      Column value = column(LoanRoles.VALUE);
      MoneyScale.ALIKE.check(table, balance, value, log);
      return row -> {
        Field owed = field(row, balance, true);
        Field worth = field(row, value, false);
        if (owed.isBlank() || worth.isBlank()) {
          return owed.isBlank() ? owed : worth;
        }
        return ltv(row, owed.number(Quantity.NOT_NEGATIVE) / worth.number(Quantity.POSITIVE));
      };
    }
    Column column = column(Roles.LTV);
    if (LoanRoles.isOriginalLtv(column) && !table.isNamed(Roles.LTV)) {
      throw Failure.value(
          "The column %s is the LTV at origination, and the model takes today's; give balance and"
              + " value, or use it as it is with the option ltv=%s.",
          column.header(), column.header());
    }
    LtvColumn unit = new LtvColumn(table, column, log);
    log.note(column.header() + " was taken as today's balance over the collateral's value.");
    return row -> ltv(row, row.isMissing(column) ? Cells.BLANK : unit.read(row));
  }

  /** The loans' inputs. Those that are required must have a column. */
  Function<Row, LoanCells> inputs(Predicate<Loan.Input> required, FitLog log) {
    Function<Row, Field> age = field(LoanRoles.LOAN_AGE, required.test(Loan.Input.LOAN_AGE));
    Function<Row, Field> dti = field(LoanRoles.DTI, required.test(Loan.Input.DTI));
    Function<Row, Field> fico = field(Roles.FICO, required.test(Loan.Input.FICO));
    Function<Row, Field> ltv =
        required.test(Loan.Input.LTV) ? ltv(log) : row -> ltv(row, Cells.BLANK);
    LogSections.noteColumns(log, used);
    return row -> new LoanCells(age.apply(row), dti.apply(row), fico.apply(row), ltv.apply(row));
  }

  /** What a loan that was scored adds to the log. */
  static void warnOfZeroDti(Loan loan, FitLog log) {
    if (loan.dti() == 0) {
      log.warn(
          "Some loans have a DTI of 0, and were scored at that. Check that it is not unknown.");
    }
  }

  private static Field ltv(Row row, Object ratio) {
    return new Field(() -> "The LTV in row " + row.number(), ratio, Notation.ALONE);
  }

  private Column column(Role role) {
    Column column = table.column(role);
    used.add(column);
    return column;
  }
}
