package recoup.kinds.collateral;

import com.google.common.collect.ImmutableList;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.RowSource;
import recoup.kinds.columns.Roles;
import recoup.kinds.core.LogSections;
import recoup.model.collateral.Appraisal;
import recoup.model.residual.VehicleAge;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.unit.Measure;

/** Reads appraisals from a table, with their ages given or worked out from model year and date. */
final class AppraisalReader {
  static final Role VALUE =
      Role.of(
              "value",
              "the appraised value or sale price",
              "price",
              "sale price",
              "selling price",
              "appraisal",
              "appraised value",
              "vehicle value",
              "VehBCost",
              "vehicleValueAmount")
          .in(Measure.MONEY);
  // A bare "age" is no synonym: it is as often in years.
  static final Role AGE =
      Role.of(
              "age_months",
              "the age in months",
              "age in months",
              "months old",
              "vehicle age months")
          .in(Measure.MONTHS);
  static final Role DATE =
      Role.of(
          "date",
          "the date of the appraisal or sale",
          "sale date",
          "appraisal date",
          "valuation date",
          "purchase date",
          "PurchDate");
  static final ImmutableList<Role> ROLES =
      ImmutableList.of(Roles.MAKE, Roles.MODEL, VALUE, AGE, Roles.MODEL_YEAR, DATE);

  private AppraisalReader() {}

  static RowSource<Appraisal> read(Table table, FitLog log) {
    Column value = table.column(VALUE);
    Optional<Column> make = table.optionalColumn(Roles.MAKE);
    Optional<Column> model = table.optionalColumn(Roles.MODEL);
    List<Column> used =
        new ArrayList<>(
            Stream.of(make, model, Optional.of(value)).flatMap(Optional::stream).toList());
    ToDoubleFunction<Row> age = age(table, used);
    LogSections.noteColumns(log, used);
    if (make.isEmpty()) {
      log.warn(
          "The table has no make column, so its rows count only toward the curve of all vehicles.");
    } else if (model.isEmpty()) {
      log.warn("The table has no model column, so its rows count only toward their makes.");
    }
    RowSource<Appraisal> rows =
        table.rows(
            row ->
                new Appraisal(
                    make.map(row::text).orElse(""),
                    model.map(row::text).orElse(""),
                    age.applyAsDouble(row),
                    row.number(value, Quantity.POSITIVE)));
    return (pass, sink) -> {
      AppraisalChecks checks = new AppraisalChecks();
      rows.read(pass, checks.andThen(sink));
      checks.report(value, make.isPresent(), pass);
    };
  }

  /** A column of ages serves, unless only the other two are named by options. */
  static ToDoubleFunction<Row> age(Table table, List<Column> used) {
    boolean datesNamed = table.isNamed(Roles.MODEL_YEAR) || table.isNamed(DATE);
    if (table.isNamed(AGE) || (table.has(AGE) && !datesNamed)) {
      Column age = table.column(AGE);
      used.add(age);
      return row -> row.number(age, Quantity.MONTHS);
    }
    if (!table.has(Roles.MODEL_YEAR) || !table.has(DATE)) {
      throw table.lacks(
          "the age, which needs age_months, or model_year with date",
          table.has(Roles.MODEL_YEAR) ? DATE : table.has(DATE) ? Roles.MODEL_YEAR : AGE);
    }
    return ageOn(DATE, table, used);
  }

  /** The age on a column's date, from the model year. */
  static ToDoubleFunction<Row> ageOn(Role role, Table table, List<Column> used) {
    Column year = table.column(Roles.MODEL_YEAR);
    Column date = table.column(role);
    used.addAll(List.of(year, date));
    return row -> {
      int modelYear = (int) row.number(year, Quantity.YEAR);
      YearMonth month = row.month(date);
      if (!VehicleAge.isPossible(modelYear, month)) {
        throw row.unusable(date, "is years before the model year");
      }
      return VehicleAge.months(modelYear, month);
    };
  }
}
