package recoup.kinds.residual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.kinds.core.LogSections;
import recoup.kinds.vehicle.Memo;
import recoup.kinds.vehicle.PriceList;
import recoup.kinds.vehicle.SaleRoles;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Usage;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.UnusableRow;

/**
 * What every method reads of one table of sales: dates, names, prices and any catalogue's match.
 */
final class SalePass {
  /** How many sales the catalogue matched, in one pass. */
  static final class Matches {
    long exact;
    long nearest;
    long unmatched;

    private void count(Dated sale) {
      if (sale.listing().isEmpty()) {
        unmatched++;
      } else if (sale.listing().get().year() == sale.cohort().modelYear()) {
        exact++;
      } else {
        nearest++;
      }
    }
  }

  /** A sale's month and vehicle, and the catalogue's listing of that. */
  record Dated(int month, Cohort cohort, Optional<PriceList.Listing> listing) {
    OptionalDouble listedMsrp() {
      return listing.map(PriceList.Listing::msrp).orElse(OptionalDouble.empty());
    }
  }

  /** What became of a row. It is dated once it has been looked up in any catalogue. */
  private record Outcome<T>(
      @Nullable Dated dated, @Nullable T sale, String exclusion, @Nullable UnusableRow fault) {}

  private final Table table;
  private final Optional<PriceList> priceList;
  private final int minModelYear;

  private final Column date;
  private final VehicleYear year;
  private final Column price;
  private final Function<Row, Cohort> cohorts;
  private final Column mileage;
  private final Optional<Column> msrp;
  private final Optional<Column> vin;

  /** Finds the columns, and notes them with the {@code others} that a method reads. */
  SalePass(
      Table table,
      Optional<PriceList> priceList,
      int minModelYear,
      List<Column> others,
      FitLog log) {
    this.date = table.column(SaleRoles.SALE_DATE);
    this.table = table;
    this.priceList = priceList;
    this.minModelYear = minModelYear;

    this.price = table.column(SaleRoles.PRICE);
    this.year = VehicleYear.of(table);
    this.mileage = table.column(SaleRoles.MILEAGE);
    this.msrp = table.optionalColumn(SaleRoles.MSRP);
    Optional<Column> make = table.optionalColumn(Roles.MAKE);
    Optional<Column> model = table.optionalColumn(Roles.MODEL);
    this.vin = table.optionalColumn(SaleRoles.VIN);

    this.cohorts = cohorts(make, model, year);
    List<Column> used = new ArrayList<>(List.of(date, price, year.column(), mileage));
    Stream.of(msrp, make, model, vin).flatMap(Optional::stream).forEach(used::add);
    used.addAll(others);
    LogSections.noteColumns(log, used);
    if (year.isRegistration()) {
      log.note(
          "The year of first registration, in the column %s, stands in for the model year.",
          year.column().header());
    }
  }

  /**
   * Makes a pass over the sales up to a month. Of a later row, nothing but the date is read.
   *
   * @param reader runs on several threads, and gives nothing for a sale that lacks a needed MSRP
   */
  <T> void read(
      int until,
      Matches matches,
      FitLog log,
      BiFunction<Row, Dated, Optional<T>> reader,
      ToDoubleFunction<T> miles,
      Consumer<? super T> sink) {
    long[] lead = {0}; // readings that look like thousands, less the other readings
    table
        .rowsInParallel(row -> outcome(row, until, reader))
        .read(
            log,
            outcome -> {
              if (outcome.dated != null && priceList.isPresent()) {
                matches.count(outcome.dated);
              }
              if (outcome.fault != null) {
                throw outcome.fault;
              }
              if (outcome.sale == null) {
                log.exclude(outcome.exclusion);
                return;
              }
              double reading = miles.applyAsDouble(outcome.sale);
              lead[0] += reading > 0 && reading < Usage.DELIVERY_MILES ? 1 : -1;
              sink.accept(outcome.sale);
            });
    if (lead[0] > 0) {
      throw Failure.num(
          "Most readings in the column %s are under %s, as if in thousands; if they are, end its"
              + " header in (000s).",
          mileage.header(), Usage.DELIVERY_MILES);
    }
  }

