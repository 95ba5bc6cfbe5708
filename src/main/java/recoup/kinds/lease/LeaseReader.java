package recoup.kinds.lease;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.kinds.core.LogSections;
import recoup.kinds.residual.ForecastInputs;
import recoup.kinds.vehicle.Distance;
import recoup.kinds.vehicle.SaleRoles;
import recoup.kinds.vehicle.TraitColumns;
import recoup.kinds.vehicle.VehicleRows;
import recoup.kinds.vehicle.VehicleText;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.grid.Field;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Reads the rows of a lease book. The SEC's ABS-EE headers are among the synonyms. */
final class LeaseReader {
  static final Role MATURITY =
      Role.of(
          "maturity",
          "the date on which the lease is due to end",
          "maturity date",
          "end date",
          "lease end",
          "lease end date",
          "scheduledTerminationDate");
  private static final Role RESIDUAL =
      Role.of(
              "contract_residual",
              "the contract's residual value, as an amount",
              "residual",
              "residual value",
              "contractResidualValue")
          .in(Measure.MONEY);
  private static final Role ODOMETER_DATE =
      Role.of(
          "odometer_date",
          "the date of the row and of its odometer reading",
          "as_of",
          "mileage date",
          "reportingPeriodEndDate",
          "reportingPeriodEndingDate");
  private static final Role ALLOWANCE =
      Role.of(
              "allowance",
              "the miles a year allowed, or a usage",
              "usage",
              "usage_path",
              "mileage allowance",
              "annual allowance")
          .in(Measure.MILES_A_YEAR);
  private static final Role ID =
      Role.of(
          "lease_id",
          "the lease's name or number",
          "id",
          "lease",
          "lease number",
          "lease no",
          "contract id",
          "contract number",
          "contract no",
          "account number",
          "assetNumber");
  private static final Role START =
      Role.of(
          "lease_start",
          "the date on which the lease began",
          "start date",
          "lease start date",
          "originationDate");
  private static final Role TERMINATED =
      Role.of("terminated_on", "the date on which a lease has ended", "zeroBalanceEffectiveDate");
  private static final Role TERMINATION_CODE =
      Role.of("termination_code", "how a lease has ended", "terminationIndicator");

  /** What those two columns hold for a lease that is still running. */
  private static final ImmutableSet<String> RUNNING = ImmutableSet.of("", "0", "n", "no", "false");

  private static final Usage AVERAGE = new Usage(Usage.Path.ALLOWANCE, Usage.AVERAGE_MPY);

  /**
   * A lease that is still running.
   *
   * @param monthsAway from the book's date to the maturity; 0 if the book has no date
   */
  record Contract(
      Vehicle vehicle, int maturity, double residual, Optional<Usage> usage, int monthsAway) {}

  private final VehicleRows vehicles;
  private final Column maturity;
  private final Column residual;
  private final @Nullable Column odometerDate;
  private final @Nullable Column allowance;
  private final @Nullable Column start;
  private final List<Column> endings;
  private final Optional<Integer> id;
  private final Optional<Usage> everyUsage;
  private final OptionalInt asOf;
  private final Map<Role, Field> datedByOption;
  private final boolean discounted;

  LeaseReader(ResidualModel model, Table table, Options options, boolean discounted, FitLog log) {
    this.maturity = table.column(MATURITY);
    this.residual = table.column(RESIDUAL);
    this.vehicles = new VehicleRows(table, LeaseReader::own, model);
    this.odometerDate = table.optionalColumn(ODOMETER_DATE).orElse(null);
    this.start = table.optionalColumn(START).orElse(null);
    this.endings =
        Stream.of(TERMINATED, TERMINATION_CODE)
            .flatMap(role -> table.optionalColumn(role).stream())
            .toList();
    this.id = table.candidates(ID).stream().findFirst();
    this.everyUsage = ForecastInputs.usage(options.get(BookOptions.USAGE));
    this.allowance = everyUsage.isPresent() ? null : table.optionalColumn(ALLOWANCE).orElse(null);
    this.discounted = discounted;
    Field date = options.get(BookOptions.AS_OF);
    this.asOf = date.isBlank() ? OptionalInt.empty() : OptionalInt.of(Months.of(date.month()));
    this.datedByOption =
        date.isBlank()
            ? Map.of()
            : Map.of(SaleRoles.AS_OF, Field.of(date.name(), Dates.serial(date.date())));
    boolean dated = asOf.isPresent() || odometerDate != null;
    if (discounted && !dated) {
      throw Failure.value(
          "The option rate discounts to as_of, which is not given; add the book's date as the"
              + " option as_of, or leave rate out.");
    }
    List<Column> used = new ArrayList<>(vehicles.columns());
    Stream.of(residual, allowance, start).filter(c -> c != null).forEach(used::add);
    used.addAll(endings);
    LogSections.noteColumns(log, used);
    if (!vehicles.has(SaleRoles.MILEAGE)) {
      Distance.refuseUnreadOdometer(table.header().names());
      log.note(
          start == null
              ? "The leases have no mileage and no lease_start, so each car is taken to have the"
                  + " average mileage for its model year."
              : "The leases have no mileage, so a car that was new is driven its allowance, or else"
                  + " the average, from the start of its lease.");
    } else if (!dated) {
      log.warn("There is no as_of, so each mileage is taken as the odometer at maturity.");
    }
  }

