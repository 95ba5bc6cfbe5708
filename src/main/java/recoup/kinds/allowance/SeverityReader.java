package recoup.kinds.allowance;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.kinds.chain.LoanCells;
import recoup.kinds.columns.Roles;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.model.allowance.CreditLoan;
import recoup.model.allowance.Severity;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;
import recoup.model.drivers.DriverValues;
import recoup.model.lgd.LgdModel;
import recoup.model.lgd.LossCurve;
import recoup.model.panel.Loan;
import recoup.model.panel.LoanMonth;
import recoup.model.twostage.TwoStageModel;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.grid.Field;

/**
 * Reads a loan's LGD: an assumed one, or that of any kind of LGD model.
 *
 * @param usesLtv whether it needs the vehicle's value
 */
record SeverityReader(boolean usesLtv, OfRow byRow) {
  private static final int DAYS_AT_DEFAULT = 90;

  /** One loan's LGD, and the cautions on it if it reaches a given LTV. */
  record LoanLgd(Severity.Rate rate, DoubleFunction<List<String>> cautions) {}

  /** Reads a row, whose stage is known. */
  @FunctionalInterface
  interface OfRow {
    LoanLgd read(Row row, int stage);
  }

  static SeverityReader of(CreditModels models, TapeColumns tape, StageReader stages) {
    Optional<Object> engine = models.lgd().map(LoadedModel::engine);
    if (engine.isEmpty()) {
      ToDoubleFunction<Row> lgd = tape.rate(TapeRoles.LGD, "0.45", "an LGD model");
      return new SeverityReader(
          false,
          (row, stage) ->
              new LoanLgd(Severity.constant(lgd.applyAsDouble(row)).lgd(), ltv -> List.of()));
    }
    tape.noteReplaced("LGD model", TapeRoles.LGD);
    if (engine.get() instanceof TwoStageModel model) {
      LoanLgd same = new LoanLgd((month, ltv) -> model.lgd(ltv), model::cautions);
      return new SeverityReader(true, (row, stage) -> same);
    }
    if (engine.get() instanceof LgdModel model) {
      Function<Row, DriverValues> drivers = ModelDrivers.bind(model.drivers(), models, tape);
      return new SeverityReader(
          model.usesLtv(),
          (row, stage) -> {
            LossCurve curve = model.curve(drivers.apply(row));
            return new LoanLgd((month, ltv) -> curve.at(ltv), curve::cautions);
          });
    }
    return chain((ChainModel) engine.get(), tape, stages);
  }

  /** Model I prices a performing loan as it ages, and Model II a loan in default. */
  private static SeverityReader chain(ChainModel model, TapeColumns tape, StageReader stages) {
    model.performing().get(); // a chain without it fails here, not in every row
    ToDoubleFunction<Row> age = tape.loanAge();
    Column dti = tape.column(LoanRoles.DTI);
    Column fico = tape.column(Roles.FICO);
    return new SeverityReader(
        model.usesLtv(),
        (row, stage) -> {
          Stage state = stage == CreditLoan.DEFAULTED ? Stage.DEFAULT : Stage.PERFORMING;
          double late = stages.daysLate(row) - DAYS_AT_DEFAULT;
          double since =
              state == Stage.DEFAULT && late > 0 ? Math.floor(late / LoanMonth.DAYS_A_MONTH) : 0;
          Field months = Field.of("loan_age", age.applyAsDouble(row));
          // The LTV is set month by month.
          Loan today =
              new LoanCells(months, row.field(dti), row.field(fico), Field.of("ltv", 1.0))
                  .loan(model, state);
          return new LoanLgd(
              (month, ltv) -> model.lgd(state, since, later(today, month, ltv)),
              ltv -> model.cautions(state, since, later(today, 0, ltv)));
        });
  }

  private static Loan later(Loan today, int months, double ltv) {
    return new Loan(today.age() + months, today.dti(), today.fico(), ltv);
  }
}
