package recoup.kinds.pd;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.Scorer;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.panel.LoanRoles;
import recoup.model.drivers.DriverValues;
import recoup.model.pd.LoanHazards;
import recoup.model.pd.PdModel;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Gives each loan its chances of default and of prepayment over the coming months. */
record PdScorer(PdModel model) implements Scorer {
  private static final Option MONTHS =
      new Option("months", "12", "how many months ahead to look, or to maturity if that is sooner");

  private DriverColumns columns() {
    return new DriverColumns(
        model.drivers(), List.of(LoanRoles.LOAN_AGE, LoanRoles.REMAINING_TERM));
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
    Column age = table.column(LoanRoles.LOAN_AGE);
    Optional<Column> term = table.optionalColumn(LoanRoles.REMAINING_TERM);
    LogSections.noteColumns(log, Stream.concat(Stream.of(age), term.stream()).toList());
    log.note(
        "The chances are over the next %s%s.",
        Words.count(horizon, "month"),
        term.isPresent() ? ", or to maturity if that is sooner" : "");
    Function<Row, DriverValues> drivers = columns().bind(table, log);
    return new Bound(
        List.of("pd", "prepayment"),
        row -> {
          LoanHazards loan = model.hazards(drivers.apply(row), row.number(age, Quantity.MONTHS));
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
