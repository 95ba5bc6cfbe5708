package recoup.kinds.allowance;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.kinds.vehicle.Memo;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralIndex;
import recoup.model.collateral.Curve;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.grid.Options;

/** Carries a vehicle's value along its curve in a collateral index. */
final class IndexPath implements CollateralReader.ValuePath {
  /**
   * A curve, and the caution if it stands in for an unknown make's.
   *
   * @param full the make in the index that the row's is short for, if any
   */
  private record Found(ChosenCurve curve, Optional<String> unknown, Optional<String> full) {}

  private final CollateralIndex index;
  private final boolean shortMakes;
  private final Optional<Column> make;
  private final Optional<Column> model;
  private final ToDoubleFunction<Row> age;
  private final Optional<String> otherBasis;
  private final Function<Row, Found> curves;

  IndexPath(CollateralIndex index, TapeColumns tape, Options options) {
    this.index = index;
    this.shortMakes = options.get(AllowanceOptions.SHORT_MAKES).flag(false);
    this.make = tape.optional(Roles.MAKE);
    this.model = tape.optional(Roles.MODEL);
    this.curves = Memo.of(Stream.of(make, model).flatMap(Optional::stream).toList(), this::find);
    if (tape.table.has(TapeRoles.VEHICLE_AGE)) {
      Column months = tape.column(TapeRoles.VEHICLE_AGE);
      this.age = row -> row.number(months, Quantity.MONTHS);
      this.otherBasis = Optional.empty();
    } else if (VehicleYear.isIn(tape.table) && tape.table.has(TapeRoles.AS_OF)) {
      VehicleYear year = VehicleYear.of(tape.table);
      tape.use(year.column());
      Column today = tape.column(TapeRoles.AS_OF);
      this.age = row -> year.ageMonths(row, row.month(today), TapeRoles.AS_OF.name());
      this.otherBasis = index.ageBasis().caution(year.ageBasis());
    } else {
      throw tape.table.lacks(
          "the vehicle's age, which needs age_months, or model_year with as_of",
          VehicleYear.isIn(tape.table) ? TapeRoles.AS_OF : Roles.MODEL_YEAR);
    }
  }

  @Override
  public IntToDoubleFunction from(CollateralReader.Known known, Row row, List<String> cautions) {
    Found found = curves.apply(row);
    double today = age.applyAsDouble(row);
    List<String> own = index.average(found.curve(), today + known.monthsAhead()).cautions();
    found.unknown().ifPresent(cautions::add);
    // The index itself sees an unknown make as a missing one.
    own.stream()
        .filter(text -> found.unknown().isEmpty() || !text.equals(CollateralIndex.NO_MAKE))
        .forEach(cautions::add);
    otherBasis.ifPresent(cautions::add);
    Curve curve = found.curve().fitted().curve();
    double scale = known.value() / curve.value(Math.max(0, today - known.monthsAgo()));
    return month -> scale * curve.value(today + month);
  }

  @Override
  public void report(Row row, FitLog log) {
    Optional<String> full = curves.apply(row).full();
    if (full.isPresent() && shortMakes) {
      log.note("The make " + row.text(make.orElseThrow()) + " was taken as " + full.get() + ".");
    } else if (full.isPresent()) {
      log.warn(
          "Some makes seem to be short for makes in the index; the option short_makes=TRUE takes"
              + " them so.");
    }
  }

  private Found find(Row row) {
    String written = make.map(row::text).orElse("");
    String name = model.map(row::text).orElse("");
    Optional<String> full = index.spelledOut(written);
    try {
      return new Found(
          index.find(shortMakes ? full.orElse(written) : written, name), Optional.empty(), full);
    } catch (Failure unknown) {
      return new Found(
          index.find("", ""),
          Optional.of("the make is not in the index, so the curve of all vehicles serves"),
          full);
    }
  }
}
