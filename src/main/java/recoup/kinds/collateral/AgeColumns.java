package recoup.kinds.collateral;

import java.time.YearMonth;
import java.util.List;
import java.util.function.ToDoubleFunction;
import recoup.base.Quantity;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.model.collateral.AgeBasis;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;

/** The columns that give a row's age in months, and how they give it. */
record AgeColumns(List<Column> columns, AgeBasis basis, ToDoubleFunction<Row> months) {
  /** A column of ages serves, unless only the dates are named by options. */
  static AgeColumns of(Table table) {
    Role date = AppraisalReader.DATE;
    Role age = AppraisalReader.AGE;
    boolean datesNamed = VehicleYear.isNamed(table) || table.isNamed(date);
    if (table.isNamed(age) || (table.has(age) && !datesNamed)) {
      return given(table.column(age));
    }
    if (!VehicleYear.isIn(table) || !table.has(date)) {
      throw table.lacks(
          "the age, which needs age_months, or model_year with date, or registration_date with"
              + " date",
          VehicleYear.isIn(table) ? date : table.has(date) ? Roles.MODEL_YEAR : age);
    }
    return on(date, table);
  }

  static AgeColumns given(Column age) {
    return new AgeColumns(
        List.of(age), AgeBasis.AGE_MONTHS, row -> row.number(age, Quantity.MONTHS));
  }

  /** The age on a column's date. */
  static AgeColumns on(Role role, Table table) {
    VehicleYear year = VehicleYear.of(table);
    Column date = table.column(role);
    return new AgeColumns(
        List.of(year.column(), date),
        year.ageBasis(),
        row -> year.ageMonths(row, row.month(date), role.name()));
  }

  /** The age in one month, which an option of this name gives. */
  static AgeColumns in(YearMonth month, String option, Table table) {
    VehicleYear year = VehicleYear.of(table);
    return new AgeColumns(
        List.of(year.column()), year.ageBasis(), row -> year.ageMonths(row, month, option));
  }
}
