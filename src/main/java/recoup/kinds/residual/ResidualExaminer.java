package recoup.kinds.residual;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.FittedRanges;
import recoup.base.Months;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.RangeSection;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.Rival;
import recoup.kinds.evidence.Target;
import recoup.kinds.vehicle.SaleRoles;
import recoup.kinds.vehicle.TraitColumns;
import recoup.kinds.vehicle.VehicleRows;
import recoup.model.hedonic.Slots;
import recoup.model.residual.Forecast;
import recoup.model.residual.Method;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.fit.PublishedValidation;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vehicle;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.model.ModelTable;

/** A residual value model's part of its report. */
record ResidualExaminer(ModelTable table, ResidualModel model) implements Examiner {
  static final String AGE = "age_months";
  static final String MILEAGE = SaleRoles.MILEAGE.name();
  static final KeyFigure LAST_SALE = new KeyFigure("last_sale", "Last sale", Display.MONTH);

  static final KeyFigure FIRST_SALE = new KeyFigure("first_sale", "First sale", Display.MONTH);
  private static final Target PRICE =
      new Target(
          Target.Nature.AMOUNT,
          "",
          "price",
          "sales",
          "the average price of the same make and model at the same age in years");

  @Override
  public ModelDescription describe() {
    boolean macro = model.outlook().whyNone().isEmpty();
    return new ModelDescription(
        "This model forecasts a used vehicle's sale price from its make, model, age, mileage and"
            + " features, to set residuals and to value leases and collateral."
            + (macro
                ? " It is tested under the economy as it turned out, so a real forecast also bears"
                    + " the error of its scenario."
                : ""),
        name(model.method()),
        credit(),
        List.of(
            new KeyFigure("n", "Sales fitted", Display.NUMBER),
            FIRST_SALE,
            LAST_SALE,
            new KeyFigure("median_error", "Median error in the rows fitted", Display.SHARE),
            new KeyFigure("r2", "Variance explained in the rows fitted", Display.SHARE)),
        ranges(),
        Optional.of(
            Range.closed(
                (int) FIRST_SALE.in(table).orElseThrow(),
                (int) LAST_SALE.in(table).orElseThrow())));
  }

  @Override
  public void read(FitRequest request, FitLog log, Consumer<Case> sink) {
    SalesData data = sales(request, log);
    if (model instanceof PublishedModel published && data.hasMsrp()) {
      data.sales()
          .read(
              log,
              sale -> {
                log.use();
                sink.accept(
                    sale(
                        sale.month(),
                        sale.price(),
                        sale.cohort(),
                        () -> PublishedValidation.vehicle(published, sale)));
              });
      return;
    }
    // With no rule that needs an MSRP, a row's vehicle is read as scoring reads it.
    int minModelYear = data.givenMinModelYear();
    for (CellSource source : request.data()) {
      Table sales =
          Table.of(source, TraitColumns.roles(SaleRoles.SALES, model.traits()), request.options());
      SalePass.requireColumns(sales, data.priceList(), false);
      VehicleRows vehicles = new VehicleRows(sales, UnaryOperator.identity(), model);
      SalePass pass = new SalePass(sales, data.priceList(), minModelYear, vehicles.columns(), log);
      data.<Case>pass(
              Months.NEVER,
              (until, matches, own, found) ->
                  pass.read(
                      until,
                      matches,
                      own,
                      (row, dated) -> Optional.of(sale(row, dated, pass, vehicles)),
                      any -> Double.NaN,
                      found))
          .read(
              log,
              sale -> {
                log.use();
                sink.accept(sale);
              });
    }
  }

  @Override
  public List<Rival> rivals(FitRequest data) {
    if (!sales(data, new FitLog()).hasMsrp()) {
      return List.of();
    }
    return Stream.of(Method.values())
        .filter(method -> method != model.method())
        .map(method -> new Rival(name(method), table.kind(), SalesData.optionsFor(method)))
        .toList();
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    return new ResidualExhibits(table, model).all(sample);
  }

  /** The model has its own economy, so the request's is not read again. */
  private static SalesData sales(FitRequest request, FitLog log) {
    return new SalesData(
        new FitRequest(request.data(), List.of(), request.catalogue(), request.options()), log);
  }

