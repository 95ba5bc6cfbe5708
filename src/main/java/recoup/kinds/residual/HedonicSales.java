package recoup.kinds.residual;

import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.RowSource;
import recoup.kinds.columns.NamedColumns;
import recoup.kinds.core.FitRequest;
import recoup.kinds.vehicle.SaleRoles;
import recoup.kinds.vehicle.TraitColumns;
import recoup.model.hedonic.HedonicModel;
import recoup.model.hedonic.fit.HedonicFit;
import recoup.model.hedonic.fit.HedonicFitter;
import recoup.model.hedonic.fit.HedonicSale;
import recoup.model.residual.fit.MethodValidation;
import recoup.model.residual.fit.PublishedValidation;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vehicle;
import recoup.table.Column;
import recoup.table.Table;
import recoup.table.grid.Options;

/** A request's sales as the hedonic method reads them, to fit or to validate. */
final class HedonicSales {
  private static final List<String> NO_FEATURES = Collections.nCopies(Feature.ALL.size(), "");

  private final SalesData data;
  private final List<Trait> traits;
  private final List<HedonicReader> readers;

  HedonicSales(FitRequest request, SalesData data, FitLog log) {
    Options options = request.options();
    Table first = Table.of(request.data().get(0), SaleRoles.SALES, options);
    SalePass.requireColumns(first, data.priceList(), false);
    NamedColumns further = NamedColumns.choose(first, options.get(SalesData.FEATURES), log);
    List<Trait> found = HedonicReader.traits(first, further, data.priceList().isPresent());
    int minModelYear = data.givenMinModelYear();
    this.data = data;
    this.traits = found;
    this.readers =
        request.data().stream()
            .map(source -> Table.of(source, TraitColumns.roles(SaleRoles.SALES, found), options))
            .map(table -> new HedonicReader(table, found, data.priceList(), minModelYear, log))
            .toList();
    if (!further.all().isEmpty()) {
      Table table = Table.of(request.data().get(0), further.after(SaleRoles.SALES), options);
      Column price = table.column(SaleRoles.PRICE);
      further.warnOfRepeats(table, "the price", row -> row.number(price, Quantity.POSITIVE), log);
    }
  }

  /** Fits the sales up to a month, and up to the option {@code until}. */
  HedonicFit fit(int month, FitLog log) {
    return new HedonicFitter(data.settings().resources().threads(), HedonicFitter.USUAL_SAMPLE)
        .fit(SaleSpreads.ofHedonic(salesTo(month), traits, log), traits, data.macro(), log);
  }

  /** Fits the sales up to the cut-off, and adds its forecast of every sale to the result. */
  void validate(MethodValidation result, int cutoff, FitLog log) {
    FitLog own = new FitLog();
    HedonicModel model = fit(cutoff, own).model();
    own.warnings().forEach(warning -> log.warn("Hedonic: " + warning));
    IntSummaryStatistics months = new IntSummaryStatistics();
    salesTo(Integer.MAX_VALUE)
        .read(
            log,
            sale -> {
              log.use();
              months.accept(sale.month());
              result.add(model, vehicle(sale), sale.month(), sale.price(), sale.month() - cutoff);
            });
    PublishedValidation.requireHoldOut(months, cutoff);
  }

  private RowSource<HedonicSale> salesTo(int month) {
    return data.pass(
        month,
        (until, matches, log, sink) ->
            readers.forEach(reader -> reader.read(until, matches, log, sink)));
  }

  private Vehicle vehicle(HedonicSale sale) {
    Map<String, String> levels = new HashMap<>();
    for (int i = 0; i < traits.size(); i++) {
      levels.put(traits.get(i).name(), sale.levels().get(i));
    }
    return new Vehicle(
        sale.cohort().name(),
        sale.vin(),
        OptionalInt.of(sale.cohort().modelYear()),
        sale.msrp(),
        NO_FEATURES,
        levels,
        OptionalDouble.of(sale.mileage()),
        "",
        OptionalInt.empty(),
        OptionalInt.empty());
  }
}