  private <T> Outcome<T> outcome(Row row, int until, BiFunction<Row, Dated, Optional<T>> reader) {
    int sold = Months.of(row.month(date));
    if (sold > until) {
      return new Outcome<>(null, null, "sold after the month until", null);
    }
    Cohort cohort = cohorts.apply(row);
    if (cohort.modelYear() < minModelYear) {
      return new Outcome<>(null, null, "model year before min_model_year", null);
    }
    Dated dated = new Dated(sold, cohort, priceList.flatMap(list -> list.find(cohort)));
    try {
      T sale = reader.apply(row, dated).orElse(null);
      return new Outcome<>(dated, sale, "no MSRP, and no match in the catalogue", null);
    } catch (UnusableRow fault) {
      return new Outcome<>(dated, null, "", fault);
    }
  }

  double price(Row row) {
    return row.number(price, Quantity.POSITIVE);
  }

  double mileage(Row row) {
    return row.number(mileage, Quantity.NOT_NEGATIVE);
  }

  String vin(Row row) {
    return text(row, vin);
  }

  Optional<Column> msrp() {
    return msrp;
  }

  /** The row's MSRP, or else the catalogue's. One of 0 stands for one that is not known. */
  OptionalDouble optionalMsrp(Row row, Dated sale) {
    double own =
        msrp.isEmpty() || row.isMissing(msrp.get())
            ? 0
            : row.number(msrp.get(), Quantity.NOT_NEGATIVE);
    return own > 0 ? OptionalDouble.of(own) : sale.listedMsrp();
  }

  void requireBuilt(Dated sale, Row row) {
    year.requireBuilt(
        row,
        sale.cohort().modelYear(),
        Months.toYearMonth(sale.month()),
        SaleRoles.SALE_DATE.name());
  }

  /** Reads each make-model once, and each cohort too, unless it comes of a date to be watched. */
  private static Function<Row, Cohort> cohorts(
      Optional<Column> make, Optional<Column> model, VehicleYear year) {
    Function<MakeModel, Function<Row, Cohort>> years =
        name -> {
          Function<Row, Cohort> cohort = row -> new Cohort(name, year.modelYear(row));
          return year.isRegistration() ? cohort : Memo.of(List.of(year.column()), cohort);
        };
    List<Column> named = Stream.of(make, model).flatMap(Optional::stream).toList();
    if (named.isEmpty()) {
      return years.apply(MakeModel.NONE);
    }
    Function<Row, Function<Row, Cohort>> byName =
        Memo.of(named, row -> years.apply(new MakeModel(text(row, make), text(row, model))));
    return row -> byName.apply(row).apply(row);
  }

  private static String text(Row row, Optional<Column> column) {
    return column.isPresent() ? row.text(column.get()) : "";
  }

  /** Fails with all the needed columns that the table lacks. */
  static void requireColumns(Table table, Optional<PriceList> priceList, boolean needsMsrp) {
    List<Role> needed =
        new ArrayList<>(
            List.of(SaleRoles.SALE_DATE, SaleRoles.PRICE, Roles.MODEL_YEAR, SaleRoles.MILEAGE));
    if (priceList.isPresent()) {
      needed.addAll(List.of(Roles.MAKE, Roles.MODEL));
    }
    if (needsMsrp && !priceList.map(PriceList::hasMsrp).orElse(false)) {
      needed.add(SaleRoles.MSRP);
    }
    needed.removeIf(
        role -> role.equals(Roles.MODEL_YEAR) ? VehicleYear.isIn(table) : table.has(role));
    if (!needed.isEmpty()) {
      String msrp =
          "msrp (the list price when new, which a catalogue can supply and method=hedonic does"
              + " without)";
      List<String> names =
          needed.stream().map(role -> role.equals(SaleRoles.MSRP) ? msrp : role.name()).toList();
      boolean ageless = needed.contains(SaleRoles.SALE_DATE) || needed.contains(Roles.MODEL_YEAR);
      String hint =
          ageless ? ", and so no age, which comes from sale_date and model_year alone" : "";
      throw table.lacks(Words.list(names) + hint, needed.get(0));
    }
  }
}
