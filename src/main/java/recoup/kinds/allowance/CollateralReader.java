package recoup.kinds.allowance;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.kinds.columns.MoneyScale;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.model.collateral.CollateralIndex;
import recoup.model.residual.ResidualModel;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.grid.Options;

/** Reads a vehicle's value in each coming month: a known value, carried along a path. */
final class CollateralReader {
  /** A value that was known so many months ago, and is wanted up to so many months from now. */
  record Known(double value, int monthsAgo, int monthsAhead) {}

  /** A way in which vehicles lose value. */
  @FunctionalInterface
  interface ValuePath {
    /** The value by months from today. */
    IntToDoubleFunction from(Known known, Row row, List<String> cautions);

    /** Tells the log how the row's vehicle was taken, if its user should know. */
    default void report(Row row, FitLog log) {}
  }

  private final Optional<Column> today;
  private final Optional<Column> original;
  private final ToDoubleFunction<Row> monthsAgo;
  private final ValuePath path;

  CollateralReader(CreditModels models, TapeColumns tape, Options options) {
    this.today = tape.optional(TapeRoles.VALUE);
    this.original =
        today.isEmpty() || tape.hasLoanAge()
            ? tape.optional(TapeRoles.ORIGINAL_VALUE)
            : Optional.empty();
    Column known =
        today
            .or(() -> original)
            .orElseThrow(
                () ->
                    tape.table.lacks(
                        "the vehicle's value, which the LGD model needs: value, or original_value"
                            + " with origination_date",
                        TapeRoles.VALUE));
    MoneyScale.ALIKE.check(tape.table, tape.table.column(TapeRoles.BALANCE), known, tape.log);
    this.monthsAgo = original.isPresent() ? tape.monthsSinceOrigination() : row -> 0;
    Object engine = models.values().map(LoadedModel::engine).orElse("");
    if (engine instanceof CollateralIndex index) {
      tape.noteReplaced("value model", TapeRoles.DEPRECIATION);
      this.path = new IndexPath(index, tape, options);
    } else if (engine instanceof ResidualModel model) {
      this.path = new ForecastPath(model, tape);
    } else {
      this.path = steady(tape);
    }
  }

  /** The annual rate of the role depreciation. */
  static ValuePath steady(TapeColumns tape) {
    ToDoubleFunction<Row> rate = tape.rate(TapeRoles.DEPRECIATION, "0.15", "a value model");
    return (known, row, cautions) -> {
      double monthly = Math.log1p(-rate.applyAsDouble(row)) / 12;
      return month ->
          known.monthsAgo() + month == 0
              ? known.value()
              : known.value() * Math.exp(monthly * (known.monthsAgo() + month));
    };
  }

  void report(Row row, FitLog log) {
    path.report(row, log);
  }

  IntToDoubleFunction read(Row row, int months, List<String> cautions) {
    boolean current = today.isPresent() && (original.isEmpty() || !row.isMissing(today.get()));
    Known known =
        current
            ? new Known(row.number(today.orElseThrow(), Quantity.POSITIVE), 0, months)
            : new Known(
                row.number(original.orElseThrow(), Quantity.POSITIVE),
                (int) Math.round(monthsAgo.applyAsDouble(row)),
                months);
    return path.from(known, row, cautions);
  }
}