  static List<Role> roles(ResidualModel model) {
    return Stream.concat(
            TraitColumns.roles(VehicleText.ROLES, model.traits()).stream().map(LeaseReader::own),
            Stream.of(RESIDUAL, ALLOWANCE, ID, START, TERMINATED, TERMINATION_CODE))
        .toList();
  }

  Contract read(Row row) {
    for (Column ending : endings) {
      Field ended = VehicleRows.field(row, ending);
      if (!RUNNING.contains(ended.text().toLowerCase(Locale.ROOT))) {
        throw Failure.value("The lease has already ended, since %s is filled in.", ended.name());
      }
    }
    int month = Months.of(row.field(maturity).month());
    boolean ownDate = !VehicleRows.field(row, odometerDate).isBlank();
    Vehicle vehicle = vehicles.read(row, ownDate ? Map.of() : datedByOption);
    OptionalInt today = asOf.isPresent() ? asOf : vehicle.asOf();
    int latest = Math.max(today.orElse(month), vehicle.asOf().orElse(0));
    if (month < latest) {
      throw Failure.num(
          "The maturity is %s, before as_of, %s; give an extended lease its new maturity, or take"
              + " an ended one out.",
          Months.text(month), Months.text(latest));
    }
    if (discounted && today.isEmpty()) {
      throw Failure.value(
          "Row %s has no as_of to discount to; give the option as_of.", row.number());
    }
    double amount = row.field(residual).number(Quantity.POSITIVE);
    Optional<Usage> usage =
        everyUsage.or(() -> ForecastInputs.usage(VehicleRows.field(row, allowance)));
    if (vehicle.mileage().isEmpty() && usage.orElse(AVERAGE).path() == Usage.Path.ALLOWANCE) {
      Field began = VehicleRows.field(row, start);
      if (!began.isBlank() && wasNew(vehicle, began, month)) {
        vehicle = vehicle.withOdometer(0, Months.of(began.month()));
        usage = Optional.of(usage.orElse(AVERAGE));
      }
    }
    return new Contract(vehicle, month, amount, usage, month - today.orElse(month));
  }

  /** A car is taken to be new until the end of the year after its model year. */
  private static boolean wasNew(Vehicle vehicle, Field began, int maturity) {
    if (Months.of(began.month()) > maturity) {
      throw Failure.num(
          "%s is %s, after the maturity, %s; check both.",
          began.name(), began.month(), Months.text(maturity));
    }
    return vehicle.modelYear().orElse(0) >= began.month().getYear() - 1;
  }

  /** The lease's name or number, or empty. */
  String id(Row row) {
    return id.map(column -> Cells.trim(Cells.text(row.cell(column)))).orElse("");
  }

  /** The month of the maturity, as in 2027-03, even of a row that is otherwise unusable. */
  String maturityMonth(Row row) {
    try {
      return row.field(maturity).month().toString();
    } catch (Failure unreadable) {
      return "(no date)";
    }
  }

  /** A leased vehicle is sold at its maturity. The name as_of belongs to the option. */
  private static Role own(Role role) {
    if (role.equals(SaleRoles.SALE_DATE)) {
      return MATURITY;
    }
    return role.equals(SaleRoles.AS_OF) ? ODOMETER_DATE : role;
  }
}
