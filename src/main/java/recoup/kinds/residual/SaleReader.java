package recoup.kinds.residual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.Roles;
import recoup.kinds.core.LogSections;
import recoup.kinds.vehicle.FeatureColumns;
import recoup.kinds.vehicle.Memo;
import recoup.kinds.vehicle.PriceList;
import recoup.kinds.vehicle.SaleRoles;
import recoup.model.residual.Forecast;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.fit.Sale;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Usage;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;

/** Reads one table of sales, applying the drop rules and joining any catalogue. */
final class SaleReader {
  /** How many sales the catalogue matched, in one pass. */
  static final class Matches {
    long exact;
    long nearest;
    long unmatched;
  }

  private static final double MAX_MPY = 300_000;

  /** Lower readings skip the limit on miles per year, which an age of one month would inflate. */
  private static final double DOUBTED_MILEAGE = 50_000;

  private final Table table;
  private final Optional<PriceList> priceList;
  private final int minModelYear;
  private final double maxMileage;
  private final Memo<Integer> month;
  private final Column date;
  private final Column price;
  private final Function<Row, Cohort> cohorts;
  private final Column mileage;
  private final Optional<Column> msrp;
  private final Optional<Column> vin;
  private final FeatureColumns features;

  SaleReader(
      Table table, Optional<PriceList> priceList, int minModelYear, double maxMileage, FitLog log) {
    requireColumns(table, priceList);
    this.date = table.column(SaleRoles.SALE_DATE);
    this.table = table;
    this.priceList = priceList;
    this.minModelYear = minModelYear;
    this.maxMileage = maxMileage;
    this.month = new Memo<>(date, row -> Months.of(row.month(date)));
    this.price = table.column(SaleRoles.PRICE);
    Column year = table.column(Roles.MODEL_YEAR);
    this.mileage = table.column(SaleRoles.MILEAGE);
    this.msrp = table.optionalColumn(SaleRoles.MSRP);
    Optional<Column> make = table.optionalColumn(Roles.MAKE);
    Optional<Column> model = table.optionalColumn(Roles.MODEL);
    this.vin = table.optionalColumn(SaleRoles.VIN);
    this.features = new FeatureColumns(table, feature -> true);
    this.cohorts = cohorts(make, model, year);
    List<Column> used = new ArrayList<>(List.of(date, price, year, mileage));
    Stream.of(msrp, make, model, vin).flatMap(Optional::stream).forEach(used::add);
    used.addAll(features.columns());
    LogSections.noteColumns(log, used);
  }

  /** Makes a pass over the sales up to a month. Of a later row, nothing but the date is read. */
  void read(int until, Matches matches, FitLog log, Consumer<? super Sale> sink) {
    long[] lead = {0}; // readings that look like thousands, less the other readings
    Consumer<Sale> counted =
        sale -> {
          lead[0] += sale.mileage() > 0 && sale.mileage() < Usage.DELIVERY_MILES ? 1 : -1;
          sink.accept(sale);
        };
    table.rows(row -> sale(row, until, matches, log)).read(log, sale -> sale.ifPresent(counted));
    if (lead[0] > 0) {
      throw Failure.num(
          "Most readings in the column %s are under %s, as if in thousands; if they are, end its"
              + " header in (000s).",
          mileage.header(), Usage.DELIVERY_MILES);
    }
  }

