package recoup.kinds.collateral;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.Scorer;
import recoup.kinds.vehicle.Memo;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralIndex;
import recoup.model.collateral.IndexValue;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Values a loan book's vehicles. */
record CollateralScorer(CollateralIndex index) implements Scorer {
  private static final Role ORIGINAL_VALUE =
      Role.of(
              "original_value",
              "the value at origination",
              "value at origination",
              "original price",
              "vehicleValueAmount")
          .in(Measure.MONEY);
  private static final Role ORIGINAL_AGE =
      Role.of("original_age_months", "the age at origination, in months").in(Measure.MONTHS);
  private static final Role ORIGINATION =
      Role.of("origination_date", "with model_year, serves instead of original_age_months");
  private static final Option AS_OF =
      new Option(
          "as_of",
          "",
          "the date to value at; with model_year, serves instead of age_months or date");

  private static final Option SHORT_MAKES =
      new Option(
          "short_makes",
          "FALSE",
          "TRUE to take a make such as HOND for the one in the index that it shortens");

  /** A vehicle's curve, and the note if its make was spelled out. */
  private record Found(ChosenCurve curve, Optional<String> note) {}

  @Override
  public List<Role> roles() {
    return List.of(
        Roles.MAKE,
        Roles.MODEL,
        AppraisalReader.AGE,
        Roles.MODEL_YEAR,
        VehicleYear.REGISTRATION,
        AppraisalReader.DATE,
        ORIGINAL_VALUE,
        ORIGINAL_AGE,
        ORIGINATION);
  }

  @Override
  public List<Option> options() {
    return List.of(AS_OF, SHORT_MAKES);
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    Optional<Column> make = table.optionalColumn(Roles.MAKE);
    Optional<Column> model = table.optionalColumn(Roles.MODEL);
    Optional<Column> original = table.optionalColumn(ORIGINAL_VALUE);
    List<Column> used =
        new ArrayList<>(Stream.of(make, model, original).flatMap(Optional::stream).toList());
    AgeColumns age = age(table, options);
    used.addAll(age.columns());
    Optional<String> otherBasis = index.ageBasis().caution(age.basis());
    Optional<ToDoubleFunction<Row>> originalAge =
        original.flatMap(column -> originalAge(table, used, log));
    LogSections.noteColumns(log, used);
    if (original.isEmpty()) {
      log.note("No column was found for original_value, so each vehicle gets its curve's average.");
    }
    if (make.isEmpty()) {
      log.warn("The table has no make column, so the curve of all vehicles serves every row.");
    }
    boolean shortMakes = options.get(SHORT_MAKES).flag(false);
    Function<Row, Found> curves =
        Memo.of(
            Stream.of(make, model).flatMap(Optional::stream).toList(),
            row ->
                find(make.map(row::text).orElse(""), model.map(row::text).orElse(""), shortMakes));
    return new Bound(
        List.of("index_value", "curve", "in_tail", "basis"),
        row -> {
          Found found = curves.apply(row);
          ChosenCurve vehicle = found.curve();
          double months = age.months().applyAsDouble(row);
          Optional<Double> known =
              original
                  .filter(column -> !row.isMissing(column))
                  .map(column -> row.number(column, Quantity.POSITIVE));
          IndexValue value =
              known.isEmpty()
                  ? index.average(vehicle, months)
                  : index.indexed(
                      vehicle,
                      months,
                      known.get(),
                      originalAge.orElse(any -> 0).applyAsDouble(row));
          List<String> cautions = new ArrayList<>(value.cautions());
          otherBasis.ifPresent(cautions::add);
          if (known.isPresent() && originalAge.isEmpty()) {
            cautions.add(
                "there is no original_age_months, so original_value counts as the value when new");
          }
          boolean small = known.isPresent() && known.get() < AppraisalChecks.LEAST_VALUE;
          if (small) {
            cautions.add("original_value is so small that it may be in thousands");
          }
          return new Result(
              List.of(
                  value.value(),
                  vehicle.fitted().level(),
                  vehicle.fitted().curve().isInTail(months),
                  known.isEmpty() ? "true average" : "true index"),
              cautions,
              () -> {
                found.note().ifPresent(log::note);
                if (small) {
                  log.warn(AppraisalChecks.inThousands("Some", original.orElseThrow()));
                }
              });
        });
  }

  private Found find(String make, String model, boolean shortMakes) {
    Optional<String> full = index.spelledOut(make);
    if (full.isPresent() && !shortMakes) {
      throw Failure.notFound(
          "make is %s, which the index does not hold; if it is short for %s, write that, or give"
              + " the option short_makes=TRUE.",
          Words.quote(make), full.get());
    }
    return new Found(
        index.find(full.orElse(make), model),
        full.map(name -> "The make " + make + " was taken as " + name + "."));
  }

  private static AgeColumns age(Table table, Options options) {
    if (options.has(AS_OF.key())) {
      return AgeColumns.in(options.get(AS_OF).month(), AS_OF.key(), table);
    }
    if (VehicleYear.isIn(table)
        && !table.has(AppraisalReader.AGE)
        && !table.has(AppraisalReader.DATE)) {
      throw table.lacks(
          "the date to value at, and as_of is not given either", AppraisalReader.DATE);
    }
    return AgeColumns.of(table);
  }

  private static Optional<ToDoubleFunction<Row>> originalAge(
      Table table, List<Column> used, FitLog log) {
    if (table.has(ORIGINAL_AGE)) {
      Column age = table.column(ORIGINAL_AGE);
      used.add(age);
      return Optional.of(row -> row.field(age).number(Quantity.MONTHS));
    }
    if (table.has(ORIGINATION) && VehicleYear.isIn(table)) {
      AgeColumns age = AgeColumns.on(ORIGINATION, table);
      used.addAll(age.columns());
      return Optional.of(age.months());
    }
    log.warn(
        "No column was found for original_age_months or origination_date, so each original value is"
            + " taken as that of a new vehicle; an option can name one.");
    return Optional.empty();
  }
}
