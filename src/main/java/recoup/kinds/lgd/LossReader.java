package recoup.kinds.lgd;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.columns.MoneyScale;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.ZeroColumns;
import recoup.kinds.core.LogSections;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.twostage.LossUnit;
import recoup.model.drivers.DriverValues;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Reads defaulted loans: each one's loss, LTV, drivers and weight. */
final class LossReader {
  static final Role LGD =
      Role.of("lgd", "the loss over exposure", "loss given default", "loss severity");
  static final Role EAD = Roles.exposure("the exposure; with recovered, serves instead of lgd");
  static final Role RECOVERED =
      Role.of(
              "recovered",
              "all that was recovered, net of costs",
              "amount recovered",
              "recovered amount",
              "recovery amount",
              "recoveries",
              "net recovery")
          .in(Measure.MONEY);
  static final Role LTV =
      Role.of(
          "ltv",
          "exposure over collateral value, at default",
          "loan to value",
          "MTM_LTV",
          "current ltv",
          "ltv at default");
  static final Role WEIGHT = Role.of("weight", "the row's weight, such as its exposure");

  static final ImmutableList<Role> ROLES = ImmutableList.of(LGD, EAD, RECOVERED, LTV, WEIGHT);

  static final ImmutableList<Role> UNWEIGHTED = ImmutableList.of(LGD, EAD, RECOVERED, LTV);

  record Loss(DriverValues loan, double ltv, double lgd, double weight) {}

  private final Table table;
  private final FitLog log;
  private final ZeroColumns zeros;
  private final List<Column> used = new ArrayList<>();

  /** The column that is blank for a loan that did not default. */
  private final Column ofDefault;

  private final ToDoubleFunction<Row> lgd;

  LossReader(Table table, Options options, FitLog log) {
    this.table = table;
    this.log = log;
    this.zeros = new ZeroColumns(table, options);
    if (hasRatios(table)) {
      this.ofDefault = use(LGD);
      LossUnit.requireFractions(table, ofDefault);
      this.lgd = zeros.reading(ofDefault, LossUnit::lgd);
    } else {
      this.ofDefault = use(EAD);
      Column recovered = use(RECOVERED);
      MoneyScale.ALIKE.check(table, recovered, ofDefault, log);
      ToDoubleFunction<Row> amount =
          zeros.reading(recovered, (row, column) -> row.number(column, Quantity.ANY));
      this.lgd = row -> 1 - amount.applyAsDouble(row) / row.number(ofDefault, Quantity.POSITIVE);
    }
  }

  /** Whether the loss has a column of its own. Without it, the table must have both amounts. */
  static boolean hasRatios(Table table) {
    if (table.isNamed(LGD) || (table.has(LGD) && !table.isNamed(RECOVERED))) {
      return true;
    }
    if (!table.has(EAD) || !table.has(RECOVERED)) {
      throw table.lacks("lgd, nor both ead and recovered", LGD);
    }
    return false;
  }

  /** The roles whose columns can never be drivers. The exposure can. */
  static List<Role> fixed(Table table, Options options) {
    List<Role> fixed = new ArrayList<>(List.of(LGD, LTV));
    if (!hasRatios(table)) {
      fixed.add(RECOVERED);
    }
    String weight = Names.key(options.get(WEIGHT.name()).text());
    if (table.candidates(EAD).stream()
        .noneMatch(c -> Names.key(table.header().names().get(c)).equals(weight))) {
      fixed.add(WEIGHT);
    }
    return fixed;
  }

  void read(Function<Row, DriverValues> drivers, Optional<Column> weights, Consumer<Loss> sink) {
    ToDoubleFunction<Row> ltv =
        table.has(LTV) ? DriverColumns.ratios(table, use(LTV), log) : row -> Double.NaN;
    weights.ifPresent(used::add);
    LogSections.noteColumns(log, used);
    boolean amounts = ofDefault.role().equals(EAD);
    zeros
        .rowsInParallel(
            row ->
                amounts && row.isMissing(ofDefault)
                    ? Optional.<Loss>empty()
                    : Optional.of(
                        new Loss(
                            drivers.apply(row),
                            ltv.applyAsDouble(row),
                            lgd.applyAsDouble(row),
                            weights.isEmpty() ? 1 : row.number(weights.get(), Quantity.POSITIVE))))
        .read(
            log,
            found -> {
              if (found.isPresent()) {
                sink.accept(found.get());
                log.use();
              } else {
                log.exclude("no exposure at default");
              }
            });
  }

  private Column use(Role role) {
    Column column = table.column(role);
    used.add(column);
    return column;
  }
}