  private Optional<Sale> sale(Row row, int until, Matches matches, FitLog log) {
    int sold = month.get(row);
    if (sold > until) {
      log.exclude("sold after the month until");
      return Optional.empty();
    }
    Cohort cohort = cohorts.apply(row);
    if (cohort.modelYear() < minModelYear) {
      log.exclude("model year before min_model_year");
      return Optional.empty();
    }
    Optional<PriceList.Listing> listing = priceList.flatMap(list -> match(list, cohort, matches));
    OptionalDouble listPrice = listing.map(PriceList.Listing::msrp).orElse(OptionalDouble.empty());
    if (msrp.isPresent()
        && (!row.isMissing(msrp.get()) || !priceList.map(PriceList::hasMsrp).orElse(false))) {
      listPrice = OptionalDouble.of(row.number(msrp.get(), Quantity.POSITIVE));
    }
    if (listPrice.isEmpty()) {
      log.exclude("no MSRP, and no match in the catalogue");
      return Optional.empty();
    }
    Sale sale =
        new Sale(
            sold,
            row.number(price, Quantity.POSITIVE),
            listPrice.getAsDouble(),
            row.number(mileage, Quantity.NOT_NEGATIVE),
            cohort,
            text(row, vin),
            features.read(row, listing.map(PriceList.Listing::features).orElse(List.of())));
    requirePossible(sale, row);
    return Optional.of(sale);
  }

  /** Miles per year are unbounded, so one impossible sale could set its whole segment's slope. */
  private void requirePossible(Sale sale, Row row) {
    if (sale.ptm() > Sale.MAX_PTM) {
      throw row.unusable(price, "is over 1.2 times MSRP");
    }
    if (sale.ptm() < Forecast.LEAST_PTM) {
      throw row.unusable(price, "is under 0.2% of MSRP, as if in thousands or a share");
    }
    if (!VehicleAge.isPossible(sale.cohort().modelYear(), Months.toYearMonth(sale.month()))) {
      throw row.unusable(date, "is years before the model year");
    }
    if (sale.mileage() > DOUBTED_MILEAGE && sale.mpy() > MAX_MPY) {
      throw row.unusable(mileage, "is over 300,000 miles a year");
    }
    if (sale.mileage() >= maxMileage) {
      throw row.unusable(mileage, Words.format("is %,.0f miles or more", maxMileage));
    }
  }

  private static Optional<PriceList.Listing> match(PriceList list, Cohort cohort, Matches matches) {
    Optional<PriceList.Listing> listing = list.find(cohort);
    if (listing.isEmpty()) {
      matches.unmatched++;
    } else if (listing.get().year() == cohort.modelYear()) {
      matches.exact++;
    } else {
      matches.nearest++;
    }
    return listing;
  }

  /** Reads each cohort once, and each make-model once for all its years. */
  private static Function<Row, Cohort> cohorts(
      Optional<Column> make, Optional<Column> model, Column year) {
    Function<MakeModel, Memo<Cohort>> years =
        name -> new Memo<>(year, row -> new Cohort(name, (int) row.number(year, Quantity.YEAR)));
    List<Column> named = Stream.of(make, model).flatMap(Optional::stream).toList();
    if (named.isEmpty()) {
      return years.apply(MakeModel.NONE)::get;
    }
    Function<Row, Memo<Cohort>> byName =
        Memo.of(named, row -> years.apply(new MakeModel(text(row, make), text(row, model))));
    return row -> byName.apply(row).get(row);
  }

  private static String text(Row row, Optional<Column> column) {
    return column.isPresent() ? row.text(column.get()) : "";
  }

  private static void requireColumns(Table table, Optional<PriceList> priceList) {
    List<Role> needed =
        new ArrayList<>(
            List.of(SaleRoles.SALE_DATE, SaleRoles.PRICE, Roles.MODEL_YEAR, SaleRoles.MILEAGE));
    if (priceList.isPresent()) {
      needed.addAll(List.of(Roles.MAKE, Roles.MODEL));
    }
    if (!priceList.map(PriceList::hasMsrp).orElse(false)) {
      needed.add(SaleRoles.MSRP);
    }
    needed.removeIf(table::has);
    if (!needed.isEmpty()) {
      String msrp = "msrp (the list price when new, which a catalogue can supply)";
      List<String> names =
          needed.stream().map(role -> role.equals(SaleRoles.MSRP) ? msrp : role.name()).toList();
      boolean ageless = needed.contains(SaleRoles.SALE_DATE) || needed.contains(Roles.MODEL_YEAR);
      String hint =
          ageless ? ", and so no age, which comes from sale_date and model_year alone" : "";
      throw table.lacks(Words.list(names) + hint, needed.get(0));
    }
  }
}
