package recoup.kinds.chain;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.Scorer;
import recoup.kinds.panel.LoanRoles;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Loan;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Gives each charged-off loan its LGD. */
record ChargeOffScorer(ChainModel model) implements Scorer {
  @Override
  public List<Role> roles() {
    return List.of(
        ChainRoles.MONTHS_SINCE_CHARGEOFF, LoanRoles.LOAN_AGE, LoanRoles.DTI, Roles.FICO);
  }

  @Override
  public List<Option> options() {
    Stream<Option> terms =
        Stream.of(ChainOptions.COST, ChainOptions.RATE, ChainOptions.MAX_MONTHS)
            .map(option -> new Option(option.key(), "", "replaces the model's " + option.key()));
    return Stream.concat(terms, ZeroMark.OPTIONS.stream()).toList();
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    RecoveryTerms terms = ChainOptions.terms(options, model.terms());
    ChargeOffModel third = model.chargedOff().get();
    PortfolioColumns columns = new PortfolioColumns(table, options);
    Function<Row, Field> months = columns.field(ChainRoles.MONTHS_SINCE_CHARGEOFF, true);
    Function<Row, LoanCells> inputs = columns.inputs(third::uses, log);
    return new Bound(
        List.of("chargeoff_lgd"),
        row -> {
          double since = months.apply(row).number(Quantity.MONTHS);
          Loan atChargeOff = inputs.apply(row).loan(model, Stage.CHARGED_OFF);
          return new Result(
              List.of(third.lgd(since, atChargeOff, terms)),
              model.cautions(Stage.CHARGED_OFF, since, atChargeOff.monthsEarlier(-since)),
              () -> PortfolioColumns.warnOfZeroDti(atChargeOff, log));
        });
  }
}
