package recoup.kinds.pd;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.kinds.columns.ZeroColumns;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LogSections;
import recoup.kinds.drivers.DriverChoice;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.drivers.OutcomeWords;
import recoup.kinds.panel.LoanRoles;
import recoup.model.drivers.DriverValues;
import recoup.model.pd.Ending;
import recoup.model.pd.Watches;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Reads a table with one row for each loan: its age, how long it was watched, and how it ended. */
final class WatchReader {
  static final Role MONTHS_OBSERVED =
      Role.of(
              "months_observed",
              "the months watched, up to and with that of the outcome",
              "months watched",
              "months to event",
              "duration")
          .in(Measure.MONTHS);

  private static final ImmutableList<Role> FIXED =
      ImmutableList.of(LoanRoles.LOAN_AGE, MONTHS_OBSERVED, OutcomeWords.OUTCOME);

  private record Watch(DriverValues loan, double age, int months, Ending ending, double left) {}

  private WatchReader() {}

  static Watches read(FitRequest request, FitLog log) {
    Options options = request.options();
    DriverChoice choice =
        DriverChoice.of(
            request.data().get(0), options, DriverRoles.DRIVERS, FIXED, DriverRoles.USUAL, log);
    DriverColumns columns =
        choice.columns(Stream.concat(FIXED.stream(), Stream.of(LoanRoles.REMAINING_TERM)).toList());
    Watches loans = new Watches(choice.drivers());
    for (CellSource source : request.data()) {
      Table table = Table.of(source, columns.roles(), options);
      read(table, columns.bind(table, log), options, loans, log);
    }
    log.requireMostRowsUsable();
    return loans;
  }

  private static void read(
      Table table,
      Function<Row, DriverValues> drivers,
      Options options,
      Watches loans,
      FitLog log) {
    Column outcome = table.column(OutcomeWords.OUTCOME);
    Column months = table.column(MONTHS_OBSERVED);
    if (!table.has(LoanRoles.LOAN_AGE)) {
      throw table.lacks(
          "loan_age (give loan_age=0 if each watch began at origination)", LoanRoles.LOAN_AGE);
    }
    Column age = table.column(LoanRoles.LOAN_AGE);
    Optional<Column> term = table.optionalColumn(LoanRoles.REMAINING_TERM);
    LogSections.noteColumns(
        log, Stream.concat(Stream.of(age, months, outcome), term.stream()).toList());
    ZeroColumns zeros = new ZeroColumns(table, options);
    ToDoubleFunction<Row> ages =
        zeros.reading(age, (row, column) -> row.number(column, Quantity.MONTHS));
    zeros
        .rowsInParallel(
            row -> {
              Ending ending = OutcomeWords.read(row, outcome);
              boolean unseen = ending == Ending.OPEN && row.number(months, Quantity.MONTHS) == 0;
              int watched = unseen ? 0 : (int) row.number(months, Quantity.TERM);
              double left = monthsLeft(row, term);
              return new Watch(
                  drivers.apply(row),
                  ages.applyAsDouble(row),
                  watched,
                  unlessMatured(ending, watched, left),
                  left);
            })
        .read(
            log,
            watch -> {
              if (watch.months() == 0) {
                log.exclude("open, with no month observed");
              } else {
                loans.add(watch.loan(), watch.age(), watch.months(), watch.ending(), watch.left());
                log.use();
              }
            });
    noteMaturity(term.isPresent(), log);
  }

  /** The row's remaining term; infinite if it has none. */
  static double monthsLeft(Row row, Optional<Column> term) {
    return term.isEmpty() || row.isMissing(term.get())
        ? Double.POSITIVE_INFINITY
        : row.number(term.get(), Quantity.MONTHS);
  }

  /** A payoff at maturity is no prepayment. */
  static Ending unlessMatured(Ending ending, int months, double monthsLeft) {
    return ending == Ending.PREPAID && months >= monthsLeft ? Ending.OPEN : ending;
  }

  static void noteMaturity(boolean known, FitLog log) {
    log.note(
        known
            ? "A payoff at or after the remaining term is not counted as a prepayment."
            : "With no remaining_term, a payoff at maturity counts as a prepayment.");
  }
}
