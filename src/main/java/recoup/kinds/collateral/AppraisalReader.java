package recoup.kinds.collateral;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.RowSource;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.kinds.core.LogSections;
import recoup.model.collateral.AgeBasis;
import recoup.model.collateral.Appraisal;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.unit.Measure;

/** Reads appraisals from a table, with their ages given or worked out from dates. */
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
      ImmutableList.of(
          Roles.MAKE, Roles.MODEL, VALUE, AGE, Roles.MODEL_YEAR, VehicleYear.REGISTRATION, DATE);

  private AppraisalReader() {}

  static RowSource<Appraisal> read(Table table, AgeColumns age, FitLog log) {
    Column value = table.column(VALUE);
    Optional<Column> make = table.optionalColumn(Roles.MAKE);
    Optional<Column> model = table.optionalColumn(Roles.MODEL);
    List<Column> used =
        new ArrayList<>(
            Stream.of(make, model, Optional.of(value)).flatMap(Optional::stream).toList());
    used.addAll(age.columns());
    LogSections.noteColumns(log, used);
    if (age.basis() == AgeBasis.REGISTRATION_DATE) {
      log.note("Ages count from the first registration, in " + age.columns().get(0).header() + ".");
    }
    if (make.isEmpty()) {
      log.warn(
          table.about(
              "The table has no make column, so its rows count only toward the curve of all"
                  + " vehicles."));
    } else if (model.isEmpty()) {
      log.warn(
          table.about("The table has no model column, so its rows count only toward their makes."));
    }
    RowSource<Appraisal> rows =
        table.rowsInParallel(
            row ->
                new Appraisal(
                    make.isPresent() ? row.text(make.get()) : "",
                    model.isPresent() ? row.text(model.get()) : "",
                    age.months().applyAsDouble(row),
                    row.number(value, Quantity.POSITIVE)));
    return (pass, sink) -> {
      AppraisalChecks checks = new AppraisalChecks();
      rows.read(pass, checks.andThen(sink));
      checks.report(value, make.isPresent(), table, pass);
    };
  }
}
