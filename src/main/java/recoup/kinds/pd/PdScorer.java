package recoup.kinds.pd;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.Scorer;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.tape.ImpliedDrivers;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.model.drivers.DriverValues;
import recoup.model.pd.LoanHazards;
import recoup.model.pd.PdModel;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/**
 * Gives each loan its chances of default and of prepayment over the coming months. It reads a tape
 * as an allowance does.
 */
record PdScorer(PdModel model) implements Scorer {
  private static final Option MONTHS =
      new Option("months", "12", "how many months ahead to look, or to maturity if that is sooner");

  /** Those that give a loan's age and term, or imply one of its drivers. */
  private static final ImmutableList<Role> ROLES =
      ImmutableList.of(
          TapeRoles.LOAN_AGE,
          TapeRoles.TERM,
          TapeRoles.AS_OF,
          TapeRoles.ORIGINATION,
          TapeRoles.BALANCE,
          TapeRoles.APR,
          DriverRoles.ORIGINAL_LTV,
          LoanRoles.ORIGINAL_BALANCE,
          TapeRoles.ORIGINAL_VALUE);

  private DriverColumns columns() {
    return new DriverColumns(model.drivers(), ROLES);
  }

  @Override
  public List<Role> roles() {
    return columns().roles();
  }

  @Override
  public List<Option> options() {
    return List.of(MONTHS);
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    int horizon = options.get(MONTHS).integer(Quantity.TERM);
    TapeColumns tape = new TapeColumns(table, log);
    ToDoubleFunction<Row> age = tape.loanAge();
    Optional<Column> term = tape.optional(TapeRoles.TERM);
    Map<String, ToDoubleFunction<Row>> implied = ImpliedDrivers.of(model.drivers(), roles(), tape);
    tape.noteColumns();
    log.note(
        "The chances are over the next %s%s.",
        Words.count(horizon, "month"),
        term.isPresent() ? ", or to maturity if that is sooner" : "");
    Function<Row, DriverValues> drivers = columns().bind(table, log, implied);
    return new Bound(
        List.of("pd", "prepayment"),
        row -> {
          LoanHazards loan = model.hazards(drivers.apply(row), age.applyAsDouble(row));
          int months = (int) Math.min(horizon, Math.ceil(WatchReader.monthsLeft(row, term)));
          LoanHazards.Chances chances = loan.over(months);
          List<String> cautions = loan.cautions(months);
          if (months == 0) {
            cautions.add("no term is left, so both chances are 0");
          }
          return new Result(List.of(chances.pd(), chances.prepayment()), cautions);
        });
  }
}
