package recoup.kinds.tape;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.kinds.columns.PercentText;
import recoup.kinds.core.LogSections;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Field;

/** Finds a tape's columns for its several readers, and notes which were read. */
public final class TapeColumns {
  private static final int ROWS_JUDGED = 1000;

  /** So many rates over 1 are no stray slips, if they are also a twentieth of all. */
  private static final int MANY = 10;

  public final Table table;
  public final FitLog log;
  private final List<Column> used = new ArrayList<>();

  public TapeColumns(Table table, FitLog log) {
    this.table = table;
    this.log = log;
  }

  public Column column(Role role) {
    Column column = table.column(role);
    if (column.isOneValue()) {
      table.header().names().stream()
          .filter(role::matches)
          .forEach(
              header ->
                  log.warn(
                      "The option %s serves for every loan, so the column %s is not used.",
                      role.name(), header));
    }
    return use(column);
  }

  public Column use(Column column) {
    used.add(column);
    return column;
  }

  public Optional<Column> optional(Role role) {
    return table.has(role) ? Optional.of(column(role)) : Optional.empty();
  }

  /** A rate that a column or an option must give; {@code otherwise} names a model that could. */
  public ToDoubleFunction<Row> rate(Role role, String example, String otherwise) {
    if (!table.has(role)) {
      throw Failure.value(
          "The loans have no %s, %s; give an option such as %1$s=%s, a column, or %s (the headers"
              + " are %s).",
          role.name(), role.description(), example, otherwise, table.header().listed());
    }
    return rate(role);
  }

  /** A fraction. In a column of points, 0.9 would pass for 90%, so every cell of one is refused. */
  public ToDoubleFunction<Row> rate(Role role) {
    Column column = column(role);
    if (column.isOneValue()) {
      double[] value = {0};
      table.scan(
          row -> {
            Field option =
                new Field(
                    () -> "The option " + role.name(), row.cell(column.index()), column.notation());
            value[0] = option.number(Quantity.FRACTION);
            return false;
          });
      return row -> value[0];
    }
    boolean points = isInPoints(column);
    return row -> {
      Field field = row.field(column);
      double rate = field.number(Quantity.FRACTION);
      if (points && rate > 0 && !PercentText.isIn(field.cell())) {
        throw Failure.num(
            "%s is %s, in a column that seems to be in points; give fractions, such as 0.06 for"
                + " 6%%.",
            field.name(), rate);
      }
      return rate;
    };
  }

  private boolean isInPoints(Column column) {
    int[] counts = {0, 0}; // of rates over 0, and of those over 1
    table.scan(
        row -> {
          double x = column.notation().number(row.cell(column.index()));
          counts[0] += x > 0 ? 1 : 0;
          counts[1] += x > 1 ? 1 : 0;
          return counts[0] < ROWS_JUDGED;
        });
    return 2 * counts[1] > counts[0] || (counts[1] >= MANY && 20 * counts[1] >= counts[0]);
  }

  public boolean hasLoanAge() {
    return table.has(TapeRoles.LOAN_AGE) || hasDates();
  }

  /** The loan's age in months: its column, or else the months from origination to as_of. */
  public ToDoubleFunction<Row> loanAge() {
    if (table.has(TapeRoles.LOAN_AGE)) {
      Column age = column(TapeRoles.LOAN_AGE);
      return row -> row.number(age, Quantity.MONTHS);
    }
    return monthsSinceOrigination();
  }

  /** The same, but by the dates if there are both, since servicers count ages in several ways. */
  public ToDoubleFunction<Row> monthsSinceOrigination() {
    if (!hasDates()) {
      if (table.has(TapeRoles.LOAN_AGE)) {
        return loanAge();
      }
      throw table.lacks(
          "the loan's age, which needs loan_age, or origination_date with as_of",
          table.has(TapeRoles.ORIGINATION) ? TapeRoles.AS_OF : TapeRoles.LOAN_AGE);
    }
    Column made = column(TapeRoles.ORIGINATION);
    Column today = column(TapeRoles.AS_OF);
    return row -> {
      long months = ChronoUnit.MONTHS.between(row.month(made), row.month(today));
      if (months < 0) {
        throw row.unusable(made, "is after as_of");
      }
      return (double) months;
    };
  }

  private boolean hasDates() {
    return table.has(TapeRoles.ORIGINATION) && table.has(TapeRoles.AS_OF);
  }

  /** Says that a model takes the place of these assumptions, if any of them is given. */
  public void noteReplaced(String model, Role... roles) {
    for (Role role : roles) {
      if (table.has(role)) {
        log.note("The %s serves in place of the %s given.", model, role.name());
      }
    }
  }

  public void noteColumns() {
    LogSections.noteColumns(log, used);
    used.forEach(column -> column.notation().dateWarning(column.header()).ifPresent(log::warn));
  }
}