  private Case sale(Row row, SalePass.Dated dated, SalePass pass, VehicleRows vehicles) {
    double price = pass.price(row);
    double mileage = pass.mileage(row);
    pass.requireBuilt(dated, row);
    OptionalDouble msrp = pass.optionalMsrp(row, dated);
    return sale(
        dated.month(),
        price,
        dated.cohort(),
        () -> {
          Vehicle read =
              vehicles.read(
                  row,
                  Map.of(
                      SaleRoles.MSRP,
                      VehicleRows.BLANK,
                      SaleRoles.MILEAGE,
                      VehicleRows.BLANK,
                      SaleRoles.AS_OF,
                      VehicleRows.BLANK));
          return new Vehicle(
              read.name(),
              read.vin(),
              read.modelYear(),
              msrp,
              read.features(),
              read.traits(),
              OptionalDouble.of(mileage),
              "",
              OptionalInt.empty(),
              OptionalInt.empty());
        });
  }

  private Case sale(int month, double price, Cohort cohort, Supplier<Vehicle> vehicle) {
    return Case.of(
            PRICE,
            price,
            () -> inputs(month, cohort, vehicle.get()),
            () -> forecast(vehicle.get(), month))
        .inMonth(month)
        .among(
            () ->
                List.of(
                    cohort.name().key()
                        + "|"
                        + VehicleAge.months(cohort.modelYear(), Months.toYearMonth(month)) / 12,
                    cohort.name().key(),
                    "|" + cohort.modelYear()));
  }

  private Prediction forecast(Vehicle vehicle, int month) {
    Forecast forecast =
        model.forecast(vehicle, month, model.outlook().baseline(), Optional.empty());
    return new Prediction(
        forecast.value(OptionalDouble.empty()),
        forecast.quantile(0.1, 1),
        forecast.quantile(0.9, 1),
        !forecast.cautions().isEmpty());
  }

  private List<InputValue> inputs(int month, Cohort cohort, Vehicle vehicle) {
    List<InputValue> inputs =
        new ArrayList<>(
            List.of(
                InputValue.of(
                    AGE, VehicleAge.months(cohort.modelYear(), Months.toYearMonth(month))),
                InputValue.of(MILEAGE, vehicle.mileage().orElse(Double.NaN)),
                InputValue.of("make", cohort.name().make()),
                InputValue.of("msrp", vehicle.msrp().orElse(Double.NaN))));
    // The segment is the last of the features, and the most telling.
    for (Feature feature : Feature.ALL.reverse()) {
      if (model.reads(feature)) {
        inputs.add(InputValue.of(feature.label(), SaleSpreads.known(vehicle.feature(feature))));
      }
    }
    int first = inputs.size();
    for (Trait trait : model.traits()) {
      String level = vehicle.traits().getOrDefault(trait.name(), Trait.BLANK);
      inputs.add(
          trait.name().equals(Trait.SEGMENT) ? first : inputs.size(),
          trait.numeric()
              ? InputValue.of(trait.name(), Trait.number(level))
              : InputValue.of(trait.name(), level));
    }
    return inputs;
  }

  /** The vehicle's own inputs. The model table has those of the economy too. */
  private FittedRanges ranges() {
    FittedRanges kept = RangeSection.read(table);
    FittedRanges.Builder ages = FittedRanges.builder();
    kept.find(Slots.rangeName(Slots.AGE))
        .ifPresent(
            years ->
                ages.add(AGE, Math.rint(12 * years.low())).add(AGE, Math.rint(12 * years.high())));
    Stream.of("youngest_months", "oldest_months")
        .forEach(
            item ->
                new KeyFigure(item, "", Display.NUMBER)
                    .in(table)
                    .ifPresent(age -> ages.add(AGE, age)));
    Stream<String> others =
        Stream.concat(Stream.of(MILEAGE, "msrp"), model.traits().stream().map(Trait::name));
    return new FittedRanges(
        Stream.concat(ages.build().all().stream(), others.flatMap(name -> kept.find(name).stream()))
            .toList());
  }

  private static String name(Method method) {
    return "the " + method.label() + " method";
  }

  private String credit() {
    String authors =
        " Hughes, Malone, Brisson and Vogan published it as AutoCycle (Moody's Analytics, 2016).";
    return switch (model.method()) {
      case CHAMPION ->
          "The champion method is a regression of the logit of price over MSRP on age, mileage,"
              + " features and the economy."
              + authors;
      case CHALLENGER ->
          "The challenger method forecasts a sale's rank among like vehicles, and the spread of"
              + " their prices."
              + authors;
      case ENHANCED ->
          "The enhanced method is Recoup's. It adds effects of make and model, model year and month"
              + " to the champion method's regression."
              + authors;
      case HEDONIC ->
          "The hedonic method is Recoup's. The log of price is a sum of curves in age, mileage and"
              + " other numbers, and of effects of make, model and other levels. An effect that"
              + " rests on few sales is shrunk toward 0.";
    };
  }
}
