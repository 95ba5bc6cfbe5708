package recoup.kinds.residual;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.vehicle.FeatureColumns;
import recoup.kinds.vehicle.PriceList;
import recoup.kinds.vehicle.SaleRoles;
import recoup.model.residual.Forecast;
import recoup.model.residual.fit.Sale;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;

/** Reads one table of sales for the methods that need an MSRP, applying their drop rules. */
final class SaleReader {
  private static final double MAX_MPY = 300_000;

  /** Lower readings skip the limit on miles per year, which an age of one month would inflate. */
  private static final double DOUBTED_MILEAGE = 50_000;

  private final SalePass pass;
  private final boolean listsMsrp;
  private final double maxMileage;
  private final Column price;
  private final Column mileage;
  private final FeatureColumns features;

  SaleReader(
      Table table, Optional<PriceList> priceList, int minModelYear, double maxMileage, FitLog log) {
    SalePass.requireColumns(table, priceList, true);
    this.features = new FeatureColumns(table, feature -> true);
    this.pass = new SalePass(table, priceList, minModelYear, features.columns(), log);
    this.maxMileage = maxMileage;
    this.listsMsrp = priceList.map(PriceList::hasMsrp).orElse(false);
    this.price = table.column(SaleRoles.PRICE);
    this.mileage = table.column(SaleRoles.MILEAGE);
  }

  /** Makes a pass over the sales up to a month. */
  void read(int until, SalePass.Matches matches, FitLog log, Consumer<? super Sale> sink) {
    pass.read(until, matches, log, this::sale, Sale::mileage, sink);
  }

  private Optional<Sale> sale(Row row, SalePass.Dated dated) {
    Optional<Column> msrp = pass.msrp();
    OptionalDouble listPrice = dated.listedMsrp();
    if (msrp.isPresent() && (!row.isMissing(msrp.get()) || !listsMsrp)) {
      listPrice = OptionalDouble.of(row.number(msrp.get(), Quantity.POSITIVE));
    }
    if (listPrice.isEmpty()) {
      return Optional.empty();
    }
    Sale sale =
        new Sale(
            dated.month(),
            pass.price(row),
            listPrice.getAsDouble(),
            pass.mileage(row),
            dated.cohort(),
            pass.vin(row),
            features.read(row, dated.listing().map(PriceList.Listing::features).orElse(List.of())));
    requirePossible(sale, dated, row);
    return Optional.of(sale);
  }

  /** Miles per year are unbounded, so one impossible sale could set its whole segment's slope. */
  private void requirePossible(Sale sale, SalePass.Dated dated, Row row) {
    if (sale.ptm() > Sale.MAX_PTM) {
      throw row.unusable(price, "is over 1.2 times MSRP");
    }
    if (sale.ptm() < Forecast.LEAST_PTM) {
      throw row.unusable(price, "is under 0.2% of MSRP, as if in thousands or a share");
    }
    pass.requireBuilt(dated, row);
    if (sale.mileage() > DOUBTED_MILEAGE && sale.mpy() > MAX_MPY) {
      throw row.unusable(mileage, "is over 300,000 miles a year");
    }
    if (sale.mileage() >= maxMileage) {
      throw row.unusable(mileage, Words.format("is %,.0f miles or more", maxMileage));
    }
  }
}
