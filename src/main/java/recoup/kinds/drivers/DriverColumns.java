package recoup.kinds.drivers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.LtvColumn;
import recoup.kinds.columns.NamedColumn;
import recoup.kinds.columns.Roles;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.Drivers;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.UnusableRow;

/** Finds a model's named drivers among a table's columns, and reads each row's. */
public final class DriverColumns {
  private static final int ROWS_COMPARED = 1000;

  /** Fewer loans than this may all be odd ones, so their median proves no slip of the unit. */
  private static final int ROWS_AS_PROOF = 10;

  /** Credit files store a missing score as 0, or as 9999 or the like. */
  private static final double SCORE_CODES = 9000;

  private final List<Driver> drivers;
  private final List<Role> byDriver;
  private final List<Role> roles;

  /** A driver that is named as one of the caller's {@code own} roles is found by that role. */
  public DriverColumns(Drivers drivers, List<Role> own) {
    this.drivers = drivers.named();
    this.byDriver = this.drivers.stream().map(driver -> role(driver, own)).toList();
    this.roles = Stream.concat(own.stream(), byDriver.stream()).distinct().toList();
  }

  private static Role role(Driver driver, List<Role> own) {
    return DriverRoles.named(driver.name(), own)
        .or(
            () ->
                DriverRoles.named(driver.name(), DriverRoles.USUAL).filter(any -> driver.numeric()))
        .orElseGet(() -> column(driver).role());
  }

  private static NamedColumn column(Driver driver) {
    return new NamedColumn(driver.name(), driver.numeric(), driver.unit());
  }

  /** The caller's roles and the drivers', with which the table must be made. */
  public List<Role> roles() {
    return roles;
  }

  /**
   * Reads the drivers of each row. One named ltv is read as a ratio, whichever way it is written.
   */
  public Function<Row, DriverValues> bind(Table table, FitLog log) {
    return bind(table, log, Map.of());
  }

  /** The same, with numbers by name that serve in place of a column. */
  public Function<Row, DriverValues> bind(
      Table table, FitLog log, Map<String, ToDoubleFunction<Row>> supplied) {
    return bind(table, log, supplied, false);
  }

  /** Reads every number as it is written, an LTV too. A blank makes its row unusable. */
  public Function<Row, DriverValues> bindWhole(Table table, FitLog log) {
    return bind(table, log, Map.of(), true);
  }

  private Function<Row, DriverValues> bind(
      Table table, FitLog log, Map<String, ToDoubleFunction<Row>> supplied, boolean whole) {
    List<BiConsumer<Row, DriverValues>> readers = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    List<Column> read = new ArrayList<>();
    for (int i = 0; i < drivers.size(); i++) {
      int slot = i;
      Driver driver = drivers.get(slot);
      Role role = byDriver.get(slot);
      ToDoubleFunction<Row> worked = supplied.get(Names.key(driver.name()));
      if (worked == null && table.has(role)) {
        Column column = table.column(role);
        read.add(column);
        if (!driver.numeric()) {
          readers.add((row, loan) -> loan.with(slot, row.text(column)));
          continue;
        }
        boolean isLtv = !whole && Names.key(driver.name()).equals(Roles.LTV.name());
        worked = isLtv ? zeroAsBlank(ratios(table, column, log)) : numbers(driver, table, column);
        worked = whole ? required(worked, column) : worked;
      } else if (worked == null) {
        throw table.lacks("the driver " + driver.name(), role);
      }
      ToDoubleFunction<Row> number = worked;
      otherUnit(driver, table, number, log).ifPresent(cautions::add);
      readers.add((row, loan) -> loan.with(slot, driver.requireNear(number.applyAsDouble(row))));
    }
    if (!read.isEmpty()) {
      log.note(
          "Drivers read: %s.", Words.list(read.stream().map(DriverColumns::described).toList()));
    }
    List<String> shared = List.copyOf(cautions);
    return row -> {
      DriverValues loan = new DriverValues(drivers.size(), shared);
      for (BiConsumer<Row, DriverValues> reader : readers) {
        reader.accept(row, loan);
      }
      return loan;
    };
  }

  private static String described(Column column) {
    String name = column.role().name();
    return name.equals(column.header()) ? name : name + "=" + column.header();
  }

  /** Reads a column of LTVs as ratios. A blank, or the code for one, is NaN. */
  public static ToDoubleFunction<Row> ratios(Table table, Column column, FitLog log) {
    LtvColumn unit = new LtvColumn(table, column, log);
    return row -> {
      if (row.isMissing(column)) {
        return Double.NaN;
      }
      double ratio = unit.toRatio(row, row.number(column, Quantity.NOT_NEGATIVE));
      if (!Double.isNaN(ratio) && !Quantity.RATIO.accepts(ratio)) {
        throw row.unusable(column, "is over 10 times the collateral's value");
      }
      return ratio;
    };
  }

  /** No loan is made at an LTV of 0, which would otherwise count as the safest. */
  private static ToDoubleFunction<Row> zeroAsBlank(ToDoubleFunction<Row> ltv) {
    return row -> {
      double ratio = ltv.applyAsDouble(row);
      return ratio == 0 ? Double.NaN : ratio;
    };
  }

  private static ToDoubleFunction<Row> numbers(Driver driver, Table table, Column column) {
    if (!driver.unit().isEmpty()) {
      return column(driver).numbers(table);
    }
    boolean score = Roles.FICO.matches(driver.name());
    return row -> {
      double x = row.isMissing(column) ? Double.NaN : row.number(column, Quantity.ANY);
      return score && (x <= 0 || x >= SCORE_CODES) ? Double.NaN : x;
    };
  }

  private static ToDoubleFunction<Row> required(ToDoubleFunction<Row> number, Column column) {
    return row -> {
      double x = number.applyAsDouble(row);
      if (Double.isNaN(x)) {
        throw row.unusable(column, "is missing");
      }
      return x;
    };
  }

  /** Fails if the first rows are on another scale than the fit's. A few get only a caution. */
  private static Optional<String> otherUnit(
      Driver driver, Table table, ToDoubleFunction<Row> number, FitLog log) {
    if (!(driver.median() > 0)) {
      return Optional.empty();
    }
    DoubleStream.Builder seen = DoubleStream.builder();
    int[] rows = {0};
    table.scan(
        row -> {
          try {
            seen.add(number.applyAsDouble(row));
          } catch (Failure | UnusableRow ownError) {
            // The row gives this error when it is scored.
          }
          return ++rows[0] < ROWS_COMPARED;
        });
    double[] values = seen.build().filter(x -> !Double.isNaN(x)).toArray();
    Optional<String> warning = driver.otherUnit(DoubleStream.of(values));
    if (warning.isPresent() && values.length >= ROWS_AS_PROOF) {
      throw Failure.num("%s", warning.get());
    }
    warning.ifPresent(log::warn);
    return warning.map(any -> driver.name() + " seems to be in another unit than the one fitted");
  }
}
