package recoup.kinds.twostage;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.RowSource;
import recoup.kinds.columns.LtvColumn;
import recoup.kinds.columns.MoneyScale;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.ZeroColumns;
import recoup.kinds.core.LogSections;
import recoup.model.twostage.Liquidation;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Reads collateral sales from a table of ratios, or of the amounts that make them. */
final class LiquidationReader {
  static final Role RR = Role.of("rr", "sale proceeds over collateral value", "recovery rate");
  static final Role LGD =
      Role.of(
          "lgd",
          "the loss over exposure; serves instead of rr",
          "loss given default",
          "loss severity");
  static final Role EAD = Roles.exposure("the exposure; with value, serves instead of ltv");
  static final Role VALUE =
      Role.of("value", "the collateral's value", "collateral", "collateral value")
          .in(Measure.MONEY);
  static final Role PROCEEDS =
      Role.of(
              "proceeds",
              "the sale's proceeds; with value, serves instead of rr",
              "sale proceeds",
              "net proceeds")
          .in(Measure.MONEY);
  static final ImmutableList<Role> ROLES =
      ImmutableList.of(Roles.LTV, RR, LGD, EAD, VALUE, PROCEEDS);

  private final Table table;
  private final ZeroColumns zeros;
  private final FitLog log;
  private final List<Column> used = new ArrayList<>();

  LiquidationReader(Table table, Options options, FitLog log) {
    this.table = table;
    this.zeros = new ZeroColumns(table, options);
    this.log = log;
  }

  RowSource<Liquidation> read() {
    ToDoubleFunction<Row> ltv = ltv();
    Function<Row, Liquidation> sale;
    if (table.has(LGD)) {
      ToDoubleFunction<Row> lgd = lgd();
      sale = row -> Liquidation.ofLoss(ltv.applyAsDouble(row), lgd.applyAsDouble(row));
    } else {
      ToDoubleFunction<Row> rr = recoveryRate();
      sale = row -> Liquidation.ofRecovery(ltv.applyAsDouble(row), rr.applyAsDouble(row));
    }
    LogSections.noteColumns(log, used);
    return zeros.rows(sale);
  }

  /** The LTV alone, for loans that have not been sold. */
  ToDoubleFunction<Row> readLtv() {
    ToDoubleFunction<Row> ltv = ltv();
    LogSections.noteColumns(log, used);
    return ltv;
  }

  private ToDoubleFunction<Row> ltv() {
    if (!isGivenAsRatio(Roles.LTV, EAD)) {
      return overValue(EAD, Roles.LTV, column -> row -> row.number(column, Quantity.POSITIVE));
    }
    Column column = use(Roles.LTV);
    LtvColumn unit = new LtvColumn(table, column, log);
    return row -> ratio(row, column, unit.toRatio(row, row.number(column, Quantity.POSITIVE)));
  }

  private ToDoubleFunction<Row> recoveryRate() {
    if (!isGivenAsRatio(RR, PROCEEDS)) {
      return overValue(PROCEEDS, RR, this::recovered);
    }
    Column column = use(RR);
    LossUnit.requireFractions(table, column);
    RecoveryBaseCheck.check(table, column, log);
    ToDoubleFunction<Row> rate = recovered(column);
    return row -> ratio(row, column, rate.applyAsDouble(row));
  }

  private ToDoubleFunction<Row> recovered(Column recoveries) {
    return zeros.reading(recoveries, (row, column) -> row.number(column, Quantity.ANY));
  }

  private ToDoubleFunction<Row> lgd() {
    Column column = use(LGD);
    LossUnit.requireLosses(table, column);
    if (table.has(RR) || table.has(PROCEEDS)) {
      log.note("The table has both a loss and a recovery; " + column.header() + " was used.");
    }
    log.note(
        "RR is (1 - lgd) * LTV. That caps it at LTV where the loss is 0, which lowers mean_rr and"
            + " raises mean_naive_lgd.");
    return zeros.reading(column, LossUnit::lgd);
  }

  /** A ratio's own column serves, unless only its amount is named by an option. */
  private boolean isGivenAsRatio(Role ratio, Role amount) {
    return table.isNamed(ratio) || (table.has(ratio) && !table.isNamed(amount));
  }

  private ToDoubleFunction<Row> overValue(
      Role role, Role ratio, Function<Column, ToDoubleFunction<Row>> reader) {
    if (!table.has(role) || !table.has(VALUE)) {
      throw table.lacks(
          ratio.name()
              + (ratio.equals(RR) ? " or lgd" : "")
              + ", nor both "
              + role.name()
              + " and value",
          ratio);
    }
    Column amount = use(role);
    Column value = use(VALUE);
    MoneyScale.ALIKE.check(table, amount, value, log);
    ToDoubleFunction<Row> read = reader.apply(amount);
    return row ->
        ratio(row, amount, read.applyAsDouble(row) / row.number(value, Quantity.POSITIVE));
  }

  private Column use(Role role) {
    Column column = table.column(role);
    used.add(column);
    return column;
  }

  private static double ratio(Row row, Column column, double ratio) {
    if (Double.isNaN(ratio)) {
      throw row.unusable(column, "is the code for a missing value");
    }
    // Costs can take net proceeds below 0, and those are the worst losses.
    if (!Quantity.RATIO.accepts(Math.abs(ratio))) {
      throw row.unusable(column, "is over 10 times the collateral's value");
    }
    return ratio;
  }
}
