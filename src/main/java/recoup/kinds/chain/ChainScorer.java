package recoup.kinds.chain;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.Scorer;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.vehicle.Memo;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;
import recoup.model.panel.Loan;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Gives each loan of a mixed book the LGD of the model that fits its state. */
record ChainScorer(ChainModel model) implements Scorer {
  private static final Option ASSUME_STATE =
      new Option(
          "assume_state", "", "the state of every loan, for a portfolio with no such column");

  @Override
  public List<Role> roles() {
    return List.of(
        ChainRoles.STATE,
        ChainRoles.MONTHS_IN_STATE,
        LoanRoles.LOAN_AGE,
        LoanRoles.DTI,
        Roles.FICO,
        Roles.LTV,
        LoanRoles.BALANCE,
        LoanRoles.VALUE);
  }

  @Override
  public List<Option> options() {
    return Stream.concat(Stream.of(ASSUME_STATE), ZeroMark.OPTIONS.stream()).toList();
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    PortfolioColumns columns = new PortfolioColumns(table, options);
    Function<Row, Stage> stage;
    if (options.has(ASSUME_STATE.key())) {
      Stage assumed = LoanCells.stage(options.get(ASSUME_STATE));
      stage = row -> assumed;
    } else if (table.has(ChainRoles.STATE)) {
      Function<Row, Field> state = columns.field(ChainRoles.STATE, true);
      stage = Memo.of(List.of(table.column(ChainRoles.STATE)), state.andThen(LoanCells::stage));
    } else {
      throw table.lacks("state, and no option such as assume_state=performing", ChainRoles.STATE);
    }
    Function<Row, Field> months = columns.field(ChainRoles.MONTHS_IN_STATE, false);
    Function<Row, LoanCells> inputs =
        columns.inputs(input -> input != Loan.Input.LTV || model.usesLtv(), log);
    return new Bound(
        List.of("chain_lgd", "chain_model"),
        row -> {
          Stage own = stage.apply(row);
          LoanCells cells = inputs.apply(row);
          double since = cells.monthsIn(own, months.apply(row));
          Loan loan = cells.loan(model, own);
          return new Result(
              List.of(model.lgd(own, since, loan), own.numeral()),
              model.cautions(own, since, loan),
              () -> PortfolioColumns.warnOfZeroDti(loan, log));
        });
  }
}
